package org.yearclass.benchmarks;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.yearclass.experiments.internal.experiment.CheckedExperiment;
import org.yearclass.experiments.internal.experiment.ExperimentReader;
import org.yearclass.experiments.internal.input.Documents;
import org.yearclass.experiments.internal.plugins.Plugins;
import org.yearclass.experiments.internal.simulation.ExperimentJob;
import org.yearclass.experiments.internal.simulation.ResultOptions;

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

  private final ExperimentJob quota = job(Experiments.quota(100 * BLOCK, Experiments.YEARS));
  private final ExperimentJob shortcut = job(Experiments.shortcut(100 * BLOCK));
  private int block;

  private static ExperimentJob job(String text) {
    Plugins none = Plugins.load(List.of());
    CheckedExperiment experiment =
        ExperimentReader.read(
            Documents.parse(text, "experiment.yaml"),
            none.classLoader(),
            new PrintWriter(Writer.nullWriter()));
    return ExperimentJob.of(experiment, ResultOptions.DEFAULT, none);
  }

  /** The plain stock under a quota. */
  @Benchmark
  public byte[] quota() {
    return quota.simulate(block++ % 100);
  }

  /** The same stock under a mortality cap, from the shortcut assessment. */
  @Benchmark
  public byte[] shortcut() {
    return shortcut.simulate(block++ % 100);
  }
}
