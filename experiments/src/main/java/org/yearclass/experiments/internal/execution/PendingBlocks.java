package org.yearclass.experiments.internal.execution;

import java.util.List;
import java.util.function.LongPredicate;

/** Hands out the blocks still to be simulated, in ascending order, each once, to any thread. */
public final class PendingBlocks {
  /** What {@link #next} gives when there is no more to do. */
  public static final long NONE = -1;

  private final Job job;
  private final List<ShardPlan.Stretch> stretches;
  private final LongPredicate done;
  private final Workload workload;
  private int stretch;
  private long block;

  PendingBlocks(Job job, List<ShardPlan.Stretch> stretches, LongPredicate done) {
    this.job = job;
    this.stretches = stretches;
    this.done = done;
    this.workload = Workload.of(job, stretches, done);
  }

  /** What there was to do at the start. */
  public Workload workload() {
    return workload;
  }

  /** The next block, or {@link #NONE}. */
  public synchronized long next() {
    for (; stretch < stretches.size(); stretch++) {
      block = Math.max(block, stretches.get(stretch).from());
      while (block < stretches.get(stretch).to()) {
        long candidate = block++;
        if (!done.test(candidate) && job.cost(candidate) > 0) {
          return candidate;
        }
      }
    }
    return NONE;
  }

  /** Hands out no more. */
  synchronized void cancel() {
    stretch = stretches.size();
  }
}
