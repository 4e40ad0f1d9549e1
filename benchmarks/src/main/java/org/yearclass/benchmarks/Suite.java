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
import java.util.concurrent.ExecutionException;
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
      List.of(
          "whole",
          "tune",
          "burn_in",
          "step",
          "lake",
          "refit",
          "errors",
          "scripts",
          "peers",
          "state_space",
          "threads",
          "program",
          "scaling",
          "features",
          "start",
          "sweep",
          "cluster");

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
        case "whole" -> WholeProcess.studies();
        case "tune" -> WholeProcess.tuning();
        case "burn_in" -> BurnInCosts.print();
        case "step" -> suite.step();
        case "lake" -> suite.lake();
        case "refit" -> suite.refit();
        case "errors" -> suite.errors();
        case "scripts" -> suite.scripts();
        case "peers" -> peers();
        case "state_space" -> stateSpace();
        case "threads" -> threads();
        case "program" -> program();
        case "scaling" -> scaling();
        case "features" -> features();
        case "start" -> start();
        case "sweep" -> SweepCosts.main(new String[0]);
        default -> ClusterCosts.main(new String[0]);
      }
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  /** Once the code is compiled; a whole run also pays for start-up, the compiler and the tables. */
  private static void threads() throws InterruptedException, ExecutionException {
    print("two threads / one, bare loops: %.2f", ThreadScaling.ofBareLoops());
    // A job of 16 replicates has one in each block.
    print(
        "two threads / one, refits: %.2f (target: at least 1.8)",
        ThreadScaling.of(Experiments.job(Experiments.refits(16))));
    print(
        "two threads / one, quota: %.2f (target: at least 1.8)",
        ThreadScaling.of(Experiments.job(Experiments.quota(100_000, Experiments.YEARS))));
  }

  private static void peers() throws IOException, InterruptedException {
    PeerComparison.Result own = PeerComparison.run(Path.of("."));
    System.out.print(own.describe());
    Path model = Path.of("../shared/peers/tmb");
    if (!Files.isDirectory(model)) {
      print("The independent model is passed over: it needs its sources in %s.", model);
      return;
    }
    // The sides take turns, because a shared machine's speed drifts.
    int turns = 5;
    double ours = 0;
    double nlminb = 0;
    double tuned = 0;
    for (int turn = 0; turn < turns; turn++) {
      IndependentTmb peer = IndependentTmb.run(model, Path.of("benchmarks/target/tmb/independent"));
      nlminb += peer.nlminb() / turns;
      tuned += peer.tuned() / turns;
      ours += PeerComparison.millisecondsOfOurs() / turns;
    }
    print(
        "The independent model, beside our %.3f ms: nlminb %.1f ms, or %.0f times (target: 230); tuned %.1f ms, or %.0f times (target: 30)",
        ours, nlminb, nlminb / ours, tuned, tuned / ours);
  }

  private static void stateSpace() throws IOException, InterruptedException {
    Path cod = Path.of("../shared").resolve(StateSpaceLoop.COD);
    if (!Files.isDirectory(cod)) {
      print("Passed over: it needs the data of North Sea cod in %s.", cod);
      return;
    }
    print("%s", StateSpaceComparison.run(Path.of("."), cod));
    print("%s", StateSpaceSelfTest.of(cod, 200));
    show("cod, 100 replicates x 20 years", StateSpaceLoop.experiment(cod, 100, 20), 2, true);
    show("cod, 1,000 x 20", StateSpaceLoop.experiment(cod, 1000, 20), 2, true);
  }

  private void jmh(String pattern, int forks) throws RunnerException {
    jmh(pattern, forks, TimeValue.milliseconds(500));
  }

  private void jmh(String pattern, int forks, TimeValue iteration) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(pattern)
        .forks(forks)
        .warmupIterations(5)
        .warmupTime(iteration)
        .measurementIterations(5)
        .measurementTime(iteration)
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

  private void step() throws RunnerException, IOException, InterruptedException {
    jmh("(YearStep|RecordedYear)Benchmark", 1);
    for (String name :
        List.of(
            "plain",
            "unusedFeatures",
            "sampled",
            "fullyFeatured",
            "quota",
            "lean",
            "shortcut",
            "twoFleetsAtCap",
            "twoFleetsAtFloor")) {
      print("%-32s %10.2f times the bare loop, in turns", name, BareLoopClock.inTurns(name));
    }
    print(
        "Targets: at most 0.5 for plain and unusedFeatures, 17 for fullyFeatured, 1.8 for quota, 1.0 for lean, 3.9 for two fleets.");
  }

  private void lake() throws RunnerException {
    jmh("LakeBenchmark", 2, TimeValue.seconds(1));
    for (int[] lake : new int[][] {{4, 1}, {4, 2}, {4, 4}, {40, 2}}) {
      print(
          "%d stocks, each in %d units / their parts alone: %.2f (target: at most 1.3)",
          lake[0],
          lake[1],
          score("year lake=" + lake[0] + "x" + lake[1])
              / (lake[0] * lake[1] * score("year lake=1x1")));
    }
  }

  private void scripts() throws RunnerException {
    // While Java still compiles, it competes with the interpreter for the cores.
    jmh("ScriptBenchmark", 1, TimeValue.milliseconds(1500));
    print("Targets: under 100 microseconds for python and 200 for r, at either length.");
  }

  private void errors() throws RunnerException {
    jmh("WholeAssessmentBenchmark", 1, TimeValue.seconds(1));
    for (String engine : List.of("catch_at_age", "state_space")) {
      for (String overfishing : List.of("spr", "fmsy")) {
        String name = "laterYear engine=" + engine + " overfishing=" + overfishing + " whole=";
        print(
            "%s, %s: with errors and five peels / plain: %.1f (target: under 12)",
            engine, overfishing, score(name + true) / score(name + false));
      }
    }
  }

  private void refit() throws RunnerException {
    jmh("(Refit|Gradient)Benchmark", 1);
    print("The bytes of laterYear include a twentieth of its untimed firstYear.");
  }

  private static void program() throws IOException, InterruptedException, ExecutionException {
    int replicates = 1_000_000;
    String quota = Experiments.quota(replicates, Experiments.YEARS);
    BareLoopClock.Beside timed = BareLoopClock.beside(quota);
    ProgramRun one = timed.run();
    double perYear = 1e9 / replicates / Experiments.YEARS / timed.bareLoop();
    print(
        "quota, 1,000,000 x 50, one thread: %.1f s, %.1f s of CPU; bare loop %.0f ns",
        one.seconds(), one.cpuSeconds(), timed.bareLoop());
    print(
        "whole program / bare loop: %.2f in CPU (target: at most 1.25), %.2f in elapsed time",
        perYear * one.cpuSeconds(), perYear * one.seconds());

    ProgramRun two = show("quota, two threads", quota, 2, false);
    print("two threads / one, quota: %.2f (target: at least 1.8)", one.seconds() / two.seconds());
    ProgramRun oneRefitting =
        show("refits, 1,000 x 50, one thread", Experiments.refits(1000), 1, false);
    ProgramRun twoRefitting = show("the same, two threads", Experiments.refits(1000), 2, false);
    print(
        "two threads / one, refits: %.2f (target: at least 1.8)",
        oneRefitting.seconds() / twoRefitting.seconds());
  }

  /** A run of almost nothing gives the fixed cost, which is taken off before sizes are compared. */
  private static void scaling() throws IOException, InterruptedException {
    double fixed = show("100 replicates x 50 years", Experiments.quota(100, 50), 1, true).seconds();
    ProgramRun usual = show("100,000 x 50", Experiments.quota(100_000, 50), 1, true);
    growth(
        "replicates",
        fixed,
        usual,
        show("1,000,000 x 50", Experiments.quota(1_000_000, 50), 1, true));
    growth("years", fixed, usual, show("100,000 x 500", Experiments.quota(100_000, 500), 1, true));
    ProgramRun sweep = show("1,000 scenarios x 100 x 50", Experiments.sweep(10), 1, true);
    ProgramRun large = show("10,000 scenarios x 100 x 50", Experiments.sweep(100), 1, true);
    growth("scenarios", fixed, sweep, large);
    print("the report of 10,000 scenarios: %.1f MB (target: under 10)", large.reportMegabytes());
  }

  private static void features() throws IOException, InterruptedException {
    double fixed = show("100 replicates x 50 years", Experiments.quota(100, 50), 1, true).seconds();
    for (FeatureSizes.Feature feature : FeatureSizes.all()) {
      int size = feature.usual();
      growth(
          feature.name(),
          fixed,
          show(size + " " + feature.name(), feature.experiment().apply(size), 1, true),
          show(10 * size + " " + feature.name(), feature.experiment().apply(10 * size), 1, true));
    }
  }

  private static void growth(String what, double fixed, ProgramRun usual, ProgramRun tenfold) {
    print(
        "ten times the %s: %.1f times the time, %.1f times the heap",
        what,
        (tenfold.seconds() - fixed) / (usual.seconds() - fixed),
        tenfold.heapMegabytes() / usual.heapMegabytes());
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
        false);
  }

  private static ProgramRun show(String name, String experiment, int threads, boolean weighing)
      throws IOException, InterruptedException {
    ProgramRun run = ProgramRun.of(experiment, threads, weighing);
    print(
        "%-42s %7.1f s %7.1f s of CPU %s",
        name,
        run.seconds(),
        run.cpuSeconds(),
        weighing ? Math.round(run.heapMegabytes()) + " MB live" : "");
    return run;
  }
}
