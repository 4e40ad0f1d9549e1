package org.yearclass.experiments.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.yearclass.experiments.internal.simulation.Block;
import org.yearclass.experiments.internal.simulation.Digits;
import org.yearclass.experiments.internal.simulation.ProcedureBlock;
import org.yearclass.experiments.internal.simulation.Series;
import org.yearclass.files.output.Column;
import org.yearclass.files.output.TableWriter;
import org.yearclass.metrics.Metric;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.metrics.MetricValue;
import org.yearclass.metrics.Span;

/**
 * The metrics of one procedure, in one scenario or over the weighted scenarios of a reference set.
 * Blocks must come in order, and all before any result is asked for, unless {@link #pauseAt} is.
 */
public final class MetricSums implements AutoCloseable {
  /** Stands for the metrics themselves among the positions of the series. */
  private static final int METRICS = -1;

  private final List<MetricColumns.Column> columns;
  private final List<MetricColumns.Column> watchedColumns;
  private final List<String> seriesNames;
  private final Block.Shape shape;
  private final ReplicateMeans means;
  private final ReplicateMeans watched;

  // By the position of a series: its means by year, or else its values.
  private final Map<Integer, ReplicateMeans> yearly = new HashMap<>();
  private final Map<Integer, Logged> logs = new HashMap<>();
  private final Map<Integer, Quantile> quantiles = new HashMap<>();

  private final ReplicateMeans steady = new ReplicateMeans(StabilityTables.MEASURES.size());
  private final boolean[] unsteady = new boolean[StabilityTables.MEASURES.size()];

  /** By series, the weighted rows of each block; null unless they were asked for. */
  private @Nullable Map<Integer, List<double[]>> kept;

  private int replicates;

  private record Logged(SeriesLog log, int width, double level) {}

  /**
   * Takes the shape that all the scenarios share.
   *
   * @param watched see {@link MetricColumns#watched()}
   */
  public MetricSums(
      List<MetricColumns.Column> columns, List<MetricColumns.Column> watched, Block.Shape shape) {
    this.columns = columns;
    this.shape = shape;
    replicates = shape.replicates();
    watchedColumns = watched;
    seriesNames = MetricColumns.series(columns);
    means = new ReplicateMeans(columns.size());
    this.watched = new ReplicateMeans(watched.size());
  }

  /** Each metric's column, followed by that of its Monte Carlo error. */
  public static List<Column> tableColumns(List<MetricColumns.Column> metrics) {
    return metrics.stream()
        .flatMap(metric -> Stream.of(metric.name(), metric.name() + "_se"))
        .map(Column::number)
        .toList();
  }

  /** Writes the cells of those columns. */
  public static TableWriter write(List<MetricValue> metrics, TableWriter table) {
    metrics.forEach(metric -> table.number(metric.value()).number(metric.standardError()));
    return table;
  }

  /** Takes one scenario's part of the current block of replicates. The weights sum to 1. */
  public void add(ProcedureBlock part, double weight) {
    take(part, weight, (sums, rows) -> sums.add(rows, weight));
  }

  /**
   * Ends a block, once every scenario's part is in; gives its weighted metrics by replicate and
   * column.
   */
  public double[] endBlock() {
    logs.values().forEach(each -> each.log().endBlock());
    yearly.forEach((position, sums) -> keep(position, sums.endBlock()));
    watched.endBlock();
    steady.endBlock();
    return keep(METRICS, means.endBlock());
  }

  /** Has the results be those of the first replicates, which are all in. More may follow. */
  public void pauseAt(int first) {
    replicates = first;
    quantiles.clear();
  }

  private double[] keep(int series, double[] rows) {
    if (kept != null) {
      kept.computeIfAbsent(series, first -> new ArrayList<>()).add(rows.clone());
    }
    return rows;
  }

  /** Has every later {@link #endBlock} keep its replicates, for {@link #byReplicate}. */
  public void keepReplicates() {
    kept = new HashMap<>();
  }

  /**
   * By replicate, numbers whose mean errs as a metric does, and which can so be paired with those
   * of another metric or procedure.
   */
  public double[] byReplicate(int column) {
    Metric metric = columns.get(column).metric();
    return switch (metric.summing()) {
      case MEAN -> keptColumn(METRICS, column);
      case TOTAL -> MathArrays.scale(shape.replicates(), keptColumn(METRICS, column));
      case HIGHEST_YEAR, LOWEST_YEAR ->
          keptColumn(seriesNames.indexOf(metric.name()), extremeYearOf(column));
      case QUANTILE, QUANTILE_OF_REPLICATES -> {
        DoubleStream.Builder all = DoubleStream.builder();
        quantile(column)
            .pulls()
            .ifPresent(
                pulls -> pulls.forEachRemaining(block -> DoubleStream.of(block).forEach(all)));
        yield Arrays.copyOf(all.build().toArray(), shape.replicates());
      }
      case STEADY_STATE -> new double[shape.replicates()];
    };
  }

  private double[] keptColumn(int series, int column) {
    double[] rows =
        Objects.requireNonNull(Objects.requireNonNull(kept).get(series)).stream()
            .flatMapToDouble(DoubleStream::of)
            .toArray();
    int width = rows.length / shape.replicates();
    return IntStream.range(0, shape.replicates())
        .mapToDouble(row -> rows[row * width + column])
        .toArray();
  }

  /** Takes a block of a scenario that stands alone. */
  void addWhole(ProcedureBlock block) {
    take(block, 1, ReplicateMeans::addWhole);
    logs.values().forEach(each -> each.log().endBlock());
  }

  private void take(ProcedureBlock part, double weight, BiConsumer<ReplicateMeans, double[]> add) {
    add.accept(means, part.metrics());
    add.accept(watched, part.watched());
    for (int position = 0; position < part.series().size(); position++) {
      Series series = part.series().get(position);
      if (Double.isNaN(series.level())) {
        double[] values = new double[series.keys().length];
        for (int at = 0; at < values.length; at++) {
          values[at] = Digits.value(series.keys()[at]);
        }
        add.accept(
            yearly.computeIfAbsent(position, first -> new ReplicateMeans(series.width())), values);
      } else {
        logs.computeIfAbsent(
                position, first -> new Logged(new SeriesLog(), series.width(), series.level()))
            .log()
            .add(weight, series.keys());
      }
    }
    // Only a scenario's first block has these.
    double[] measures = part.response().measures();
    add.accept(steady, measures);
    for (int measure = 0; measure < measures.length; measure++) {
      unsteady[measure] |= Double.isNaN(measures[measure]);
    }
  }

  /** Every metric. */
  public List<MetricValue> metrics() {
    return IntStream.range(0, columns.size()).mapToObj(this::metric).toList();
  }

  private MetricValue metric(int column) {
    Metric.Summing summing = columns.get(column).metric().summing();
    return switch (summing) {
      case MEAN, TOTAL -> means.of(column).as(summing);
      case HIGHEST_YEAR, LOWEST_YEAR -> extremeYear(column).as(summing);
      case QUANTILE, QUANTILE_OF_REPLICATES -> quantile(column).value();
      case STEADY_STATE ->
          steadyState(StabilityTables.MEASURES.indexOf(columns.get(column).name()));
    };
  }

  /**
   * One of {@link MetricColumns#WATCHED}, whether it is written or not; NaN if the run has none
   * such.
   */
  public MetricValue watched(String name) {
    if (!MetricColumns.WATCHED.contains(name)) {
      throw new IllegalArgumentException(
          name + " is not watched, so a lean run would lose its finding");
    }
    for (int column = 0; column < watchedColumns.size(); column++) {
      if (watchedColumns.get(column).name().equals(name)) {
        return watched.of(column).as(Metric.Summing.MEAN);
      }
    }
    for (int column = 0; column < columns.size(); column++) {
      if (columns.get(column).name().equals(name)) {
        return metric(column);
      }
    }
    return new MetricValue(Double.NaN, Double.NaN);
  }

  /**
   * It has no Monte Carlo error, and is undefined if any scenario's is, which the others' mean
   * would hide.
   */
  private MetricValue steadyState(int measure) {
    return unsteady[measure]
        ? new MetricValue(Double.NaN, Double.NaN)
        : new MetricValue(steady.of(measure).mean(), 0);
  }

  /**
   * The replicates of the first year with the highest mean, or the lowest; so the error is that
   * year's own.
   */
  private Moments extremeYear(int column) {
    return yearsOf(column).of(extremeYearOf(column));
  }

  private ReplicateMeans yearsOf(int column) {
    return Objects.requireNonNull(
        yearly.get(seriesNames.indexOf(columns.get(column).metric().name())));
  }

  private int extremeYearOf(int column) {
    return extremeYearOf(columns.get(column), shape, yearsOf(column)::of);
  }

  /** The same among any years, counted from 0. */
  static int extremeYearOf(
      MetricColumns.Column metric, Block.Shape shape, IntFunction<Moments> years) {
    int sign = metric.metric().summing() == Metric.Summing.HIGHEST_YEAR ? 1 : -1;
    Span period = shape.periods().get(metric.period());
    int found = period.start();
    for (int year = period.start() + 1; year < period.end(); year++) {
      Moments best = years.apply(found);
      found =
          best.count() == 0 || sign * (years.apply(year).mean() - best.mean()) > 0 ? year : found;
    }
    return found;
  }

  /** That of a column which is one. */
  Quantile quantile(int column) {
    return quantiles.computeIfAbsent(
        column,
        unseen -> {
          MetricColumns.Column metric = columns.get(column);
          Logged values =
              Objects.requireNonNull(logs.get(seriesNames.indexOf(metric.metric().name())));
          Span covered =
              metric.metric().summing() == Metric.Summing.QUANTILE
                  ? shape.periods().get(metric.period())
                  : new Span(metric.period(), metric.period() + 1);
          return new Quantile(values.log(), values.width(), covered, replicates, values.level());
        });
  }

  /** The replicates in which the metric of a column is undefined. */
  long undefined(int column) {
    return switch (columns.get(column).metric().summing()) {
      case MEAN, TOTAL -> means.of(column).undefined();
      case HIGHEST_YEAR, LOWEST_YEAR -> extremeYear(column).undefined();
      case QUANTILE, QUANTILE_OF_REPLICATES -> quantile(column).undefined();
      case STEADY_STATE -> 0;
    };
  }

  /** The share of replicates below the limit, in a year counted from 0. */
  public double risk(int year) {
    return Objects.requireNonNull(yearly.get(0)).of(year).mean();
  }

  MetricValue riskWithError(int year) {
    return Objects.requireNonNull(yearly.get(0)).of(year).as(Metric.Summing.MEAN);
  }

  public Block.Shape shape() {
    return shape;
  }

  /** Frees what the quantiles were taken from. */
  @Override
  public void close() {
    logs.values().forEach(each -> each.log().close());
  }
}
