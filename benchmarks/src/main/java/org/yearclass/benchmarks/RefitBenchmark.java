package org.yearclass.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.yearclass.core.loop.ClosedLoop;

/**
 * A whole year of the closed loop with a catch-at-age refit: sampling, the fit, the rule and the
 * population. The gc profiler also counts what the untimed start of each replicate allocates.
 *
 * <p>So {@code laterYear} shows a twentieth of the first year's bytes, although it allocates
 * nothing itself.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@SuppressWarnings("NullAway.Init")
public class RefitBenchmark {
  private static final int REFITS = 20;

  @Param({"12", "65"})
  public int ages;

  /** The years of data in the first fit; the refits have 1 to 20 more. */
  @Param({"10", "30", "90"})
  public int history;

  private RefitLoop loop;
  private int replicates;

  @Setup
  public void prepare() {
    loop = new RefitLoop(ages, history, REFITS + 1);
  }

  /** A new replicate, past its first fit. */
  @State(Scope.Thread)
  public static class Started {
    ClosedLoop.Replicate replicate;

    @Setup(Level.Invocation)
    public void start(RefitBenchmark benchmark) {
      replicate = benchmark.firstYear();
    }
  }

  /** The start of a replicate, with its history and its cold fit. */
  @Benchmark
  public ClosedLoop.Replicate firstYear() {
    ClosedLoop.Replicate replicate = loop.start(++replicates);
    replicate.step();
    return replicate;
  }

  @Benchmark
  @OperationsPerInvocation(REFITS)
  public void laterYear(Started started) {
    for (int year = 0; year < REFITS; year++) {
      started.replicate.step();
    }
  }
}
