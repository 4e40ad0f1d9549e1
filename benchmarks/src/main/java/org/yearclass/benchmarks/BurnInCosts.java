package org.yearclass.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.yearclass.experiments.job.ExperimentJob;

/** What a burn-in adds to a replicate with ten procedures, over what it adds with one. */
@SuppressWarnings("SystemOut")
final class BurnInCosts {
  private static final int REPLICATES = 200;
  private static final int YEARS = 200;
  private static final int WARM_UP_TURNS = 6;
  private static final int TURNS = 9;
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

  private BurnInCosts() {}

  static void print() {
    print("the plain stock", YearStepBenchmark.PLAIN);
    print(
        "with varying growth",
        YearStepBenchmark.PLAIN
            .replace("l_inf: 800,", "l_inf: 800, year_sigma: 0.1,")
            .replaceFirst("maturity: .*", "maturity: {type: logistic, l50: 380, l95: 460}"));
  }

  /** The four runs take turns, because a shared machine's speed drifts. */
  private static void print(String name, String stock) {
    List<ExperimentJob> jobs =
        List.of(job(stock, 1, 0), job(stock, 1, YEARS), job(stock, 10, 0), job(stock, 10, YEARS));
    DescriptiveStatistics ratios = new DescriptiveStatistics();
    for (int turn = -WARM_UP_TURNS; turn < TURNS; turn++) {
      double[] times = jobs.stream().mapToDouble(BurnInCosts::nanoseconds).toArray();
      if (turn >= 0) {
        ratios.addValue((times[3] - times[2]) / (times[1] - times[0]));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%s: a burn-in with ten procedures / with one: %.1f (target: 1; unshared it is 10)%n",
        name,
        ratios.getPercentile(50));
  }

  private static ExperimentJob job(String stock, int procedures, int burnIn) {
    String quota = "{rule: {type: constant_catch, catch: " + YearStepBenchmark.QUOTA + "}}";
    String started = stock.replace("burn_in: 0", "burn_in: " + burnIn);
    StringBuilder text = new StringBuilder(Experiments.of(started, REPLICATES, 2, quota));
    for (int other = 1; other < procedures; other++) {
      text.append("  p" + other + ": " + quota + "\n");
    }
    return Experiments.job(text + "metrics: {only: [mean_yield, spawner_age]}\n");
  }

  private static double nanoseconds(ExperimentJob job) {
    long start = CLOCK.getCurrentThreadCpuTime();
    for (long block = 0; block < job.blockCount(); block++) {
      job.simulate(block);
    }
    return (double) (CLOCK.getCurrentThreadCpuTime() - start);
  }
}
