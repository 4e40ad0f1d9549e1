package org.yearclass.experiments.internal.results;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.output.Column;
import org.yearclass.files.output.TableWriter;
import org.yearclass.metrics.MeasuredIn;
import org.yearclass.metrics.Metric;
import org.yearclass.metrics.MetricValue;
import org.yearclass.metrics.Objective;
import org.yearclass.metrics.Span;

/**
 * Writes years_left_out.csv: for each stretch of years in which risk is not judged, the year with
 * the highest chance of SSB below the limit. A run that leaves none out has no such table.
 */
final class YearsLeftOut {
  private final OpenTables tables;
  private final List<String> procedures;
  private final List<Objective> objectives;
  private @Nullable TableWriter table;

  YearsLeftOut(OpenTables tables, List<String> procedures, List<Objective> objectives) {
    this.tables = tables;
    this.procedures = procedures;
    this.objectives = objectives;
  }

  /** Writes a scenario or a reference set, given the results of each procedure. */
  void write(RowKey key, List<MetricSums> results) {
    int firstYear = results.get(0).shape().firstYear();
    int years = results.get(0).shape().years();
    BitSet left = new BitSet();
    left.set(0, years);
    for (int period : judged(key.part())) {
      Span span = results.get(0).shape().periods().get(period);
      left.clear(span.start(), span.end());
    }
    for (int procedure = 0; procedure < results.size(); procedure++) {
      MetricSums sums = results.get(procedure);
      for (int start = left.nextSetBit(0); start >= 0; ) {
        int end = left.nextClearBit(start);
        int worst = start;
        for (int year = start; year < end; year++) {
          worst = sums.risk(year) > sums.risk(worst) ? year : worst;
        }
        MetricValue risk = sums.riskWithError(worst);
        key.begin(table(), procedures.get(procedure))
            .integer(firstYear + start)
            .integer(firstYear + end - 1)
            .integer(firstYear + worst)
            .number(risk.value())
            .number(risk.standardError())
            .endRow();
        start = left.nextSetBit(end);
      }
    }
  }

  /**
   * The periods of a stock's bounds on risk; or else of its bounds on a chance of the user's own;
   * or else the main one.
   */
  private List<Integer> judged(int part) {
    return Stream.<Predicate<Metric>>of(
            metric -> !metric.isCustom() && metric.name().matches("risk[123]"),
            metric -> metric.isCustom() && metric.unit() == MeasuredIn.PROBABILITY)
        .map(
            isRisk ->
                objectives.stream()
                    .filter(Objective::isBound)
                    .map(Objective::metric)
                    .filter(column -> column.part() == part && isRisk.test(column.metric()))
                    .map(column -> column.period())
                    .toList())
        .filter(periods -> !periods.isEmpty())
        .findFirst()
        .orElse(List.of(0));
  }

  private TableWriter table() {
    if (table == null) {
      table =
          tables.byProcedure(
              "years_left_out.csv",
              Stream.concat(
                  Stream.of("from", "to", "worst_year").map(Column::integer),
                  Stream.of("risk", "risk_se").map(Column::number)));
    }
    return table;
  }

  boolean isWritten() {
    return table != null;
  }
}
