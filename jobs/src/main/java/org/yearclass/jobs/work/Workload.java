package org.yearclass.jobs.work;

import java.util.List;
import java.util.function.LongPredicate;

/** A number of blocks, and their estimated cost in seconds on one core. */
public record Workload(long blocks, double cost) {
  /** All of a job that is not skipped. */
  public static Workload of(Job job) {
    return PendingBlocks.all(job).workload();
  }

  public static Workload of(
      BlockCosts costs, List<ShardPlan.Stretch> stretches, LongPredicate done) {
    long blocks = 0;
    double total = 0;
    for (ShardPlan.Stretch stretch : stretches) {
      for (long block = stretch.from(); block < stretch.to(); block++) {
        double cost = done.test(block) ? 0 : costs.of(block);
        if (cost > 0) {
          blocks++;
          total += cost;
        }
      }
    }
    return new Workload(blocks, total);
  }
}
