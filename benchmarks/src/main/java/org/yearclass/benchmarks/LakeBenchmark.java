package org.yearclass.benchmarks;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.yearclass.experiments.job.ExperimentJob;

/**
 * A year of a lake, with its rules and every metric, beside a year of one of its stocks alone. A
 * part is one population in one unit: four stocks that stay apart have 4, a ring 8, and full mixing
 * 16.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(LakeBenchmark.YEARS)
public class LakeBenchmark {
  /** A whole number of blocks, whatever their size. */
  static final int YEARS = 256 * Experiments.YEARS;

  private static final int REPLICATES = 4096;

  /** The stocks, and the units that each is in. */
  @Param({"1x1", "4x1", "4x2", "4x4", "40x2"})
  public String lake = "";

  private @Nullable ExperimentJob job;
  private int block;

  @Setup
  public void start() {
    int stocks = Integer.parseInt(lake.split("x", -1)[0]);
    int units = Integer.parseInt(lake.split("x", -1)[1]);
    String single = Experiments.quota(REPLICATES, Experiments.YEARS);
    StringBuilder all = new StringBuilder("stocks:\n");
    StringBuilder mixing = new StringBuilder("mixing:\n");
    for (int stock = 0; stock < stocks; stock++) {
      int own = stock;
      all.append("  s" + stock + ":\n" + YearStepBenchmark.PLAIN.indent(4));
      mixing.append(
          IntStream.range(1, units)
              .mapToObj(step -> "s" + (own + step) % stocks + ": 0.1")
              .collect(Collectors.joining(", ", "  s" + stock + ": {", "}\n")));
    }
    job =
        Experiments.job(
            stocks == 1
                ? single
                : single.replace(
                    "stock:\n" + YearStepBenchmark.PLAIN.indent(2), all.append(mixing)));
  }

  /** The first block is passed over, since it also measures the pulse response. */
  @Benchmark
  public int year() {
    ExperimentJob lakeJob = Objects.requireNonNull(job);
    int bytes = 0;
    for (long left = lakeJob.blockCount() * YEARS / (REPLICATES * Experiments.YEARS);
        left > 0;
        left--) {
      bytes += lakeJob.simulate(1 + block++ % (lakeJob.blockCount() - 1)).length;
    }
    return bytes;
  }
}
