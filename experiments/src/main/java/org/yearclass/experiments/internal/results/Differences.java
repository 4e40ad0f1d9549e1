package org.yearclass.experiments.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.output.Column;
import org.yearclass.files.output.TableWriter;
import org.yearclass.metrics.Metric;
import org.yearclass.metrics.MetricColumns;

/**
 * Writes differences.csv: each metric of one procedure minus that of another, replicate by
 * replicate. Both met the same good and bad years, so most of the noise cancels.
 */
final class Differences {
  /** The normal quantiles for a two-sided 5% test and for 80% power, summed. */
  private static final double TEST_AND_POWER = 1.959964 + 0.841621;

  private static final double ROUNDING = 1e-10;

  private final List<String> procedures;
  private final List<MetricColumns.Column> columns;
  private final List<Pair> pairs;
  private final Map<Long, Double> tQuantiles = new HashMap<>();
  private final TableWriter table;

  private record Pair(int procedure, int baseline, ReplicateMeans means) {
    /** By replicate and column. */
    double[] differences(List<double[]> parts) {
      double[] own = parts.get(procedure);
      double[] other = parts.get(baseline);
      double[] rows = new double[own.length];
      Arrays.setAll(rows, at -> difference(own[at], other[at]));
      return rows;
    }
  }

  /** Compares the procedures with one another, or with a baseline. */
  static Differences ofProcedures(
      OpenTables tables,
      List<String> procedures,
      @Nullable String baseline,
      List<MetricColumns.Column> columns) {
    List<Pair> pairs = new ArrayList<>();
    for (int against = 0; against < procedures.size(); against++) {
      for (int procedure = 0; procedure < procedures.size(); procedure++) {
        if (baseline == null
            ? procedure > against
            : procedure != against && procedures.get(against).equals(baseline)) {
          pairs.add(new Pair(procedure, against, new ReplicateMeans(columns.size())));
        }
      }
    }
    return new Differences(open(tables, "differences.csv", "baseline"), procedures, pairs, columns);
  }

  /** Compares each procedure in one scenario with itself in another, whose results follow. */
  static Differences ofScenarios(
      OpenTables tables, List<String> procedures, List<MetricColumns.Column> columns) {
    List<Pair> pairs =
        IntStream.range(0, procedures.size())
            .mapToObj(
                each ->
                    new Pair(each, procedures.size() + each, new ReplicateMeans(columns.size())))
            .toList();
    return new Differences(
        open(tables, "scenario_differences.csv", "baseline_scenario"), procedures, pairs, columns);
  }

  private Differences(
      TableWriter table,
      List<String> procedures,
      List<Pair> pairs,
      List<MetricColumns.Column> columns) {
    this.table = table;
    this.procedures = procedures;
    this.pairs = pairs;
    this.columns = columns;
  }

  private static TableWriter open(OpenTables tables, String file, String baseline) {
    return tables.byProcedure(
        file,
        Stream.of(
            Column.text(baseline),
            Column.text("metric"),
            Column.number("difference"),
            Column.number("se"),
            Column.number("lower"),
            Column.number("upper"),
            Column.flag("distinguishable"),
            Column.number("replicates_needed")));
  }

  /** Takes the metrics, by replicate and column, of the same replicates of every procedure. */
  void add(List<double[]> parts) {
    pairs.forEach(pair -> pair.means().addWhole(pair.differences(parts)));
  }

  /** The same for one of the weighted scenarios of a block, which are each paired apart. */
  void add(List<double[]> parts, double weight) {
    pairs.forEach(pair -> pair.means().add(pair.differences(parts), weight));
  }

  /** Ends such a block, once every scenario's part is in. */
  void endBlock() {
    pairs.forEach(pair -> pair.means().endBlock());
  }

  /** F is solved to about 12 digits, and what lies past them must not tell two procedures apart. */
  private static double difference(double own, double other) {
    return Math.abs(own - other) <= ROUNDING * Math.abs(other) ? 0 : own - other;
  }

  /** A quantile has no value by replicate, so what is paired is how far each pulls it. */
  private void addQuantile(int column, List<MetricSums> results) {
    List<Optional<Iterator<double[]>>> pulls =
        results.stream().map(each -> each.quantile(column).pulls()).toList();
    while (pulls.stream().flatMap(Optional::stream).anyMatch(Iterator::hasNext)) {
      List<double[]> block =
          pulls.stream().map(each -> each.map(Iterator::next).orElse(new double[0])).toList();
      for (Pair pair : pairs) {
        double[] own = block.get(pair.procedure());
        double[] other = block.get(pair.baseline());
        for (int replicate = 0; replicate < Math.min(own.length, other.length); replicate++) {
          pair.means().of(column).add(own[replicate] - other[replicate]);
        }
      }
    }
  }

  /** Writes a scenario's rows, given the results of each procedure, and starts on the next. */
  void write(RowKey key, List<MetricSums> results) {
    write(key, results, any -> true, procedures::get);
  }

  /** The same for some procedures only, given what to call each baseline. */
  void write(
      RowKey key, List<MetricSums> results, IntPredicate wanted, IntFunction<String> baselines) {
    for (int column = 0; !pairs.isEmpty() && column < columns.size(); column++) {
      if (columns.get(column).metric().summing().isQuantile()) {
        addQuantile(column, results);
      }
    }
    for (Pair pair : pairs) {
      for (int column = 0; column < columns.size(); column++) {
        Moments moments = pair.means().of(column);
        if (moments.count() > 0 && wanted.test(pair.procedure())) {
          key.begin(table, procedures.get(pair.procedure()))
              .text(baselines.apply(pair.baseline()))
              .text(columns.get(column).name());
          Metric.Summing summing = columns.get(column).metric().summing();
          double mean =
              summing.isQuantile()
                  ? results.get(pair.procedure()).quantile(column).value().value()
                      - results.get(pair.baseline()).quantile(column).value().value()
                  : moments.mean();
          write(mean, moments, summing == Metric.Summing.TOTAL ? (double) moments.count() : 1);
        }
      }
    }
    pairs.forEach(pair -> pair.means().clear());
  }

  private void write(double mean, Moments moments, double scale) {
    double difference = scale * mean;
    double error = scale * moments.standardError();
    double margin =
        moments.count() < 2
            ? Double.NaN
            : error * tQuantiles.computeIfAbsent(moments.count(), Differences::tQuantile);
    // n = (z s / d)^2 for the difference seen; no number of replicates shows a difference of zero.
    double ratio = TEST_AND_POWER * moments.standardDeviation() / mean;
    table
        .number(difference)
        .number(error)
        .number(difference - margin)
        .number(difference + margin)
        .flag(Math.abs(difference) > margin);
    table.number(difference == 0 ? Double.NaN : Math.max(2, Math.ceil(ratio * ratio))).endRow();
  }

  private static double tQuantile(long count) {
    return new TDistribution(null, count - 1.0).inverseCumulativeProbability(0.975);
  }
}
