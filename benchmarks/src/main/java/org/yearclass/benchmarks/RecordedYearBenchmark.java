package org.yearclass.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.yearclass.experiments.job.ExperimentJob;

/**
 * A year as a worker thread pays for it: the loop, every metric, and its share of a block's
 * summaries.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(RecordedYearBenchmark.BLOCK * Experiments.YEARS)
public class RecordedYearBenchmark {
  static final int BLOCK = 256;

  private final ExperimentJob quota =
      Experiments.job(Experiments.quota(100 * BLOCK, Experiments.YEARS));
  private final ExperimentJob lean =
      Experiments.job(
          Experiments.quota(100 * BLOCK, Experiments.YEARS)
              + "metrics: {only: [mean_yield, risk3]}\n");
  private final ExperimentJob shortcut = Experiments.job(Experiments.shortcut(100 * BLOCK));
  private final ExperimentJob capBinds = Experiments.job(Experiments.twoFleets(100 * BLOCK, 0.4));
  private final ExperimentJob floorBinds =
      Experiments.job(Experiments.twoFleets(100 * BLOCK, 0.65));
  private int block;

  /** The plain stock under a quota. */
  @Benchmark
  public byte[] quota() {
    return quota.simulate(block++ % 100);
  }

  /** The same with two metrics alone. */
  @Benchmark
  public byte[] lean() {
    return lean.simulate(block++ % 100);
  }

  /** The same stock under a mortality cap, from the shortcut assessment. */
  @Benchmark
  public byte[] shortcut() {
    return shortcut.simulate(block++ % 100);
  }

  /** Two fleets that share the yield under a cap on mortality. */
  @Benchmark
  public byte[] twoFleetsAtCap() {
    return capBinds.simulate(block++ % 100);
  }

  /** The same where the floor on the SPR is met first. */
  @Benchmark
  public byte[] twoFleetsAtFloor() {
    return floorBinds.simulate(block++ % 100);
  }
}
