package org.yearclass.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.yearclass.assessment.catchatage.model.Model;

/** The catch-at-age objective with its whole gradient, for two fleets and 30 years. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@SuppressWarnings("NullAway.Init")
public class GradientBenchmark {
  @Param({"12", "65"})
  public int ages;

  private Model model;

  @Setup
  public void prepare() {
    RefitLoop loop = new RefitLoop(ages, 30, 1);
    loop.start(1).step();
    model = loop.fitter().model();
  }

  @Benchmark
  public double gradient() {
    return model.evaluate();
  }
}
