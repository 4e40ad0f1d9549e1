package org.yearclass.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Times work against the bare loop at the same moments. A shared machine's speed drifts by up to a
 * half within seconds, so two times that are taken one after the other give a poor ratio.
 */
public final class BareLoopClock {
  private static final long WARM_UP_NANOSECONDS = 8_000_000_000L;
  private static final long MEASURED_NANOSECONDS = 6_000_000_000L;
  private static final int WARM_UP_CALLS = 500;
  private static final int PAUSE_MILLISECONDS = 60;

  private final YearStepBenchmark steps = new YearStepBenchmark();
  private final ThreadMXBean clock = ManagementFactory.getThreadMXBean();

  /** Keeps the compiler from dropping the work. */
  private double sink;

  /** A run of the program, and the bare loop's mean nanoseconds a year while it went on. */
  record Beside(ProgramRun run, double bareLoop) {}

  private BareLoopClock() {}

  /** Runs the program on one thread, and the bare loop for a few milliseconds now and then. */
  static Beside beside(String experiment) throws InterruptedException, ExecutionException {
    BareLoopClock watch = new BareLoopClock();
    for (int call = 0; call < WARM_UP_CALLS; call++) {
      watch.bareLoop();
    }
    FutureTask<ProgramRun> run = new FutureTask<>(() -> ProgramRun.of(experiment, 1, false));
    new Thread(run).start();
    SummaryStatistics times = new SummaryStatistics();
    while (!run.isDone()) {
      times.addValue(watch.bareLoop());
      Thread.sleep(PAUSE_MILLISECONDS);
    }
    return new Beside(run.get(), times.getMean());
  }

  /**
   * The median cost of a benchmark's year in bare loops, as the two take turns. Each has a new
   * process, so that what the compiler learnt from another does not slow it.
   */
  static double inTurns(String benchmark) throws IOException, InterruptedException {
    Process process = ProgramRun.java(BareLoopClock.class, List.of(), benchmark);
    return Double.parseDouble(ProgramRun.printedBy(process));
  }

  private double bareLoop() {
    return nanoseconds(steps::bareLoop, YearStepBenchmark.YEARS);
  }

  private double nanoseconds(DoubleSupplier work, int years) {
    long start = clock.getCurrentThreadCpuTime();
    sink += work.getAsDouble();
    return (double) (clock.getCurrentThreadCpuTime() - start) / years;
  }

  private DoubleSupplier timeOf(String benchmark) {
    DoubleSupplier step =
        switch (benchmark) {
          case "plain" -> steps::plain;
          case "unusedFeatures" -> steps::unusedFeatures;
          case "sampled" -> steps::sampled;
          case "fullyFeatured" -> steps::fullyFeatured;
          default -> null;
        };
    if (step != null) {
      return () -> nanoseconds(step, YearStepBenchmark.YEARS);
    }
    RecordedYearBenchmark years = new RecordedYearBenchmark();
    Supplier<byte[]> block =
        switch (benchmark) {
          case "quota" -> years::quota;
          case "lean" -> years::lean;
          case "shortcut" -> years::shortcut;
          case "twoFleetsAtCap" -> years::twoFleetsAtCap;
          case "twoFleetsAtFloor" -> years::twoFleetsAtFloor;
          default -> throw new IllegalArgumentException("no benchmark " + benchmark);
        };
    return () ->
        nanoseconds(() -> block.get().length, RecordedYearBenchmark.BLOCK * Experiments.YEARS);
  }

  /** Prints the ratio of the benchmark that is named. */
  @SuppressWarnings("SystemOut")
  public static void main(String[] arguments) {
    BareLoopClock watch = new BareLoopClock();
    DoubleSupplier work = watch.timeOf(arguments[0]);
    DescriptiveStatistics ratios = new DescriptiveStatistics();
    long warm = System.nanoTime() + WARM_UP_NANOSECONDS;
    while (System.nanoTime() - warm < MEASURED_NANOSECONDS) {
      double ratio = work.getAsDouble() / watch.bareLoop();
      if (System.nanoTime() - warm > 0) {
        ratios.addValue(ratio);
      }
    }
    System.out.println(Double.isNaN(watch.sink) ? Double.NaN : ratios.getPercentile(50));
  }
}
