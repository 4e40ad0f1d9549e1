package org.yearclass.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.yearclass.assessment.catchatage.fit.Fitter;
import org.yearclass.assessment.optimiser.Minimiser;
import org.yearclass.core.loop.ClosedLoop;

/**
 * Yearly refits by Yearclass and by TMB, on the same data and likelihood, in CPU time on one
 * thread. Our time is the whole year of the loop, and TMB's the refit alone. Neither includes a
 * first fit.
 *
 * <p>It stops unless every objective is within 1e-4 of ours, and the largest gradients of ours and
 * of the tuned loop are under 1e-3. That loop gives new parameters their expected variances,
 * whereas we measure their rows of the Hessian.
 */
public final class PeerComparison {
  static final double OBJECTIVE_TOLERANCE = 1e-4;
  private static final int FIRST_FIT = 30;
  private static final int WARM_UP_REPLICATES = 150;

  /** Ours is repeated, since one pass is too short for the CPU clock. */
  private static final int PASSES = 20;

  /**
   * One way to refit.
   *
   * @param milliseconds CPU time per refit
   * @param iterations mean iterations per refit
   * @param largestGradient over all refits
   * @param objectiveGap the largest distance of its objective from ours
   */
  public record Side(
      double milliseconds, double iterations, double largestGradient, double objectiveGap) {}

  /** Yearclass, TMB with warm-started nlminb, and TMB with BFGS that carries its curvature. */
  public record Result(int refits, Side yearclass, Side nlminb, Side tuned) {
    /** How many times faster we are than TMB with nlminb. */
    public double overNlminb() {
      return nlminb.milliseconds() / yearclass.milliseconds();
    }

    /** How many times faster we are than the tuned TMB loop. */
    public double overTuned() {
      return tuned.milliseconds() / yearclass.milliseconds();
    }

    /** A table for the terminal. */
    public String describe() {
      return String.format(
              Locale.ROOT,
              "%d yearly refits, 12 ages, two fleets%n%-18s %9s %7s %11s %17s %14s%n",
              refits,
              "",
              "ms each",
              "ratio",
              "iterations",
              "largest gradient",
              "objective gap")
          + row("Yearclass", yearclass)
          + row("TMB, nlminb", nlminb)
          + row("TMB, tuned BFGS", tuned);
    }

    private String row(String name, Side side) {
      return String.format(
          Locale.ROOT,
          "%-18s %9.3f %7.1f %11.1f %17.1e %14.1e%n",
          name,
          side.milliseconds(),
          side.milliseconds() / yearclass.milliseconds(),
          side.iterations(),
          side.largestGradient(),
          side.objectiveGap());
    }
  }

  private final RefitLoop loop;
  private final int replicates;
  private final int years;
  private final double[][] objectives;
  private long iterations;
  private double largestGradient;

  /** A comparison over replicates that are each refitted for a number of years. */
  PeerComparison(int replicates, int years) {
    this.replicates = replicates;
    this.years = years;
    loop = new RefitLoop(12, FIRST_FIT, years + 1);
    objectives = new double[replicates][years];
  }

  /** Prints the comparison. The argument is the project's root, by default the current folder. */
  @SuppressWarnings("SystemOut")
  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.print(run(Path.of(arguments.length > 0 ? arguments[0] : ".")).describe());
  }

  /**
   * Measures 10 replicates of 31 to 50 years of data.
   *
   * @throws IllegalStateException if the sides do not reach the same optima
   */
  public static Result run(Path root) throws IOException, InterruptedException {
    PeerComparison comparison = new PeerComparison(10, 20);
    Path folder =
        Files.createDirectories(root.resolve("benchmarks/target/tmb/series")).toAbsolutePath();
    comparison.export(folder);
    TmbRun tmb = new TmbRun(root, "catch_at_age", "-O3 -march=native", folder);
    return comparison.against(tmb, comparison.warmSeconds());
  }

  /** Our side alone, for one refit. */
  static double millisecondsOfOurs() {
    PeerComparison comparison = new PeerComparison(10, 20);
    return 1e3 * comparison.warmSeconds() / (comparison.replicates * comparison.years);
  }

  private double warmSeconds() {
    secondsOf(WARM_UP_REPLICATES);
    return secondsOf(PASSES * replicates) / PASSES;
  }

  /** Runs our loop, keeps its optima and writes its data. */
  void export(Path folder) throws IOException {
    for (int replicate = 1; replicate <= replicates; replicate++) {
      ClosedLoop.Replicate running = loop.start(replicate);
      running.step();
      Fitter fitter = loop.fitter();
      iterations -= fitter.iterations();
      for (int year = 0; year < years; year++) {
        running.step();
        objectives[replicate - 1][year] = loop.fitter().value();
        largestGradient = Math.max(largestGradient, loop.fitter().largestGradient());
      }
      iterations += fitter.iterations();
      TmbSeries.write(loop.fitter().model(), replicate, FIRST_FIT, folder);
    }
  }

  /** The CPU time of the years after the first, in runs that cycle through the replicates. */
  private double secondsOf(int runs) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long nanoseconds = 0;
    for (int run = 0; run < runs; run++) {
      ClosedLoop.Replicate running = loop.start(1 + run % replicates);
      running.step();
      nanoseconds -= clock.getCurrentThreadCpuTime();
      for (int year = 0; year < years; year++) {
        running.step();
      }
      nanoseconds += clock.getCurrentThreadCpuTime();
    }
    return 1e-9 * nanoseconds;
  }

  /**
   * Sets the sides together. nlminb stops by its own rule, often at a larger gradient than ours,
   * which favours it; so only its objective is checked.
   */
  Result against(TmbRun tmb, double ourSeconds) {
    int refits = replicates * years;
    Result result =
        new Result(
            refits,
            new Side(1e3 * ourSeconds / refits, (double) iterations / refits, largestGradient, 0),
            side(tmb, "nlminb"),
            side(tmb, "bfgs"));
    boolean same =
        Math.max(result.nlminb().objectiveGap(), result.tuned().objectiveGap())
                < OBJECTIVE_TOLERANCE
            && Math.max(largestGradient, result.tuned().largestGradient()) < Minimiser.TOLERANCE;
    if (!same) {
      throw new IllegalStateException("the optima differ:\n" + result.describe());
    }
    return result;
  }

  private Side side(TmbRun tmb, String method) {
    List<TmbRun.Refit> refits = tmb.refits(method);
    if (refits.size() != replicates * years) {
      throw new IllegalStateException(
          "TMB made " + refits.size() + " refits by " + method + ", not " + replicates * years);
    }
    return new Side(
        1e3 * tmb.seconds(method) / refits.size(),
        refits.stream().mapToInt(TmbRun.Refit::iterations).average().orElseThrow(),
        refits.stream().mapToDouble(TmbRun.Refit::gradient).max().orElseThrow(),
        refits.stream()
            .mapToDouble(
                refit ->
                    Math.abs(
                        refit.objective()
                            - objectives[refit.replicate() - 1][refit.years() - FIRST_FIT - 1]))
            .max()
            .orElseThrow());
  }

  /** The fit at the end of the last replicate that was run. */
  Fitter lastFit() {
    return loop.fitter();
  }
}
