package org.yearclass.metrics;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.yearclass.core.keys.Keys;
import org.yearclass.files.input.Suggestions;

/**
 * The metric columns of an experiment, the same in all its scenarios: every metric over the main
 * period, then over each named one.
 *
 * @param fleets the fleets of all its stocks
 * @param periods the names of the further periods
 * @param forcedFailures whether any stock has a forced run of failed year classes
 * @param optional the optional scopes that any of its stocks asks for
 * @param stocks the names of a lake's stocks; none for a single stock
 * @param custom the user's own statistics
 * @param only the names of the only columns of a lean run; none for a run that has them all
 */
public record MetricColumns(
    List<String> fleets,
    List<String> periods,
    boolean forcedFailures,
    List<Scope> optional,
    List<String> stocks,
    List<CustomMetric> custom,
    List<String> only) {

  /** What stands for a whole lake in the column {@code stock}. */
  public static final String LAKE = "lake";

  /** The metrics that findings and tuning rest on, which even a lean run keeps watch on. */
  public static final List<String> WATCHED =
      List.of(
          "mean_yield",
          "assessment_failure_rate",
          "runaway_rate",
          "rejection_rate",
          "rule_failure_rate",
          "constraint_failure_rate",
          "out_of_fish_rate",
          "out_of_effort_rate",
          "assessment_bias",
          "unit_assessment_bias",
          "fishable_bias",
          "spr_bias",
          "f_bias",
          "z_bias",
          "f_msy_bias",
          "ssb_msy_bias",
          "unfished_ssb_bias");

  /** The series of {@code below_limit}, which is the first of every run. */
  static final String RISK = "risk3";

  private static final List<Metric> OF_EVERY_RUN =
      Stream.of(
              Metrics.ofYield(),
              Metrics.ofStock(),
              Metrics.ofAssessment(),
              StabilityMetrics.ofAgeStructure(),
              Metrics.ofMishaps())
          .flatMap(List::stream)
          .toList();
  private static final List<Metric> OF_FAILURES = StabilityMetrics.ofFailedYearClasses();
  private static final List<Metric> OF_STEADY_STATE = StabilityMetrics.ofSteadyState();

  /** With the built-in metrics alone, and all of them. */
  public MetricColumns(
      List<String> fleets,
      List<String> periods,
      boolean forcedFailures,
      List<Scope> optional,
      List<String> stocks) {
    this(fleets, periods, forcedFailures, optional, stocks, List.of(), List.of());
  }

  /**
   * One metric over one period.
   *
   * @param name the column's name
   * @param label its name in a figure
   * @param metric the metric
   * @param period 0 for the main period, then the position among the named ones from 1
   * @param part its position among the {@link #parts()}
   * @param inTable its heading in the rows of that part
   */
  public record Column(
      String name, String label, Metric metric, int period, int part, String inTable) {
    Column(String name, String label, Metric metric, int period) {
      this(name, label, metric, period, 0, name);
    }
  }

  /** The name of a column's period; empty for the main one. */
  public String periodOf(Column column) {
    return column.period == 0 ? "" : periods.get(column.period - 1);
  }

  /** The user's statistic behind a column, if it is one. */
  public Optional<CustomMetric> customOf(Column column) {
    return custom.stream().filter(each -> each.name().equals(column.metric.name())).findFirst();
  }

  /** What the experiment records of every year. */
  public RecordedColumns recorded() {
    RecordedColumns all = everything();
    if (!lean()) {
      return all;
    }
    Set<Variable> read = EnumSet.noneOf(Variable.class);
    columns().forEach(column -> read.addAll(column.metric.reads()));
    return all.leanFor(read);
  }

  private RecordedColumns everything() {
    return new RecordedColumns(
        fleets, stocks, optional, custom.stream().anyMatch(CustomMetric::looksBack));
  }

  /** Whether it has only some of the metrics, and no tables by year or age. */
  public boolean lean() {
    return !only.isEmpty();
  }

  /** The same with only the columns of some names, or with all if there are none. */
  public MetricColumns keeping(List<String> names) {
    return new MetricColumns(fleets, periods, forcedFailures, optional, stocks, custom, names);
  }

  /**
   * The same under {@code metrics.only}. A metric's own name stands for all its periods.
   *
   * @param judged the columns of the objectives
   * @throws InvalidParameterException with no key
   */
  public MetricColumns narrowedTo(List<String> listed, List<Column> judged) {
    List<Column> all = columns();
    List<String> names = all.stream().map(Column::name).toList();
    for (String name : listed) {
      Keys.require(
          names.contains(name), "", "there is no metric " + name + Suggestions.hint(name, names));
    }
    boolean picksCustom =
        all.stream().anyMatch(column -> column.metric.isCustom() && listed.contains(column.name));
    return keeping(
        all.stream()
            .filter(
                column ->
                    listed.contains(column.name)
                        || listed.contains(column.metric.name())
                        || (column.metric.isCustom() && !picksCustom)
                        || judged.stream().anyMatch(each -> each.inTable.equals(column.name)))
            .map(Column::name)
            .toList());
  }

  /**
   * The parts of the results: a whole lake and then its stocks, or one without a name for a single
   * stock.
   */
  public List<String> parts() {
    return stocks.isEmpty()
        ? List.of("")
        : Stream.concat(Stream.of(LAKE), stocks.stream()).toList();
  }

  /**
   * The columns of each part in turn, as objectives name them: {@code risk3} for the first part,
   * and {@code risk3 of north} for another.
   */
  public List<Column> ofAllParts() {
    List<Column> own = columns();
    List<Column> all = new ArrayList<>(own);
    for (int stock = 0; stock < stocks.size(); stock++) {
      for (Column column : own) {
        all.add(
            new Column(
                column.name + " of " + stocks.get(stock),
                column.label + ", " + stocks.get(stock),
                column.metric,
                column.period,
                stock + 1,
                column.name));
      }
    }
    return all;
  }

  /** The columns, in order. */
  public List<Column> columns() {
    List<Metric> metrics = metrics();
    List<Column> columns = new ArrayList<>();
    metrics.forEach(metric -> columns.add(new Column(metric.name(), metric.label(), metric, 0)));
    OF_STEADY_STATE.forEach(
        metric -> columns.add(new Column(metric.name(), metric.label(), metric, 0)));
    for (int period = 0; period < periods.size(); period++) {
      String name = periods.get(period);
      for (Metric metric : metrics) {
        columns.add(
            new Column(
                metric.name() + "_" + name,
                metric.label() + " (" + name + ")",
                metric,
                period + 1));
      }
    }
    columns.removeIf(column -> lean() && !only.contains(column.name));
    return columns;
  }

  /** All that have periods. */
  private List<Metric> metrics() {
    RecordedColumns recorded = everything();
    List<Metric> metrics = new ArrayList<>(OF_EVERY_RUN);
    if (forcedFailures) {
      metrics.addAll(OF_FAILURES);
    }
    recorded.of(Variable.YIELD_FLEET).forEach(fleet -> metrics.add(Metrics.fleetYield(fleet)));
    recorded.all().stream()
        .filter(column -> column.variable().scope().isOptional())
        .forEach(column -> metrics.add(Metrics.ofOptional(column.variable())));
    if (optional.contains(Scope.DIAGNOSTICS)) {
      metrics.add(Metrics.ofRejections());
    }
    if (recorded.isLake()) {
      metrics.addAll(MetricsOfLakes.of(recorded));
    }
    custom.forEach(each -> metrics.add(each.metric(recorded)));
    return metrics;
  }

  /** Those of the {@link #WATCHED} that a lean run measures apart from its columns. */
  public List<Column> watched() {
    return !lean()
        ? List.of()
        : metrics().stream()
            .filter(
                metric ->
                    !metric.isCustom()
                        && WATCHED.contains(metric.name())
                        && !only.contains(metric.name()))
            .map(metric -> new Column(metric.name(), metric.label(), metric, 0))
            .toList();
  }

  /** The metrics, by name, whose single values are kept as a series. */
  public static List<String> series(List<Column> columns) {
    return Stream.concat(
            Stream.of(RISK),
            columns.stream()
                .map(Column::metric)
                .filter(metric -> metric.summing().isOfSeries())
                .map(Metric::name))
        .distinct()
        .toList();
  }

  /** Whether any of some columns is of the steady state, which takes trials of its own. */
  public static boolean needPulses(List<Column> columns) {
    return columns.stream().anyMatch(column -> OF_STEADY_STATE.contains(column.metric));
  }

  /** Whether any is of forced failures, for which each replicate is lived twice. */
  public static boolean needTwin(List<Column> columns) {
    return columns.stream().anyMatch(column -> OF_FAILURES.contains(column.metric));
  }

  /** Whether any is of variation about a trend, which takes a run without noise. */
  public static boolean needTrends(List<Column> columns) {
    return columns.stream()
        .anyMatch(column -> StabilityMetrics.ABOUT_TRENDS.contains(column.metric));
  }

  /** The desirable direction of a variable: that of its mean. */
  static Metric.Better betterOf(Variable variable) {
    return switch (variable) {
      case BIOMASS, SPAWNING_OUTPUT, TAC, SSB_TO_DYNAMIC_UNFISHED -> Metric.Better.HIGHER;
      case BELOW_LIMIT -> Metric.Better.LOWER;
      default ->
          OF_EVERY_RUN.stream()
              .filter(metric -> metric.name().replace("mean_", "").equals(variable.column()))
              .map(Metric::better)
              .findFirst()
              .orElse(Metric.Better.NONE);
    };
  }

  /** A name that two columns of the summary would share, as a fleet and a period of one name do. */
  public Optional<String> clash() {
    Set<String> seen = new HashSet<>();
    return columns().stream()
        .flatMap(column -> Stream.of(column.name(), column.name() + "_se"))
        .filter(name -> !seen.add(name))
        .findFirst();
  }
}
