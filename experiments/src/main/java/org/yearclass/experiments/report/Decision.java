package org.yearclass.experiments.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.Precision;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.files.input.InputException;

/**
 * The candidates of a weighted run, ranked by its objectives, with their results in each operating
 * model.
 */
final class Decision {
  private static final int MOST_SHOWN = 30;

  /** Past this, only the weighted results are read. */
  static final int MOST_MODELS = 5000;

  private static final List<String> HEADLINES =
      List.of(
          "mean_yield", "risk3", "aav", "ssb_to_unfished", "effective_spawning_ages", "noise_gain");

  /** An operating model; one without weight is a robustness test. */
  record Model(String name, double weight) {}

  private record Key(String setting, int procedure) {}

  private record Place(String model, String setting) {}

  private final FinishedRun run;
  private final List<ReportedObjective> objectives;
  private final List<ReportedObjective> aims;
  private final Map<Key, Candidate> byKey = new LinkedHashMap<>();
  private final List<Candidate> ranked;
  private final Map<String, Model> models = new LinkedHashMap<>();

  Decision(FinishedRun run) {
    this.run = run;
    objectives = ReportedObjective.of(run);
    aims =
        Stream.concat(
                objectives.stream(),
                HEADLINES.stream()
                    .filter(
                        metric ->
                            objectives.stream()
                                .noneMatch(
                                    aim -> aim.metric().equals(metric) && aim.stock().isEmpty()))
                    .map(
                        metric ->
                            metric.equals("effective_spawning_ages") && run.parts().size() > 1
                                ? "lowest_ssb_to_unfished"
                                : metric)
                    .map(metric -> ReportedObjective.ofMetric(run, metric)))
            .toList();
    Set<String> labels = new HashSet<>();
    Set<String> settings = new HashSet<>();
    run.forEachRow(
        "pooled",
        row -> {
          int procedure = row.position("procedure", run.procedures());
          String label = label(row, procedure);
          settings.add(row.text("scenario"));
          if (labels.add(label)) {
            byKey.put(
                new Key(row.text("scenario"), procedure),
                new Candidate(label, procedure, row.text("scenario"), outcomes(row)));
          }
        });
    if (byKey.isEmpty()) {
      throw new InputException(
          run.folder().resolve("pooled.csv") + ": expected a row for each procedure");
    }
    readVerdicts(
        (scenario, procedure) ->
            Optional.ofNullable(byKey.get(new Key(scenario, procedure)))
                .map(candidate -> candidate.weighted));
    ranked =
        byKey.values().stream()
            .sorted(
                Comparator.<Candidate>comparingInt(
                        candidate -> Candidate.failed(candidate.weighted).size())
                    .thenComparingDouble(this::miss)
                    .thenComparingDouble(
                        candidate ->
                            goal().stream()
                                .mapToDouble(
                                    aim -> -aims.get(aim).merit(candidate.weighted[aim].value()))
                                .sum()))
            .toList();
    if (run.count("scenarios") / settings.size() <= MOST_MODELS) {
      readModels();
    }
  }

  /** A procedure with the values of its own swept parameters. */
  private String label(ResultRows row, int procedure) {
    String name = run.procedures().get(procedure);
    return name
        + run.axes().stream()
            .filter(path -> Sweep.ownerOf(path, run.procedures()) == procedure)
            .map(
                path ->
                    ", "
                        + path.substring(
                            Math.min(path.length(), ("procedures." + name + ".").length()))
                        + " = "
                        + row.text(path))
            .collect(Collectors.joining());
  }

  private Candidate.Outcome[] outcomes(ResultRows row) {
    return aims.stream()
        .map(
            aim ->
                new Candidate.Outcome(
                    row.number(aim.metric()), row.number(aim.metric() + "_se"), true, false))
        .toArray(Candidate.Outcome[]::new);
  }

  /**
   * The sum of a candidate's distances past the bounds that it fails, each as a share of its level.
   */
  private double miss(Candidate candidate) {
    return Candidate.failed(candidate.weighted).stream()
        .mapToDouble(
            at ->
                (aims.get(at).merit(aims.get(at).level())
                        - aims.get(at).merit(candidate.weighted[at].value()))
                    / Math.max(1e-9, Math.abs(aims.get(at).level())))
        .sum();
  }

  private void readVerdicts(BiFunction<String, Integer, Optional<Candidate.Outcome[]>> find) {
    if (objectives.isEmpty()) {
      return;
    }
    List<String> names = objectives.stream().map(ReportedObjective::name).toList();
    run.ofStock("")
        .forEachRow(
            "objectives",
            row ->
                find.apply(row.text("scenario"), row.position("procedure", run.procedures()))
                    .ifPresent(
                        outcomes -> {
                          int aim = row.position("objective", names);
                          outcomes[aim] =
                              new Candidate.Outcome(
                                  row.number("value"),
                                  row.number("se"),
                                  row.number("met") != 0,
                                  row.number("in_doubt") == 1);
                        }));
  }

  private void readModels() {
    Map<Key, Candidate> wanted =
        shown().stream()
            .collect(
                Collectors.toMap(
                    candidate -> new Key(candidate.setting, candidate.procedure),
                    candidate -> candidate));
    Set<String> settings =
        shown().stream().map(candidate -> candidate.setting).collect(Collectors.toSet());
    Map<String, Place> places = new HashMap<>();
    run.forEachRow(
        "reference_set",
        row -> {
          if (settings.contains(row.text("pool"))) {
            String model = row.text("operating_model");
            models.put(model, new Model(model, row.number("weight")));
            places.put(row.text("scenario"), new Place(model, row.text("pool")));
          }
        });
    BiFunction<String, Integer, Optional<Candidate>> owner =
        (scenario, procedure) ->
            Optional.ofNullable(places.get(scenario))
                .map(place -> wanted.get(new Key(place.setting(), procedure)));
    run.forEachRow(
        "summary",
        places.keySet(),
        row ->
            owner
                .apply(row.text("scenario"), row.position("procedure", run.procedures()))
                .ifPresent(
                    candidate ->
                        candidate.byModel.put(
                            Objects.requireNonNull(places.get(row.text("scenario"))).model(),
                            outcomes(row))));
    if (models.isEmpty()
        || shown().stream().anyMatch(candidate -> candidate.byModel.size() < models.size())) {
      throw new InputException(
          run.folder().resolve("reference_set.csv")
              + ": expected a row for each scenario of summary.csv");
    }
    readVerdicts(
        (scenario, procedure) ->
            owner
                .apply(scenario, procedure)
                .map(
                    candidate ->
                        candidate.in(Objects.requireNonNull(places.get(scenario)).model())));
  }

  FinishedRun run() {
    return run;
  }

  /** The objectives, and then the headline metrics that none of them covers. */
  List<ReportedObjective> aims() {
    return aims;
  }

  List<ReportedObjective> objectives() {
    return objectives;
  }

  /** The position of the objective that ranks the candidates, if there is one. */
  OptionalInt goal() {
    return IntStream.range(0, objectives.size())
        .filter(aim -> !objectives.get(aim).isBound())
        .findFirst();
  }

  /** Those that meet every bound, best first, and then the rest, nearest first. */
  List<Candidate> ranked() {
    return ranked;
  }

  /** Those that miss the bounds by no more than the first does. */
  List<Candidate> nearest() {
    Candidate first = ranked.get(0);
    return ranked.stream()
        .filter(
            each ->
                Candidate.failed(each.weighted).size() == Candidate.failed(first.weighted).size())
        .filter(each -> areEqual(miss(each), miss(first)))
        .toList();
  }

  /** Whether a goal puts the first candidate ahead of the second. */
  boolean hasBest() {
    return ranked.size() > 1
        && goal().stream()
            .anyMatch(
                aim ->
                    !areEqual(
                        aims.get(aim).merit(ranked.get(0).weighted[aim].value()),
                        aims.get(aim).merit(ranked.get(1).weighted[aim].value())));
  }

  /** Results that are the same but for rounding are a tie. */
  static boolean areEqual(double one, double other) {
    return Precision.equalsWithRelativeTolerance(one, other, 1e-9);
  }

  List<Candidate> shown() {
    return ranked.subList(0, Math.min(MOST_SHOWN, ranked.size()));
  }

  /** Those of the reference set; none if there are too many to read. */
  List<Model> references() {
    return models.values().stream().filter(model -> model.weight() > 0).toList();
  }

  List<Model> robustnessTests() {
    return models.values().stream().filter(model -> model.weight() == 0).toList();
  }

  /** The model in which a candidate does worst on an aim. */
  Model worst(Candidate candidate, int aim, List<Model> among) {
    return Collections.min(
        among,
        Comparator.comparingDouble(
            model -> aims.get(aim).merit(candidate.in(model.name())[aim].value())));
  }

  /** The most by which a candidate falls short of the best that is shown, in any one model. */
  double regret(Candidate candidate, int aim, List<Model> among) {
    ToDoubleBiFunction<Candidate, Model> merit =
        (one, model) -> aims.get(aim).merit(one.in(model.name())[aim].value());
    return among.stream()
        .mapToDouble(
            model ->
                shown().stream()
                        .mapToDouble(other -> merit.applyAsDouble(other, model))
                        .max()
                        .orElseThrow()
                    - merit.applyAsDouble(candidate, model))
        .max()
        .orElse(Double.NaN);
  }

  /**
   * Whether two candidates differ on an aim by more than Monte Carlo error: paired where the run
   * paired them.
   */
  boolean canTellApart(Candidate one, Candidate other, int aim) {
    List<Boolean> paired = new ArrayList<>();
    Set<String> pair =
        Set.copyOf(
            List.of(run.procedures().get(one.procedure), run.procedures().get(other.procedure)));
    if (one.setting.equals(other.setting)) {
      (aims.get(aim).stock().isEmpty() ? run : run.ofStock(aims.get(aim).stock()))
          .forEachRow(
              "differences",
              Set.of(one.setting),
              row -> {
                if (row.text("metric").equals(aims.get(aim).metric())
                    && pair.contains(row.text("procedure"))
                    && pair.contains(row.text("baseline"))) {
                  paired.add(row.number("distinguishable") == 1);
                }
              });
    }
    return paired.isEmpty()
        ? Math.abs(one.weighted[aim].value() - other.weighted[aim].value())
            > 1.96
                * StrictMath.hypot(
                    one.weighted[aim].standardError(), other.weighted[aim].standardError())
        : paired.get(0);
  }
}
