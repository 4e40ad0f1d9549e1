package org.yearclass.experiments.tune;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.yearclass.experiments.internal.wording.MetricWords;
import org.yearclass.experiments.internal.wording.Prose;
import org.yearclass.experiments.internal.wording.Years;
import org.yearclass.files.output.Legible;
import org.yearclass.metrics.Objective;

/** Says what a search found, and why that setting was chosen. It rests on full trials alone. */
final class TuningVerdict {
  /** The share of years from which failures are remarked on. */
  private static final double OFTEN = 0.01;

  private final TuningResult tuned;
  private final TuningWords words;
  private final Goal goal;
  private final Objective aim;
  private final Answer answer;
  private final Trial chosen;

  /** Of a result that has an answer. */
  TuningVerdict(TuningResult tuned, TuningWords words) {
    this.tuned = tuned;
    this.words = words;
    goal = words.goal();
    aim = Objects.requireNonNull(goal.aim());
    answer = Objects.requireNonNull(tuned.answer());
    chosen = answer.trial();
  }

  /** The setting. */
  String headline() {
    String name = Prose.quoted(tuned.procedure());
    String setting = words.setting(tuned.parameters(), chosen);
    return answer.reached()
        ? "%s is tuned with %s.".formatted(name, setting)
        : "For %s the goal is out of reach; %s %s."
            .formatted(
                name,
                tuned.missAlike(goal) > 1
                    ? tuned.missAlike(goal) + " trials miss alike, such as that with"
                    : "the nearest trial has",
                setting);
  }

  /** What it gives, why it was chosen, and any of the file's other bounds that it misses. */
  List<String> account() {
    Trial[] rival = rival().stream().toArray(Trial[]::new);
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "At that setting "
            + TuningWords.joined(words.shown().stream().map(each -> each.inFull(chosen, rival)))
            + ".");
    if (answer.reached() && !tuned.areAlike()) {
      (aim.isBound() ? rival().map(this::pastTarget) : whyBest()).ifPresent(sentences::add);
    }
    if (!answer.reached()) {
      return sentences;
    }
    goal.levels().forEach(bound -> yearsLeftOut(bound).ifPresent(sentences::add));
    for (Objective own : words.otherBounds()) {
      if (!own.holds(chosen.value(own))) {
        TuningWords.Shown shown = words.shown(own);
        sentences.add(
            "It misses the file's objective %s, which this goal leaves out: %s, and is to be %s."
                .formatted(
                    Prose.quoted(own.name()),
                    shown.inFull(chosen),
                    shown.words().wanted(own.sense(), own.level())));
      }
    }
    return sentences;
  }

  /** The worst of the years that a bound on the worst year's risk leaves out, if it is past it. */
  private Optional<String> yearsLeftOut(Objective bound) {
    if (!bound.metric().metric().name().equals("risk3")) {
      return Optional.empty();
    }
    Years covered = words.periods().get(bound.metric().period());
    int years = chosen.risks().size() / words.layout().metrics().parts().size();
    int first = words.firstYear();
    IntToDoubleFunction risk =
        year -> chosen.risks().get(bound.metric().part() * years + year - first);
    MetricWords metric = words.metric(bound);
    return IntStream.range(first, first + years)
        .filter(year -> year < covered.from() || year > covered.to())
        .filter(year -> bound.sign() < 0 && !bound.holds(risk.applyAsDouble(year)))
        .boxed()
        .max(Comparator.comparingDouble(risk::applyAsDouble))
        .map(
            year ->
                "The bound leaves out %s, when the chance that spawning biomass%s is below its limit is %s."
                    .formatted(
                        new Years(year, year).text(),
                        metric.stock().isEmpty() ? "" : " of " + metric.stock(),
                        metric.amount(risk.applyAsDouble(year), bound.level())));
  }

  /** The nearest trial that is past the target, or that would be better but for the bounds. */
  private Optional<Trial> rival() {
    return !answer.reached()
        ? Optional.empty()
        : nearest(
            trial ->
                !trial.keepsTo(goal.levels())
                    && (aim.isBound() || trial.merit(aim) > chosen.merit(aim)));
  }

  private Optional<Trial> nearest(Predicate<Trial> wanted) {
    return tuned.trials().stream()
        .filter(wanted)
        .min(
            Comparator.comparingDouble(
                trial -> TunedParameter.apart(tuned.parameters(), trial, chosen)));
  }

  private String pastTarget(Trial past) {
    return "It goes no %s because the next setting tried, %s, is past the target: %s."
        .formatted(
            past.parameter() > chosen.parameter() ? "higher" : "lower",
            valueOf(past),
            TuningWords.joined(words.shown().stream().map(each -> each.is(past, chosen))));
  }

  private String valueOf(Trial trial) {
    return words.parameter(tuned.parameters().get(0)).exactly(trial.parameter());
  }

  private Optional<String> whyBest() {
    Trial better = rival().orElse(null);
    if (better != null) {
      List<Objective> broken =
          goal.bounds().stream().filter(bound -> !bound.holds(better.value(bound))).toList();
      return Optional.of(
          "%s it there. In the nearest trial that does better, with %s, %s, but %s."
              .formatted(
                  broken.size() == 1 ? "A bound holds" : "Bounds hold",
                  words.setting(tuned.parameters(), better),
                  words.shown(aim).is(better, chosen),
                  TuningWords.joined(broken.stream().map(bound -> missed(bound, better)))));
    }
    if (ties() > 1 || !ends().isEmpty()) {
      return Optional.empty();
    }
    if (tuned.parameters().size() > 1) {
      return Optional.of(
          "No setting that was tried does better"
              + EqualRisk.binding(chosen, goal, tuned.replicates())
                  .map(
                      bound ->
                          ", and it is within Monte Carlo error of the bound on "
                              + words.metric(bound).during("").phrase())
                  .orElse(goal.bounds().isEmpty() ? "" : ", and it is clear of every bound")
              + ".");
    }
    List<String> sides =
        Stream.of(-1, 1)
            .flatMap(
                side ->
                    nearest(trial -> side * (trial.parameter() - chosen.parameter()) > 0).stream())
            .map(this::valueOf)
            .toList();
    return Optional.of(
        "%s next settings tried, %s, do no better."
            .formatted(
                goal.bounds().isEmpty() ? "The" : "No bound holds it there: the",
                Prose.listed(sides)));
  }

  private String missed(Objective bound, Trial trial) {
    TuningWords.Shown shown = words.shown(bound);
    return "%s, where it must be %s"
        .formatted(shown.is(trial, chosen), shown.words().wanted(bound.sense(), bound.level()));
  }

  /** What the reader must not miss. */
  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (tuned.areAlike()) {
      remarks.add("Every value gave the same results, so what is tuned has no effect.");
    } else {
      remarks.addAll(aim.isBound() ? onTarget() : onBest());
    }
    // A setting at which a rule often fails is in part the tuning of its fallback.
    double failures =
        Stream.of("assessment_failure_rate", "rule_failure_rate")
            .mapToDouble(name -> chosen.watched(0, name).value())
            .sum();
    if (failures >= OFTEN) {
      remarks.add(
          "The fallback set the limits in %s of years, and a run of the tuned experiment says why."
              .formatted(Legible.percent(failures)));
    }
    remarks.addAll(tuned.ifClosed());
    return remarks;
  }

  private List<String> onTarget() {
    if (!answer.reached()) {
      double value = chosen.value(aim);
      return List.of(
          Double.isNaN(value)
              ? "It is undefined in every trial."
              : "Over the whole range, %s stays %s the target of %s."
                  .formatted(
                      subject(aim),
                      aim.holds(value) == (aim.sign() < 0) ? "below" : "above",
                      words.metric(aim).level(aim.level())));
    }
    if (answer.crossings() == 0) {
      return List.of(
          chosen.distance(aim) == 0
              ? "The target is met but never crossed, so other values may meet it too."
              : "Every value in the range keeps to the bound, and a wider range may come nearer to it.");
    }
    List<String> remarks = new ArrayList<>();
    if (answer.crossings() > 1) {
      remarks.add("The target is crossed more than once, and this is the lowest crossing.");
    }
    double error = chosen.metrics().get(aim.column()).standardError();
    if (chosen.distance(aim) > Math.max(0.01 * Math.abs(aim.level()), error > 0 ? error : 0)) {
      remarks.add(
          "The answer falls short of the target of %s, which the metric jumps past within the tolerance."
              .formatted(words.metric(aim).level(aim.level())));
    }
    return remarks;
  }

  private List<String> onBest() {
    if (!answer.reached()) {
      String undefined = StringUtils.capitalize(subject(aim)) + " is undefined in every trial";
      return List.of(
          tuned.trials().stream().allMatch(trial -> Double.isNaN(trial.value(aim)))
              ? undefined + ", so none is best."
              : chosen.keepsTo(goal.bounds())
                  ? undefined + " that keeps to the bounds."
                  : "No setting that was tried keeps to the bounds.");
    }
    if (ties() > 1) {
      return List.of(
          "%d trials share the best value, so no one setting is best; %s is lowest in this one."
              .formatted(ties(), words.parameter(tuned.parameters().get(0)).own()));
    }
    return ends().isEmpty()
        ? List.of()
        : List.of(
            StringUtils.capitalize(Prose.listed(ends())) + ", and a better value may lie beyond.");
  }

  /** A metric before a verb. */
  private String subject(Objective objective) {
    return words.metric(objective).during("").subject();
  }

  private long ties() {
    return tuned.trials().stream()
        .filter(trial -> trial.keepsTo(goal.bounds()) && trial.value(aim) == chosen.value(aim))
        .count();
  }

  private List<String> ends() {
    List<String> ends = new ArrayList<>();
    for (int i = 0; i < chosen.values().size(); i++) {
      TunedParameter parameter = tuned.parameters().get(i);
      double share = parameter.shareOf(chosen.values().get(i));
      if (share <= 0 || share >= 1) {
        ends.add(
            "%s is at the %s of its range"
                .formatted(words.parameter(parameter).own(), share <= 0 ? "bottom" : "top"));
      }
    }
    return ends;
  }

  /** What the fresh draws showed; empty if there were none. */
  String check() {
    Trial fresh = tuned.fresh();
    if (fresh == null) {
      return "";
    }
    List<Objective> broken = tuned.unconfirmed(goal);
    String verdict =
        goal.levels().isEmpty()
            ? ""
            : !broken.isEmpty()
                ? " That breaks the bound on %s by more than chance. The answer was fitted to its own draws, so tune with more replicates."
                    .formatted(
                        Prose.listed(
                            broken.stream()
                                .map(bound -> words.metric(bound).during("").subject())
                                .toList()))
                : fresh.keepsTo(goal.levels())
                    ? " That keeps to the goal's %s."
                        .formatted(goal.levels().size() == 1 ? "bound" : "bounds")
                    : " That is past %s bound, but within Monte Carlo error."
                        .formatted(goal.levels().size() == 1 ? "the" : "a");
    return "On fresh random draws, "
        + TuningWords.joined(words.shown().stream().map(each -> each.is(fresh)))
        + "."
        + verdict;
  }
}
