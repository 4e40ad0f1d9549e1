package org.yearclass.jobs.work;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Which blocks belong to a shard. The row of blocks is cut into stretches of about equal cost, and
 * each goes to the shard that has least so far. No shard then exceeds another by more than one
 * stretch, and each samples the whole sweep, so an error in the estimated costs falls on all alike.
 */
public final class ShardPlan {
  private static final int STRETCHES_PER_SHARD = 64;

  /** The blocks from {@code from} up to but excluding {@code to}. */
  public record Stretch(long from, long to) {}

  private record Load(int shard, double cost) {}

  private ShardPlan() {}

  public static List<Stretch> stretches(BlockCosts costs, Shard shard) {
    long blocks = costs.blockCount();
    if (shard.count() == 1) {
      return List.of(new Stretch(0, blocks));
    }
    double total = 0;
    for (long block = 0; block < blocks; block++) {
      total += costs.of(block);
    }
    double target = total / shard.count() / STRETCHES_PER_SHARD;
    PriorityQueue<Load> loads =
        new PriorityQueue<>(Comparator.comparingDouble(Load::cost).thenComparingInt(Load::shard));
    for (int index = 1; index <= shard.count(); index++) {
      loads.add(new Load(index, 0));
    }
    List<Stretch> own = new ArrayList<>();
    long from = 0;
    double cost = 0;
    for (long block = 0; block < blocks; block++) {
      cost += costs.of(block);
      if (cost >= target || block == blocks - 1) {
        Load least = loads.remove();
        if (least.shard() == shard.index()) {
          own.add(new Stretch(from, block + 1));
        }
        loads.add(new Load(least.shard(), least.cost() + cost));
        from = block + 1;
        cost = 0;
      }
    }
    return own;
  }
}
