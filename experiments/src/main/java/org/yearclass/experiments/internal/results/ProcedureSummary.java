package org.yearclass.experiments.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.experiments.internal.pulse.PulseResponse;
import org.yearclass.experiments.internal.simulation.Block;
import org.yearclass.experiments.internal.simulation.PairwiseSums;
import org.yearclass.experiments.internal.simulation.ProcedureBlock;
import org.yearclass.experiments.metrics.AgeRows;
import org.yearclass.experiments.metrics.Metric;
import org.yearclass.experiments.metrics.MetricColumns;
import org.yearclass.experiments.metrics.MetricValue;
import org.yearclass.experiments.metrics.Span;
import org.yearclass.experiments.metrics.Variable;
import org.yearclass.files.output.Column;
import org.yearclass.files.output.TableWriter;

/** One procedure in one scenario, summed up over its blocks, which must come in order. */
public final class ProcedureSummary {
  private final List<MetricColumns.Column> columns;
  private final Block.Shape shape;
  private final Moments[] moments;
  private final YearlySummary yearly;
  private @Nullable PairwiseSums ageShares;
  private double[] firstAgeShares = {};
  private PulseResponse response = PulseResponse.ABSENT;

  public ProcedureSummary(List<MetricColumns.Column> columns, Block.Shape shape) {
    this.columns = columns;
    this.shape = shape;
    moments = new Moments[columns.size()];
    Arrays.setAll(moments, column -> new Moments());
    yearly = new YearlySummary(shape.years(), shape.yearly().size(), shape.replicates());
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

  /** Takes the next block. */
  public void add(ProcedureBlock block) {
    double[] metrics = block.metrics();
    for (int row = 0; row < metrics.length; row += moments.length) {
      for (int column = 0; column < moments.length; column++) {
        moments[column].add(metrics[row + column]);
      }
    }
    yearly.add(block.yearly());
    if (ageShares == null) {
      ageShares = new PairwiseSums(block.ageShareSums().length);
      firstAgeShares = block.firstAgeShares();
      response = block.response();
    }
    ageShares.add(block.ageShareSums());
  }

  /** Every metric, once all blocks are in. */
  List<MetricValue> metrics() {
    return IntStream.range(0, moments.length).mapToObj(this::metric).toList();
  }

  MetricValue metric(int column) {
    Metric.Summing summing = columns.get(column).metric().summing();
    return switch (summing) {
      case MEAN, TOTAL -> moments[column].as(summing);
      case WORST_YEAR -> worstYear(shape.periods().get(columns.get(column).period()));
      case STEADY_STATE -> steadyState(columns.get(column).name());
    };
  }

  /** It has no Monte Carlo error. */
  private MetricValue steadyState(String name) {
    double value = response.measures()[StabilityTables.MEASURES.indexOf(name)];
    return new MetricValue(value, Double.isNaN(value) ? Double.NaN : 0);
  }

  /** The error is that of the worst year's own share. */
  private MetricValue worstYear(Span period) {
    double most = 0;
    for (int year = period.start(); year < period.end(); year++) {
      most = Math.max(most, yearly.total(year, shape.yearly().indexOf(Variable.BELOW_LIMIT)));
    }
    double share = most / shape.replicates();
    return new MetricValue(share, Math.sqrt(share * (1 - share) / (shape.replicates() - 1)));
  }

  /** The replicates in which the metric of a column is undefined. */
  long undefined(int column) {
    return columns.get(column).metric().summing().isByReplicate() ? moments[column].undefined() : 0;
  }

  YearlySummary yearly() {
    return yearly;
  }

  /** {@link AgeRows#shares()}, summed over the replicates. */
  double[] ageShareSums() {
    return Objects.requireNonNull(ageShares).total();
  }

  /** The same of the first replicate alone. */
  double[] firstAgeShares() {
    return firstAgeShares;
  }

  PulseResponse response() {
    return response;
  }
}
