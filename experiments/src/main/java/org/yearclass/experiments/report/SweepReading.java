package org.yearclass.experiments.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.assessment.classical.Measure;
import org.yearclass.core.RandomStream;
import org.yearclass.core.RandomStreams;
import org.yearclass.experiments.internal.sweeps.InputWords;
import org.yearclass.experiments.internal.sweeps.SweepResults;
import org.yearclass.experiments.internal.sweeps.SweepSpace;
import org.yearclass.experiments.internal.sweeps.SweptInput;
import org.yearclass.experiments.internal.wording.MetricWords;
import org.yearclass.experiments.internal.wording.Years;
import org.yearclass.files.input.InputException;
import org.yearclass.metrics.Metric;
import org.yearclass.metrics.MetricValue;
import org.yearclass.metrics.Objective;
import org.yearclass.metrics.PickedYear;
import org.yearclass.sensitivity.design.Design;
import org.yearclass.sensitivity.design.Estimate;
import org.yearclass.sensitivity.design.Input;
import org.yearclass.sensitivity.design.Outcomes;

/**
 * Reads a finished sweep for its analysis. Of a very large one it takes an even spread of the
 * scenarios, so that time and memory stay flat; counts of failures still use them all.
 */
final class SweepReading implements SweepResults {
  /** With noise as large as the signal, so many give an index to within 0.03. */
  private static final int MOST_SCENARIOS = 32_768;

  private static final int MOST_INPUTS = 100;

  /** The first points of a sample are an even spread only if there are enough of them. */
  private static final int FEWEST_POINTS = 1024;

  /** These come first, after the metrics of the objectives. */
  private static final List<String> FOREMOST =
      List.of("mean_yield", "risk3", "noise_gain", "aav", "ssb_to_unfished", "abi_msy");

  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");

  private final FinishedRun run;

  /** By label, the position in the design of each scenario that is in it. */
  private final Map<String, Integer> kept = new HashMap<>();

  /** By label. The robustness tests have none, and are no part of the design. */
  private final ToDoubleFunction<String> weights;

  private final SweepSpace space;
  private final List<Aim> aims;

  private SweepReading(FinishedRun run) {
    this.run = run;
    int scenarios = run.count("scenarios");
    int points =
        run.isSampled() ? run.manifest().at("/experiment/sample/size").asInt(scenarios) : scenarios;
    weights = run.weights();
    int[] spread = choose(scenarios, Math.max(1, points));
    int[] chosen = IntStream.of(spread).filter(scenario -> weightOf(scenario) > 0).toArray();
    IntStream.of(chosen).forEach(scenario -> kept.put(Integer.toString(scenario + 1), kept.size()));
    List<Input> values = new ArrayList<>();
    List<SweptInput> inputs = readInputs(values);
    Design.Placing placing =
        run.manifest().path("design").asText().equals("latin_hypercube")
            ? Design.Placing.RANDOM
            : run.isSampled() || spread.length < scenarios
                ? Design.Placing.FIXED
                : Design.Placing.GRID;
    Design design =
        new Design(
            values,
            placing,
            IntStream.of(chosen).map(scenario -> scenario % points).toArray(),
            run.manifest().path("own_draws").asBoolean(),
            IntStream.of(chosen).mapToDouble(scenario -> weightOf(scenario)).toArray());
    int weighed =
        (int) IntStream.range(0, scenarios).filter(scenario -> weightOf(scenario) > 0).count();
    space =
        new SweepSpace(
            design, inputs, run.procedures(), weighed, weighed < scenarios || design.isWeighted());
    aims = ReportedObjective.of(run).stream().map(this::aim).toList();
  }

  /** That of a run in which some input varies, and not too many do. */
  static Optional<SweepResults> of(FinishedRun run) {
    return run.axes().isEmpty() || run.axes().size() > MOST_INPUTS || run.count("scenarios") < 2
        ? Optional.empty()
        : Optional.<SweepResults>of(new SweepReading(run))
            .filter(sweep -> !sweep.space().inputs().isEmpty());
  }

  private double weightOf(int scenario) {
    return weights.applyAsDouble(Integer.toString(scenario + 1));
  }

  private int[] choose(int scenarios, int points) {
    int firstPoints = (int) ((long) MOST_SCENARIOS * points / scenarios);
    if (scenarios <= MOST_SCENARIOS || (run.isSampled() && firstPoints >= FEWEST_POINTS)) {
      return IntStream.range(0, scenarios)
          .filter(scenario -> scenario % points < firstPoints)
          .toArray();
    }
    RandomStream random = new RandomStreams(0, 0, 0).process("scenarios to analyse");
    return IntStream.range(0, scenarios)
        .filter(any -> random.nextInt(scenarios) < MOST_SCENARIOS)
        .toArray();
  }

  /** Visits the rows of the design's scenarios, each with its position. */
  private void forEachRow(String table, String stock, ObjIntConsumer<ResultRows> visitor) {
    run.ofStock(stock)
        .forEachRow(
            table,
            kept.keySet(),
            row -> visitor.accept(row, Objects.requireNonNull(kept.get(row.text("scenario")))));
  }

  /** Gives the inputs that vary, and adds their values to a list. */
  private List<SweptInput> readInputs(List<Input> values) {
    List<String> axes = run.axes();
    String[][] cells = new String[axes.size()][kept.size()];
    forEachRow(
        "summary",
        run.stock(),
        (row, at) ->
            IntStream.range(0, cells.length)
                .forEach(axis -> cells[axis][at] = row.text(axes.get(axis))));
    long found = Stream.of(cells[0]).filter(Objects::nonNull).count();
    if (found < kept.size()) {
      throw new InputException(
          run.file("summary")
              + ": expected a row for each of the "
              + run.count("scenarios")
              + " scenarios of manifest.json");
    }
    InputWords words = words(run);
    List<SweptInput> inputs = new ArrayList<>();
    for (int axis = 0; axis < cells.length; axis++) {
      boolean isNumber = Stream.of(cells[axis]).allMatch(NUMBER.asMatchPredicate());
      List<String> names = isNumber ? List.of() : Stream.of(cells[axis]).distinct().toList();
      Input input =
          isNumber
              ? Input.ofNumbers(Stream.of(cells[axis]).mapToDouble(Double::parseDouble).toArray())
              : Input.ofCategories(Stream.of(cells[axis]).mapToDouble(names::indexOf).toArray());
      if (input.size() > 1) {
        JsonNode range = run.manifest().path("experiment").path("sweep").path(axes.get(axis));
        values.add(input);
        inputs.add(words.of(axes.get(axis), range.path("scale").asText().equals("log"), names));
      }
    }
    return inputs;
  }

  /** Names the swept paths of a run, in its units. */
  static InputWords words(FinishedRun run) {
    return new InputWords(run.procedures(), run.words());
  }

  private Measure measure(String name) {
    JsonNode metric = run.metric(name);
    int sign = List.of("lower", "none", "higher").indexOf(metric.path("better").asText("none")) - 1;
    String period = run.inWords(name).period();
    return new Measure(
        name,
        run.inWords(name).heading() + (period.isEmpty() ? "" : " (" + period + ")"),
        metric.path("unit").asText(),
        sign);
  }

  /** Where the scenarios differ in their years, those of the first stand for all. */
  private PickedYear pickedYear(ReportedObjective objective) {
    Years years = run.periods().of(objective.words().period(), "1");
    return run.manifest()
        .path("objectives")
        .valueStream()
        .filter(json -> json.path("name").asText().equals(objective.name()) && json.has("summing"))
        .map(json -> Metric.Summing.valueOf(json.path("summing").asText().toUpperCase(Locale.ROOT)))
        .map(summing -> PickedYear.of(summing, years.to() - years.from() + 1))
        .findFirst()
        .orElse(PickedYear.NONE);
  }

  private Aim aim(ReportedObjective objective) {
    Measure measure = measure(objective.metric());
    Objective.Sense sense = Objective.Sense.in(objective.text());
    DoublePredicate holds = value -> sense.holds(value, objective.level());
    boolean isShare = measure.unit().matches("probability|share of years");
    PickedYear picked = pickedYear(objective);
    Predicate<Estimate> isInDoubt =
        result -> {
          double[] ends =
              new MetricValue(result.value(), result.error())
                  .interval(isShare, run.count("replicates"), picked);
          return !Double.isNaN(result.value())
              && (Double.isNaN(ends[0]) || holds.test(ends[0]) != holds.test(ends[1]));
        };
    String stock = objective.stock().isEmpty() ? run.stock() : objective.stock();
    MetricWords inWords = run.inWords(objective.metric()).ofStock(stock);
    return new Aim(
        objective.name(),
        inWords.during(run.periods().during(inWords.period())).asked(sense, objective.level()),
        stock,
        measure,
        objective.sign(),
        objective.level(),
        holds,
        isInDoubt,
        objective.whyUnjudged());
  }

  @Override
  public SweepSpace space() {
    return space;
  }

  @Override
  public List<String> stocks() {
    return run.parts();
  }

  @Override
  public List<Measure> measures() {
    return Stream.of(
            aims.stream().map(aim -> aim.measure().name()),
            run.headlines(FOREMOST).stream(),
            run.metrics().stream().filter(run::isAsToday))
        .flatMap(names -> names)
        .filter(run.metrics()::contains)
        .distinct()
        .map(this::measure)
        .toList();
  }

  @Override
  public List<Aim> aims() {
    return aims;
  }

  @Override
  public List<List<Outcomes>> read(String stock, List<Measure> measures) {
    List<String> groups =
        IntStream.rangeClosed(1, run.count("jackknife_groups"))
            .mapToObj(Integer::toString)
            .toList();
    List<List<Outcomes>> all =
        measures.stream()
            .map(
                any ->
                    run.procedures().stream()
                        .map(each -> Outcomes.undefined(kept.size(), groups.size()))
                        .toList())
            .toList();
    List<String> errors = measures.stream().map(measure -> measure.name() + "_se").toList();
    forEachRow(
        "summary",
        stock,
        (row, at) -> {
          int procedure = row.position("procedure", run.procedures());
          for (int measure = 0; measure < measures.size(); measure++) {
            Outcomes own = all.get(measure).get(procedure);
            own.values()[at] = row.number(measures.get(measure).name());
            own.errors()[at] = row.number(errors.get(measure));
          }
        });
    if (!groups.isEmpty()) {
      forEachRow(
          "jackknife",
          stock,
          (row, at) -> {
            int procedure = row.position("procedure", run.procedures());
            int group = row.position("left_out", groups);
            for (int measure = 0; measure < measures.size(); measure++) {
              all.get(measure).get(procedure).leftOut().get(group)[at] =
                  row.number(measures.get(measure).name());
            }
          });
    }
    return all;
  }

  @Override
  public Optional<List<BitSet>> collapses(String stock) {
    if (!run.holds("stability")) {
      return Optional.empty();
    }
    List<BitSet> collapses = run.procedures().stream().map(any -> new BitSet()).toList();
    forEachRow(
        "stability",
        stock,
        (row, at) ->
            collapses
                .get(row.position("procedure", run.procedures()))
                .set(at, row.text("reason").startsWith("collapse")));
    return Optional.of(collapses);
  }

  @Override
  public List<Tally> count(String stock, Measure measure, DoublePredicate test) {
    // By the name of a robustness test, or none: the weight that passes, and the whole.
    List<Map<String, double[]>> sums =
        run.procedures().stream().<Map<String, double[]>>map(any -> new LinkedHashMap<>()).toList();
    run.ofStock(stock)
        .forEachRow(
            "summary",
            row -> {
              double weight = weights.applyAsDouble(row.text("scenario"));
              double[] own =
                  sums.get(row.position("procedure", run.procedures()))
                      .computeIfAbsent(
                          weight > 0 ? "" : row.text("named_scenario"), any -> new double[2]);
              double counted = weight > 0 ? weight : 1;
              own[0] += test.test(row.number(measure.name())) ? counted : 0;
              own[1] += counted;
            });
    List<Tally> tallies = new ArrayList<>();
    for (Map<String, double[]> own : sums) {
      Map<String, Double> shares = new LinkedHashMap<>();
      own.forEach((name, sum) -> shares.put(name, sum[0] / sum[1]));
      tallies.add(new Tally(Objects.requireNonNullElse(shares.remove(""), Double.NaN), shares));
    }
    return tallies;
  }

  /** Of some scenarios, the one whose inputs lie nearest to the middle of their ranges. */
  static String central(FinishedRun run, Set<String> among) {
    Map<String, double[]> points = new LinkedHashMap<>();
    run.forEachRow(
        "summary",
        among,
        row ->
            points.put(
                row.text("scenario"),
                run.axes().stream()
                    .mapToDouble(
                        axis -> NUMBER.matcher(row.text(axis)).matches() ? row.number(axis) : 0)
                    .toArray()));
    ToDoubleFunction<double[]> distance =
        point ->
            IntStream.range(0, point.length)
                .map(
                    axis ->
                        points.values().stream()
                            .mapToInt(other -> Double.compare(point[axis], other[axis]))
                            .sum())
                .map(offset -> offset * offset)
                .sum();
    return points.entrySet().stream()
        .min(Comparator.comparingDouble(each -> distance.applyAsDouble(each.getValue())))
        .map(Map.Entry::getKey)
        .orElse("");
  }
}
