package org.yearclass.metrics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.yearclass.core.StockOutline;

/** Turns the replicate in a trajectory into a row of metrics, and into series of single values. */
public final class Meter {
  private final Trajectory trajectory;
  private final List<Span> spans;
  private final List<PeriodView> periods;
  private final Map<String, Custom> custom = new LinkedHashMap<>();
  private final DoubleSupplier[] columns;
  private final DoubleSupplier[] watched;

  /** The series that follow that of the risk. */
  private final List<Custom> series;

  private final double[] belowLimit;

  /** One of the user's statistics, in one part of a scenario. */
  private final class Custom {
    final Statistic statistic;
    final FormulaYears formula;
    final BitSet years = new BitSet();
    final double[] byYear = new double[trajectory.years()];
    final double[] byPeriod = new double[spans.size()];
    final double[] defined = new double[byYear.length];

    Custom(Statistic statistic, int firstYear) {
      this.statistic = statistic;
      formula = new FormulaYears(statistic.formula(), trajectory, firstYear);
      Arrays.fill(byYear, Double.NaN);
    }

    double over(Span span) {
      int count = 0;
      for (int year = span.start(); year < span.end(); year++) {
        if (!Double.isNaN(byYear[year])) {
          defined[count++] = byYear[year];
        }
      }
      return Objects.requireNonNullElse(statistic.perReplicate(), Statistic.PerReplicate.MEAN)
          .of(defined, count);
    }

    double[] series() {
      if (statistic.summing() != Metric.Summing.QUANTILE_OF_REPLICATES) {
        return byYear;
      }
      Arrays.setAll(byPeriod, period -> over(spans.get(period)));
      return byPeriod;
    }
  }

  /**
   * Measures one part of a scenario's results.
   *
   * @param watched see {@link MetricColumns#watched()}
   * @param outline that of any of the scenario's stocks
   */
  public Meter(
      List<MetricColumns.Column> columns,
      List<MetricColumns.Column> watched,
      MetricSettings settings,
      StockOutline outline,
      Trajectory trajectory) {
    this.trajectory = trajectory;
    spans = settings.spans(outline);
    periods = spans.stream().map(span -> new PeriodView(trajectory, span)).toList();
    for (MetricColumns.Column column : columns) {
      if (column.metric().isCustom()) {
        Custom own =
            custom.computeIfAbsent(
                column.metric().name(),
                name ->
                    new Custom(
                        Objects.requireNonNull(settings.custom().get(name)), outline.firstYear()));
        Span span = spans.get(column.period());
        own.years.set(span.start(), span.end(), hasValue(column.metric()));
      }
    }
    this.columns = columns.stream().map(this::measure).toArray(DoubleSupplier[]::new);
    this.watched = watched.stream().map(this::measure).toArray(DoubleSupplier[]::new);
    series =
        MetricColumns.series(columns).stream()
            .skip(1)
            .map(name -> Objects.requireNonNull(custom.get(name)))
            .toList();
    belowLimit = new double[trajectory.years()];
  }

  private boolean hasValue(Metric metric) {
    return !trajectory.isWholeLake() || MetricsOfLakes.describesWhole(metric);
  }

  private DoubleSupplier measure(MetricColumns.Column column) {
    Metric metric = column.metric();
    if (!hasValue(metric) || !metric.summing().isByReplicate()) {
      return () -> Double.NaN;
    }
    if (metric.isCustom()) {
      Custom own = Objects.requireNonNull(custom.get(metric.name()));
      Span span = spans.get(column.period());
      return () -> own.over(span);
    }
    PeriodView period = periods.get(column.period());
    return () -> metric.measure().applyAsDouble(period);
  }

  /** The number of columns. */
  public int width() {
    return columns.length;
  }

  /** The number of those that are watched beside them. */
  public int watchedWidth() {
    return watched.length;
  }

  /** Takes the replicate that the trajectory now holds, and writes its row from an offset on. */
  public void measure(double[] rows, int offset) {
    periods.forEach(PeriodView::refresh);
    for (Custom own : custom.values()) {
      own.formula.evaluate(own.years, own.byYear);
    }
    write(columns, rows, offset);
  }

  /** After that, writes its watched metrics. */
  public void watch(double[] rows, int offset) {
    write(watched, rows, offset);
  }

  private static void write(DoubleSupplier[] measures, double[] rows, int offset) {
    for (int i = 0; i < measures.length; i++) {
      rows[offset + i] = measures[i].getAsDouble();
    }
  }

  /** The number of {@link MetricColumns#series}. */
  public int seriesCount() {
    return 1 + series.size();
  }

  /** The level of a series' quantile; NaN if none is taken of it. */
  public double level(int position) {
    return position == 0 ? Double.NaN : series.get(position - 1).statistic.level();
  }

  /**
   * A series of the replicate that was last measured: by year, or by period for a quantile of
   * replicates. The array is reused.
   */
  public double[] series(int position) {
    if (position > 0) {
      return series.get(position - 1).series();
    }
    Arrays.setAll(belowLimit, year -> trajectory.at(year, Variable.BELOW_LIMIT));
    return belowLimit;
  }
}
