package org.yearclass.jobs.work;

import java.util.List;
import java.util.function.LongPredicate;

/** Hands out the blocks still to be simulated, in ascending order, each once, to any thread. */
public final class PendingBlocks {
  /** What {@link #next} gives when there is no more to do. */
  public static final long NONE = -1;

  private final BlockCosts costs;
  private final List<ShardPlan.Stretch> stretches;
  private final LongPredicate done;
  private final Workload workload;
  private int stretch;
  private long block;

  public PendingBlocks(BlockCosts costs, List<ShardPlan.Stretch> stretches, LongPredicate done) {
    this.costs = costs;
    this.stretches = stretches;
    this.done = done;
    this.workload = Workload.of(costs, stretches, done);
  }

  /** Every block of a job that is not skipped. */
  public static PendingBlocks all(Job job) {
    BlockCosts costs = new BlockCosts(job);
    return new PendingBlocks(costs, ShardPlan.stretches(costs, Shard.WHOLE), block -> false);
  }

  /** What there was to do at the start. */
  public Workload workload() {
    return workload;
  }

  /** The estimated seconds that a block takes on one core. */
  public double cost(long number) {
    return costs.of(number);
  }

  /** The next block, or {@link #NONE}. */
  public synchronized long next() {
    for (; stretch < stretches.size(); stretch++) {
      block = Math.max(block, stretches.get(stretch).from());
      while (block < stretches.get(stretch).to()) {
        long candidate = block++;
        if (!done.test(candidate) && costs.of(candidate) > 0) {
          return candidate;
        }
      }
    }
    return NONE;
  }

  /** Hands out no more. */
  public synchronized void cancel() {
    stretch = stretches.size();
  }
}
