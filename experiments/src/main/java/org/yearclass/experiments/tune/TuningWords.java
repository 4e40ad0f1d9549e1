package org.yearclass.experiments.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.experiments.internal.wording.KeyWords;
import org.yearclass.experiments.internal.wording.MetricWords;
import org.yearclass.experiments.internal.wording.Prose;
import org.yearclass.experiments.internal.wording.StudyWords;
import org.yearclass.experiments.internal.wording.Years;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.Scenario;
import org.yearclass.files.output.Numbers;
import org.yearclass.metrics.MetricValue;
import org.yearclass.metrics.Objective;

/**
 * A tuning's goal, settings and results in words and units.
 *
 * @param periods the years of the main period and of each named one; none if they go unsaid
 */
record TuningWords(
    CheckedExperiment.Layout layout,
    StudyWords study,
    Goal goal,
    int firstYear,
    List<Years> periods) {
  /**
   * A metric that a reader is shown.
   *
   * @param levels its bounds, from which a value is to be told apart
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Shown(MetricWords words, Function<Trial, MetricValue> result, double[] levels) {
    double value(Trial trial) {
      return result.apply(trial).value();
    }

    /** With enough digits to tell it from its bounds, and from its value in any rivals. */
    String amount(Trial trial, Trial... rivals) {
      return words.amount(value(trial), beside(rivals));
    }

    /** "the average yearly yield is 245,000 kg", where the years have been said. */
    String is(Trial trial, Trial... rivals) {
      return words.during("").is(value(trial), beside(rivals));
    }

    /** The same with its years and its error. */
    String inFull(Trial trial, Trial... rivals) {
      double error = result.apply(trial).standardError();
      // A quota that is always landed has an error from rounding alone.
      boolean errs = error > 1e-9 * Math.abs(value(trial));
      return words.is(value(trial), beside(rivals))
          + (errs ? " (standard error " + words.amount(Numbers.round(error, 2)) + ")" : "");
    }

    /** The same in a table, whose heading gives the unit. */
    String cell(Trial trial, Trial... rivals) {
      return words.cell(value(trial), beside(rivals));
    }

    private double[] beside(Trial... rivals) {
      return MathArrays.concatenate(levels, Stream.of(rivals).mapToDouble(this::value).toArray());
    }
  }

  /** The same with the years of a scenario. */
  TuningWords in(Scenario scenario) {
    return new TuningWords(
        layout,
        study,
        goal,
        scenario.top().firstYear(),
        scenario.top().metrics().spans(scenario.model().lake().stocks().get(0).outline()).stream()
            .map(span -> Years.of(span, scenario.top().firstYear()))
            .toList());
  }

  MetricWords metric(Objective objective) {
    MetricWords words = MetricWords.of(objective.metric(), layout);
    return periods.isEmpty()
        ? words
        : words.during(periods.get(objective.metric().period()).during());
  }

  Shown shown(Objective objective) {
    return new Shown(
        metric(objective),
        trial -> trial.metrics().get(objective.column()),
        Stream.concat(goal.levels().stream(), layout.readObjectives().stream())
            .filter(bound -> bound.isBound() && bound.column() == objective.column())
            .mapToDouble(Objective::level)
            .toArray());
  }

  /** The metrics of the goal, and the average yield if none of them is that. */
  List<Shown> shown() {
    List<Shown> shown = new ArrayList<>(goal.shown().stream().map(this::shown).toList());
    Objective yield =
        Objective.parse("", "maximise mean_yield", layout.metrics().keeping(List.of()).columns());
    if (goal.shown().stream().noneMatch(each -> each.metric().name().equals("mean_yield"))) {
      shown.add(new Shown(metric(yield), trial -> trial.watched(0, "mean_yield"), new double[0]));
    }
    return shown;
  }

  /** The file's bounds on metrics that the goal does not bound. */
  List<Objective> otherBounds() {
    return layout.readObjectives().stream()
        .filter(Objective::isBound)
        .filter(own -> goal.levels().stream().noneMatch(each -> each.column() == own.column()))
        .toList();
  }

  /** "the chance that spawning biomass is below its limit ... is at most 5%". */
  String asked(Objective objective) {
    return metric(objective).asked(objective.sense(), objective.level());
  }

  /** Clauses that may have commas of their own. */
  static String joined(Stream<String> clauses) {
    return clauses.collect(Collectors.joining(", and "));
  }

  /** What was sought, as sentences. */
  String purpose() {
    List<String> sentences = new ArrayList<>();
    Objective aim = goal.aim();
    if (aim != null) {
      sentences.add(
          "The goal is the setting at which "
              + (aim.isBound() ? asked(aim) + ", and as near to that as it can be" : asked(aim))
              + ".");
    }
    if (!goal.frontier().isEmpty()) {
      sentences.add(
          "The frontier sets %s against %s."
              .formatted(
                  metric(goal.frontier().get(0)).phrase(),
                  metric(goal.frontier().get(1)).phrase()));
    }
    if (!goal.bounds().isEmpty()) {
      sentences.add(
          "A setting counts only if " + joined(goal.bounds().stream().map(this::asked)) + ".");
    }
    return String.join(" ", sentences);
  }

  KeyWords parameter(TunedParameter parameter) {
    return study.parameter(parameter.path());
  }

  /** "the target F at 0.41 per year", with all the digits that were tried. */
  String setting(List<TunedParameter> parameters, Trial trial) {
    return Prose.listed(
        IntStream.range(0, parameters.size())
            .mapToObj(
                i -> {
                  KeyWords words = parameter(parameters.get(i));
                  return words.own() + " at " + words.exactly(trial.values().get(i));
                })
            .toList());
  }

  /** A trial in one line. */
  String line(String procedure, List<TunedParameter> parameters, Trial trial) {
    return "%s with %s %s"
        .formatted(
            Prose.quoted(procedure),
            setting(parameters, trial),
            trial.isAllowed()
                ? "gives "
                    + Prose.listed(
                        shown().stream()
                            .map(
                                each ->
                                    "%s (%s)"
                                        .formatted(
                                            each.amount(trial),
                                            MetricWords.within(each.words().heading())
                                                + (each.words().period().isEmpty()
                                                    ? ""
                                                    : ", " + each.words().period())))
                            .toList())
                : "is not allowed");
  }

  /** A sentence on the procedures that were not tuned; empty if all were. */
  static String leftAlone(List<String> procedures) {
    return procedures.isEmpty()
        ? ""
        : Prose.listed(procedures.stream().map(Prose::quoted).toList())
            + (procedures.size() == 1
                ? " was not tuned, and stays as the file has it."
                : " were not tuned, and stay as the file has them.");
  }
}
