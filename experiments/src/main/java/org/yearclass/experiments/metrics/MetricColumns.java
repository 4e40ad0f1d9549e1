package org.yearclass.experiments.metrics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The metric columns of an experiment, the same in all its scenarios: every metric over the main
 * period, then over each named one.
 *
 * @param fleets the fleets of all its stocks
 * @param periods the names of the further periods
 * @param forcedFailures whether any stock has a forced run of failed year classes
 * @param optional the optional scopes that any of its stocks asks for
 * @param stocks the names of a lake's stocks; none for a single stock
 */
public record MetricColumns(
    List<String> fleets,
    List<String> periods,
    boolean forcedFailures,
    List<Scope> optional,
    List<String> stocks) {

  /** What stands for a whole lake in the column {@code stock}. */
  public static final String LAKE = "lake";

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

  /** What the experiment records of every year. */
  public RecordedColumns recorded() {
    return new RecordedColumns(fleets, stocks, optional);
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
    RecordedColumns recorded = recorded();
    List<Metric> metrics = new ArrayList<>(Metrics.ofYield());
    metrics.addAll(Metrics.ofStock());
    metrics.addAll(Metrics.ofAssessment());
    metrics.addAll(StabilityMetrics.ofAgeStructure());
    metrics.addAll(Metrics.ofMishaps());
    if (forcedFailures) {
      metrics.addAll(StabilityMetrics.ofFailedYearClasses());
    }
    recorded.of(Variable.YIELD_FLEET).forEach(fleet -> metrics.add(Metrics.fleetYield(fleet)));
    recorded.all().stream()
        .filter(column -> column.variable().scope().isOptional())
        .forEach(column -> metrics.add(Metrics.ofOptional(column.variable())));
    if (recorded.isLake()) {
      metrics.addAll(MetricsOfLakes.of(recorded));
    }
    List<Column> columns = new ArrayList<>();
    metrics.forEach(metric -> columns.add(new Column(metric.name(), metric.label(), metric, 0)));
    StabilityMetrics.ofSteadyState()
        .forEach(metric -> columns.add(new Column(metric.name(), metric.label(), metric, 0)));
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
    return columns;
  }

  /** A name that two columns of the summary would share, as a fleet and a period of one name do. */
  public Optional<String> clash() {
    Set<String> seen = new HashSet<>();
    return columns().stream()
        .flatMap(column -> Stream.of(column.name(), column.name() + "_se"))
        .filter(name -> !seen.add(name))
        .findFirst();
  }

  /** Measures the replicates that pass through the trajectory of a part. */
  public Meter meter(int part, List<Span> spans, Trajectory trajectory) {
    boolean isWhole = part == 0 && !stocks.isEmpty();
    return new Meter(
        columns().stream()
            .map(
                column ->
                    isWhole && !MetricsOfLakes.describesWhole(column.metric)
                        ? new Column(
                            column.name, column.label, column.metric.withoutValue(), column.period)
                        : column)
            .toList(),
        spans.stream().map(span -> new PeriodView(trajectory, span)).toList());
  }

  /** Turns the replicate in a trajectory into a row of metrics. */
  public static final class Meter {
    private final List<Column> columns;
    private final List<PeriodView> periods;

    private Meter(List<Column> columns, List<PeriodView> periods) {
      this.columns = columns;
      this.periods = periods;
    }

    /** The number of columns. */
    public int width() {
      return columns.size();
    }

    /** Writes the row from an offset on. */
    public void measure(double[] rows, int offset) {
      periods.forEach(PeriodView::refresh);
      for (int i = 0; i < columns.size(); i++) {
        Column column = columns.get(i);
        rows[offset + i] = column.metric().measure().applyAsDouble(periods.get(column.period()));
      }
    }
  }
}
