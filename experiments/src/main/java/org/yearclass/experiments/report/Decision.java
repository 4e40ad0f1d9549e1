package org.yearclass.experiments.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.util.Precision;
import org.yearclass.files.input.InputException;

/**
 * The candidates of a weighted run, ranked by its objectives, with their results in each operating
 * model.
 */
final class Decision {
  private static final int MOST_SHOWN = 30;
  private static final int MOST_HEADLINES = 16;

  /** Past this, only the weighted results are read. */
  static final int MOST_MODELS = 5000;

  private static final String BREADTH = "effective_spawning_ages";
  private static final List<String> HEADLINES =
      List.of("mean_yield", "risk3", "aav", "ssb_to_unfished", BREADTH, "noise_gain");

  /**
   * An operating model; one without weight is a robustness test.
   *
   * @param name as the tables have it
   * @param label the same with its swept values in words
   * @param scenario one of the scenarios that it is in
   */
  record Model(String name, String label, double weight, String scenario) {}

  private record Key(String setting, int procedure) {}

  private record Place(String model, String setting, double weight) {}

  private final FinishedRun run;
  private final Settings swept;
  private final List<ReportedObjective> objectives;
  private final List<ReportedObjective> aims;
  private final Map<Key, Candidate> byKey = new LinkedHashMap<>();
  private final List<Candidate> nearest;
  private final List<Candidate> best;
  private final List<Candidate> ranked;
  private final Map<String, Model> models = new LinkedHashMap<>();

  Decision(FinishedRun run) {
    this.run = run;
    swept = new Settings(run);
    objectives = ReportedObjective.of(run);
    boolean isLake = run.parts().size() > 1;
    aims =
        Stream.concat(
                objectives.stream(),
                run.headlines(HEADLINES).stream()
                    .filter(metric -> !isObjective(metric))
                    .map(
                        metric ->
                            isLake && !run.isLean() && metric.equals(BREADTH)
                                ? "lowest_ssb_to_unfished"
                                : metric)
                    .limit(MOST_HEADLINES)
                    .map(metric -> ReportedObjective.ofMetric(run, metric, "")))
            .toList();
    Set<List<String>> seen = new HashSet<>();
    Set<String> labels = new HashSet<>();
    Set<String> settings = new HashSet<>();
    run.forEachRow(
        "pooled",
        row -> {
          Key key = keyOf(row.text("scenario"), row);
          settings.add(key.setting());
          // A procedure is the same at every setting of another's parameters.
          if (seen.add(
              Stream.concat(Stream.of("procedure"), swept.pathsOf(key.procedure()).stream())
                  .map(row::text)
                  .toList())) {
            String words = swept.procedure(row, key.procedure());
            String label = labels.add(words) ? words : words + " (" + key.setting() + ")";
            byKey.put(
                key,
                new Candidate(
                    label, key.procedure(), key.setting(), outcomes(row), new HashMap<>()));
          }
        });
    if (byKey.isEmpty()) {
      throw new InputException(run.file("pooled") + ": expected a row for each procedure");
    }
    readVerdicts(row -> candidateOf(row.text("scenario"), row).map(Candidate::weighted));
    List<Candidate> sorted =
        byKey.values().stream()
            .sorted(
                Comparator.<Candidate>comparingInt(each -> Candidate.failed(each.weighted()).size())
                    .thenComparingDouble(this::miss)
                    .thenComparingDouble(each -> -meritOnGoal(each)))
            .toList();
    nearest = sorted.stream().filter(each -> missesAlike(each, sorted.get(0))).toList();
    List<Candidate> left = nearest;
    for (int goal : goals()) {
      left = bestOn(goal, left);
    }
    best = left;
    ranked = Stream.concat(best.stream(), sorted.stream()).distinct().toList();
    if (run.count("scenarios") / settings.size() <= MOST_MODELS) {
      readModels();
    }
  }

  private boolean isObjective(String metric) {
    return objectives.stream()
        .anyMatch(aim -> aim.metric().equals(metric) && aim.stock().isEmpty());
  }

  private Key keyOf(String setting, ResultRows row) {
    return new Key(setting, row.position("procedure", run.procedures()));
  }

  private Optional<Candidate> candidateOf(String setting, ResultRows row) {
    return Optional.ofNullable(byKey.get(keyOf(setting, row)));
  }

  /** The same for all candidates if there is no goal. */
  private double meritOnGoal(Candidate candidate) {
    return goals().stream()
        .limit(1)
        .mapToDouble(aim -> aims.get(aim).merit(candidate.weighted()[aim].value()))
        .sum();
  }

  private Candidate.Outcome[] outcomes(ResultRows row) {
    return aims.stream()
        .map(aim -> Candidate.Outcome.of(row, aim.metric()))
        .toArray(Candidate.Outcome[]::new);
  }

  /**
   * The sum of a candidate's distances past the bounds that it fails, each as a share of its level.
   */
  private double miss(Candidate candidate) {
    return Candidate.failed(candidate.weighted()).stream()
        .mapToDouble(at -> aims.get(at).miss(candidate.weighted()[at].value()))
        .sum();
  }

  private void readVerdicts(Function<ResultRows, Optional<Candidate.Outcome[]>> find) {
    List<String> names = objectives.stream().map(ReportedObjective::name).toList();
    Consumer<ResultRows> keep =
        row ->
            find.apply(row).ifPresent(all -> all[row.position("objective", names)] = verdict(row));
    if (!names.isEmpty()) {
      run.ofStock("").forEachRow("objectives", keep);
    }
  }

  private static Candidate.Outcome verdict(ResultRows row) {
    return new Candidate.Outcome(
        row.number("value"), row.number("se"), row.number("met") != 0, row.number("in_doubt") == 1);
  }

  private void readModels() {
    Set<String> settings = shown().stream().map(Candidate::setting).collect(Collectors.toSet());
    Map<String, Place> places = new HashMap<>();
    run.forEachRow(
        "reference_set",
        row -> {
          if (settings.contains(row.text("pool"))) {
            places.put(
                row.text("scenario"),
                new Place(row.text("operating_model"), row.text("pool"), row.number("weight")));
          }
        });
    Function<ResultRows, String> modelOf =
        row -> Objects.requireNonNull(places.get(row.text("scenario"))).model();
    Function<ResultRows, Optional<Candidate>> owner =
        row ->
            Optional.ofNullable(places.get(row.text("scenario")))
                .flatMap(place -> candidateOf(place.setting(), row))
                .filter(shown()::contains);
    run.forEachRow(
        "summary",
        places.keySet(),
        row -> {
          Place place = Objects.requireNonNull(places.get(row.text("scenario")));
          models.computeIfAbsent(
              place.model(),
              name ->
                  new Model(
                      name,
                      StringUtils.defaultIfEmpty(swept.model(row), name),
                      place.weight(),
                      row.text("scenario")));
          owner.apply(row).ifPresent(each -> each.byModel().put(place.model(), outcomes(row)));
        });
    long expected = places.values().stream().map(Place::model).distinct().count();
    if (models.isEmpty()
        || shown().stream().anyMatch(candidate -> candidate.byModel().size() < expected)) {
      throw new InputException(
          run.file("reference_set") + ": expected a row for each scenario of summary.csv");
    }
    readVerdicts(row -> owner.apply(row).map(each -> each.in(modelOf.apply(row))));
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

  /** Whether a candidate can pass or fail. */
  boolean isBounded() {
    return objectives.stream().anyMatch(ReportedObjective::isBound);
  }

  /** The positions of the objectives that rank the candidates. Each breaks the ties before it. */
  List<Integer> goals() {
    return IntStream.range(0, objectives.size())
        .filter(aim -> !objectives.get(aim).isBound())
        .boxed()
        .toList();
  }

  /** Those that meet every bound, best first, and then the rest, nearest first. */
  List<Candidate> ranked() {
    return ranked;
  }

  /** Those that miss the bounds by no more than the first does. */
  List<Candidate> nearest() {
    return nearest;
  }

  private boolean missesAlike(Candidate one, Candidate other) {
    return Candidate.failed(one.weighted()).size() == Candidate.failed(other.weighted()).size()
        && areEqual(miss(one), miss(other));
  }

  /** The first candidate, and any that the objectives do not set apart from it. */
  List<Candidate> best() {
    return best;
  }

  /** Those of some candidates that none of the others beats on an aim. */
  List<Candidate> bestOn(int aim, List<Candidate> among) {
    ToDoubleFunction<Candidate> merit = each -> aims.get(aim).merit(each.weighted()[aim].value());
    double most = among.stream().mapToDouble(merit).max().orElse(Double.NaN);
    return among.stream().filter(each -> areEqual(merit.applyAsDouble(each), most)).toList();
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
        among, Comparator.comparingDouble(model -> merit(candidate, aim, model)));
  }

  /** The most by which a candidate falls short of the best that is shown, in any one model. */
  double regret(Candidate candidate, int aim, List<Model> among) {
    ToDoubleFunction<Model> best =
        model -> shown().stream().mapToDouble(each -> merit(each, aim, model)).max().orElseThrow();
    return among.stream()
        .mapToDouble(model -> best.applyAsDouble(model) - merit(candidate, aim, model))
        .max()
        .orElse(Double.NaN);
  }

  private double merit(Candidate candidate, int aim, Model model) {
    return aims.get(aim).merit(candidate.in(model.name())[aim].value());
  }
}
