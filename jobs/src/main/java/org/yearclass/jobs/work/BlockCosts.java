package org.yearclass.jobs.work;

/**
 * The cost of every block, asked for once and in order, because a job builds a scenario to answer.
 */
public final class BlockCosts {
  private final float[] costs;

  public BlockCosts(Job job) {
    costs = new float[Math.toIntExact(job.blockCount())];
    for (int block = 0; block < costs.length; block++) {
      StopSignal.check();
      double cost = job.cost(block);
      costs[block] = cost > 0 ? Math.max(Float.MIN_NORMAL, (float) cost) : 0;
    }
  }

  long blockCount() {
    return costs.length;
  }

  double of(long block) {
    return costs[(int) block];
  }
}
