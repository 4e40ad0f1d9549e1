package org.yearclass.experiments.scenarios;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.loop.Procedure;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Problems;
import org.yearclass.files.output.Numbers;
import org.yearclass.jobs.work.Words;
import org.yearclass.scripts.ScriptFailure;
import org.yearclass.scripts.ScriptHost;
import org.yearclass.scripts.ScriptUse;
import org.yearclass.scripts.Transcript;

/**
 * Finds the scripts of an experiment, and with the user's permission tries each before anything is
 * run.
 */
final class ScriptTrials {
  /** Replicates in which a script may fail by chance before it is taken to be broken. */
  private static final int REPLICATES = 5;

  /** Scenarios that are tried beyond the first of each script. */
  private static final int MOST_VARIANTS = 8;

  /** A first year that takes longer than this is worth a word. */
  private static final double SLOW_SECONDS = 0.25;

  /** A procedure's scripts, each with a stock that it is used for. */
  private record Trial(
      String where, Scenario scenario, String procedure, Map<ScriptUse, ScenarioStock> stocks) {
    Set<ScriptUse> uses() {
      return stocks.keySet();
    }

    ScriptedReplicate start(Scenario.Model nominal, int number) {
      return new ScriptedReplicate(
          scenario, procedure, nominal, new ScriptHost.Occasion(number, null, 0));
    }

    String problem(ScriptUse use, String cause) {
      return Objects.requireNonNull(stocks.get(use))
          .document()
          .problemAt("procedures." + procedure + "." + use.key(), cause);
    }
  }

  private final Sweep sweep;
  private final List<Trial> trials = new ArrayList<>();
  private final Set<List<Object>> seen = new HashSet<>();
  private final Set<Finding> findings = new LinkedHashSet<>();
  private int variants;

  ScriptTrials(Sweep sweep) {
    this.sweep = sweep;
  }

  /** Takes note of a procedure that a scenario simulates. It runs nothing. */
  void add(int index, Scenario scenario, String name, boolean isProbe) {
    Map<ScriptUse, ScenarioStock> uses = new LinkedHashMap<>();
    for (ScenarioStock stock : scenario.stocks()) {
      ScriptUse.in(stock.procedure(name)).forEach(use -> uses.putIfAbsent(use, stock));
    }
    boolean isNew = false;
    for (ScriptUse use : uses.keySet()) {
      isNew |= seen.add(List.of(name, use.script().bundle(), use.function()));
      if (seen.add(List.of(name, use.script().bundle(), use.script().parameters().keySet()))) {
        review(use, name, Objects.requireNonNull(uses.get(use)).procedure(name));
      }
    }
    if (isNew || (!uses.isEmpty() && isProbe && variants++ < MOST_VARIANTS)) {
      trials.add(
          new Trial(
              sweep.size() == 1 ? "" : "scenario " + sweep.label(index) + ", ",
              scenario,
              name,
              uses));
    }
  }

  private void review(ScriptUse use, String name, Procedure procedure) {
    String place = "procedures." + name + "." + use.key();
    String file = use.script().file().name();
    for (String value : use.unsupplied(procedure.assessment().supplies())) {
      String text =
          file
              + " reads "
              + value
              + ", which the procedure's assessment does not estimate, so it is always missing";
      findings.add(new Finding("script_lacks_estimate", place, text, Finding.NOTABLE));
    }
    for (String parameter : use.unreadParameters()) {
      findings.add(
          new Finding(
              "script_parameter_unread",
              place + ".parameters." + parameter,
              "this name appears nowhere in " + file + ", so its value may have no effect",
              Finding.NOTABLE));
    }
  }

  boolean foundAny() {
    return !trials.isEmpty();
  }

  /**
   * Loads every script, and simulates until each has answered once.
   *
   * @throws InputException if scripts are not allowed, or one fails
   */
  List<Finding> run(Scripts scripts, PrintWriter err) {
    Problems problems = new Problems();
    Set<String> failed = new HashSet<>();
    for (Trial trial : trials) {
      if (scripts == Scripts.REFUSED) {
        for (ScriptUse use : trial.uses()) {
          problems.add(
              trial.problem(
                  use,
                  "runs the script "
                      + use.script().file().name()
                      + ", which can do whatever you can. If you trust it and its files, give --allow-scripts"));
        }
      } else if (scripts == Scripts.TRIED
          && !failed.contains(trial.procedure())
          && problems.attempt(() -> attempt(trial, err)) == null) {
        failed.add(trial.procedure());
      }
    }
    problems.throwIfAny();
    return List.copyOf(findings);
  }

  private Trial attempt(Trial trial, PrintWriter err) {
    Scenario.Model nominal = trial.scenario().model();
    for (ScriptUse use : trial.uses()) {
      try (ScriptedReplicate replicate = trial.start(nominal, 1)) {
        replicate.load(use);
      } catch (InputException e) {
        throw new InputException(trial.problem(use, String.valueOf(e.getMessage())));
      }
    }
    Outcome first = simulate(trial, nominal, 1);
    Outcome outcome = first;
    for (int replicate = 2;
        outcome.mayBeChance()
            && replicate <= Math.min(REPLICATES, trial.scenario().top().replicates());
        replicate++) {
      outcome = simulate(trial, nominal, replicate);
    }
    if (outcome.failure() != null) {
      ScriptFailure failure = Objects.requireNonNull(first.failure());
      List<String> printed =
          first
              .log()
              .lines()
              .filter(line -> !line.startsWith("-- ") && !line.startsWith("FAILED: "))
              .limit(5)
              .toList();
      throw new InputException(
          trial.problem(
              trial.uses().stream()
                  .filter(use -> use.title().equals(failure.script()))
                  .findFirst()
                  .orElseThrow(),
              failure.describe()
                  + " ("
                  + trial.where()
                  + "replicate 1, year "
                  + failure.year()
                  + ")"
                  + (printed.isEmpty() ? "" : "; it printed: " + String.join(" ", printed))
                  + ". `yearclass script-data` saves what it was given"));
    }
    if (seen.add(List.of(trial.procedure()))) {
      repeat(trial, nominal, outcome, err);
    }
    return trial;
  }

  /**
   * The second time shows whether a script gives the same answer, and is not slowed by what it
   * loads on first use.
   */
  private void repeat(Trial trial, Scenario.Model nominal, Outcome before, PrintWriter err) {
    long start = System.nanoTime();
    Outcome again = simulate(trial, nominal, before.replicate());
    double seconds =
        1e-9 * (double) (System.nanoTime() - start) / Math.max(1, again.limits().size());
    if (!again.limits().equals(before.limits())) {
      findings.add(
          new Finding(
              "script_not_repeatable",
              "procedures." + trial.procedure(),
              "its script gave two answers to the same data, so the results cannot be repeated and will differ between threads. "
                  + "Seed any generator of its own from the seed in `data`, and keep nothing in files",
              Finding.GRAVE));
    }
    if (seconds > SLOW_SECONDS) {
      Experiment top = trial.scenario().top();
      err.println(
          "A year of "
              + trial.procedure()
              + " took "
              + Numbers.format(seconds, 2)
              + " s, so a scenario may take "
              + Words.duration(seconds * top.years() * top.replicates())
              + " on one thread.");
    }
  }

  /**
   * The first years of a replicate: its total limits, and the failure of a script that never
   * answered.
   */
  private record Outcome(
      int replicate, List<Double> limits, @Nullable ScriptFailure failure, String log) {
    boolean mayBeChance() {
      return failure != null && failure.cause() != ScriptFailure.Cause.TIME_LIMIT;
    }
  }

  /**
   * A script may have no answer in its first years, for want of data, but any other failure ends
   * the trial.
   */
  private static Outcome simulate(Trial trial, Scenario.Model nominal, int number) {
    try (ScriptedReplicate replicate = trial.start(nominal, number)) {
      Transcript transcript = replicate.transcript();
      List<Double> limits = new ArrayList<>();
      List<ScriptUse> silent = new ArrayList<>(trial.uses());
      List<ScriptFailure> failures = List.of();
      while (limits.size() < trial.scenario().top().years()
          && silent.stream().anyMatch(use -> !use.key().startsWith("fallback"))
          && failures.stream()
              .allMatch(failure -> failure.cause() == ScriptFailure.Cause.NO_ANSWER)) {
        limits.add(replicate.step());
        silent.removeIf(transcript::hasAnswerOf);
        failures =
            transcript.failures().stream()
                .filter(
                    failure ->
                        silent.stream().anyMatch(use -> use.title().equals(failure.script())))
                .toList();
      }
      ScriptFailure worst =
          failures.stream()
              .min(
                  Comparator.comparing(failure -> failure.cause() == ScriptFailure.Cause.NO_ANSWER))
              .orElse(null);
      return new Outcome(number, limits, worst, transcript.log());
    }
  }
}
