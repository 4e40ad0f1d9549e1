package org.yearclass.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks and prints each target's ratio. Arguments name the parts to run. */
@SuppressWarnings("SystemOut")
public final class Suite {
  private static final List<String> PARTS =
      List.of("step", "refit", "peers", "program", "scaling", "sweep", "start", "cluster");
  private static final int HEAP_MEGABYTES = 512;

  /** Each JMH score by method and parameters. */
  private final Map<String, Double> scores = new HashMap<>();

  private Suite() {}

  public static void main(String[] arguments) throws Exception {
    List<String> parts = arguments.length == 0 ? PARTS : List.of(arguments);
    if (!PARTS.containsAll(parts)) {
      throw new IllegalArgumentException("expected any of " + PARTS + ", found " + parts);
    }
    print("Java %s on %d cores", Runtime.version(), Runtime.getRuntime().availableProcessors());
    Suite suite = new Suite();
    for (String part : parts) {
      print("%n== %s", part);
      switch (part) {
        case "step" -> suite.step();
        case "refit" -> suite.refit();
        case "peers" -> System.out.print(PeerComparison.run(Path.of(".")).describe());
        case "program" -> suite.program();
        case "scaling" -> scaling();
        case "sweep" -> sweep();
        case "start" -> start();
        default -> ClusterCosts.main(new String[0]);
      }
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  private double bareLoop(int threads) throws RunnerException {
    jmh("YearStepBenchmark.bareLoop", 2, threads);
    return score("bareLoop");
  }

  private void jmh(String pattern, int forks, int threads) throws RunnerException {
    TimeValue halfSecond = TimeValue.milliseconds(500);
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(pattern)
        .forks(forks)
        .threads(threads)
        .warmupIterations(5)
        .warmupTime(halfSecond)
        .measurementIterations(5)
        .measurementTime(halfSecond)
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    for (RunResult run : new Runner(options.build()).run()) {
      String name =
          run.getParams().getBenchmark().replaceAll(".*\\.", "")
              + run.getParams().getParamsKeys().stream()
                  .map(key -> " " + key + "=" + run.getParams().getParam(key))
                  .collect(Collectors.joining());
      scores.put(name, run.getPrimaryResult().getScore());
      print(
          "%-32s %10.3f +- %8.3f %s %12.1f bytes/op",
          name,
          run.getPrimaryResult().getScore(),
          run.getPrimaryResult().getScoreError(),
          run.getPrimaryResult().getScoreUnit(),
          Objects.requireNonNull(run.getSecondaryResults().get("gc.alloc.rate.norm")).getScore());
    }
  }

  private double score(String name) {
    return Objects.requireNonNull(scores.get(name));
  }

  private void step() throws RunnerException {
    jmh("(YearStep|RecordedYear)Benchmark", 2, 1);
    print("bare loop / year's step: %.2f (target: at least 2)", score("bareLoop") / score("plain"));
    print("unused features / plain: %.2f (target: 1)", score("unusedFeatures") / score("plain"));
  }

  private void refit() throws RunnerException {
    jmh("(Refit|Gradient)Benchmark", 1, 1);
    print("The bytes of laterYear include a twentieth of its untimed firstYear.");
  }

  /** The bare loop is timed before and after, because a shared machine's speed drifts. */
  private void program() throws RunnerException, IOException, InterruptedException {
    double before = bareLoop(1);
    int replicates = 1_000_000;
    String quota = Experiments.quota(replicates, Experiments.YEARS);
    ProgramRun one = show("quota, 1,000,000 x 50, one thread", quota, 1, HEAP_MEGABYTES);
    double bare = 0.5 * (before + bareLoop(1));
    double nanoseconds = 1e9 * one.cpuSeconds() / replicates / Experiments.YEARS;
    print(
        "whole program: %.0f ns a replicate-year, %.2f times the bare loop (target: at most 1.5)",
        nanoseconds, nanoseconds / bare);
    print(
        "two threads / one, the bare loop (the most that this machine gives): %.2f",
        2 * bare / bareLoop(2));
    ProgramRun two = show("quota, two threads", quota, 2, HEAP_MEGABYTES);
    print("two threads / one, quota: %.2f (target: at least 1.8)", one.seconds() / two.seconds());
    ProgramRun oneRefitting =
        show("refits, 1,000 x 50, one thread", Experiments.refits(1000), 1, HEAP_MEGABYTES);
    ProgramRun twoRefitting =
        show("the same, two threads", Experiments.refits(1000), 2, HEAP_MEGABYTES);
    print(
        "two threads / one, refits: %.2f (target: at least 1.8)",
        oneRefitting.seconds() / twoRefitting.seconds());
  }

  /** A run of almost nothing gives the fixed cost, which is taken off before sizes are compared. */
  private static void scaling() throws IOException, InterruptedException {
    int heap = 256;
    double fixed = show("100 replicates x 50 years", Experiments.quota(100, 50), 1, heap).seconds();
    ProgramRun usual = show("100,000 x 50", Experiments.quota(100_000, 50), 1, heap);
    growth(
        "replicates",
        fixed,
        usual,
        show("1,000,000 x 50", Experiments.quota(1_000_000, 50), 1, heap));
    growth("years", fixed, usual, show("100,000 x 500", Experiments.quota(100_000, 500), 1, heap));
    growth(
        "scenarios",
        fixed,
        show("1,000 scenarios x 100 x 50", Experiments.sweep(10), 1, heap),
        show("10,000 scenarios x 100 x 50", Experiments.sweep(100), 1, heap));
  }

  private static void growth(String what, double fixed, ProgramRun usual, ProgramRun tenfold) {
    print(
        "ten times the %s: %.1f times the time, %.1f times the heap",
        what,
        (tenfold.seconds() - fixed) / (usual.seconds() - fixed),
        tenfold.heapMegabytes() / usual.heapMegabytes());
  }

  private static void sweep() throws IOException, InterruptedException {
    ProgramRun run =
        show("10,000 scenarios x 100 x 50, two threads", Experiments.sweep(100), 2, HEAP_MEGABYTES);
    print(
        "in a heap of %d MB; its report has %.1f MB (target: under 10)",
        HEAP_MEGABYTES, run.reportMegabytes());
  }

  private static void start() throws IOException, InterruptedException {
    double[] seconds = new double[8];
    for (int i = 0; i < seconds.length; i++) {
      long start = System.nanoTime();
      Process check =
          new ProcessBuilder("./yearclass", "check", "examples/whitefish.yaml")
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      if (check.waitFor() != 0) {
        throw new IllegalStateException("check failed");
      }
      seconds[i] = 1e-9 * (double) (System.nanoTime() - start);
    }
    // The first call may have built the program.
    Arrays.sort(seconds, 1, seconds.length);
    print("check examples/whitefish.yaml: %.2f s, the median of 7 (target: under 1)", seconds[4]);
    show(
        "run examples/whitefish.yaml, two threads",
        Files.readString(Path.of("examples/whitefish.yaml")),
        2,
        HEAP_MEGABYTES);
  }

  private static ProgramRun show(String name, String experiment, int threads, int heapMegabytes)
      throws IOException, InterruptedException {
    ProgramRun run = ProgramRun.of(experiment, threads, heapMegabytes);
    print(
        "%-42s %7.1f s %7.1f s of CPU %6.0f MB of heap",
        name, run.seconds(), run.cpuSeconds(), run.heapMegabytes());
    return run;
  }
}
