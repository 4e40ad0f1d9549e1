package org.yearclass.benchmarks;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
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
 * A whole year under a trivial script: the stock, all its samples, the call and the metrics. The
 * short runs show what a replicate's start costs, and the long ones whether a year grows dearer
 * with its history.
 *
 * <p>Only the new year's data are sent, but R copies the history of each table that it builds. A
 * call can be slower on two cores than on one, because a virtual machine is slow to wake an idle
 * core.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(ScriptBenchmark.YEARS)
public class ScriptBenchmark {
  static final int YEARS = 3000;

  /** A job of so many has one replicate in each block. */
  private static final int REPLICATES = 16;

  private static final Map<String, String> RULES =
      Map.of(
          "formula", "{type: formula, catch: 0.05 * biomass}",
          "python",
              "{type: python, file: {name: a.py, text: \"advise = lambda data, parameters: 0.05 * data['estimate']['biomass']\"}}",
          "r",
              "{type: r, file: {name: a.R, text: 'advise <- function(data, parameters) 0.05 * data$estimate$biomass'}}",
          "r_with_tables",
              "{type: r, file: {name: a.R, text: 'advise <- function(data, parameters) with(data, 0.05 * estimate$biomass)'}}");

  @Param({"formula", "python", "r", "r_with_tables"})
  public String rule = "";

  @Param({"30", "3000"})
  public int years;

  private @Nullable ExperimentJob job;
  private int block;

  @Setup
  public void start() {
    job =
        Experiments.job(
            Experiments.of(
                RefitLoop.stock(12, 20),
                REPLICATES,
                years,
                "{assessment: perfect, rule: " + RULES.get(rule) + "}"));
  }

  /** The first block is passed over, since it also measures the pulse response. */
  @Benchmark
  public int year() {
    int bytes = 0;
    for (int simulated = 0; simulated < YEARS; simulated += years) {
      bytes += Objects.requireNonNull(job).simulate(1 + block++ % (REPLICATES - 1)).length;
    }
    return bytes;
  }
}
