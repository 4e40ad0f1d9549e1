package org.yearclass.experiments.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.experiments.internal.pulse.PulseResponse;
import org.yearclass.experiments.internal.pulse.Steadiness;
import org.yearclass.files.output.Column;
import org.yearclass.files.output.TableWriter;
import org.yearclass.metrics.Metric;
import org.yearclass.metrics.StabilityMetrics;

/** Writes stability.csv, and for the featured scenarios the curves behind it, in response.csv. */
final class StabilityTables {
  /** The names of a response's measures, in order. */
  static final List<String> MEASURES =
      StabilityMetrics.ofSteadyState().stream().map(Metric::name).toList();

  /** Those that are also given for the stock without fishing. */
  private static final List<String> OF_UNFISHED =
      List.of("noise_gain", "return_time", "cycle_period");

  private final List<String> procedures;
  private final TableWriter stability;
  private final @Nullable TableWriter curves;
  private final List<String> ofUnfished;

  /** A lean run has no curves, and no trial without fishing. */
  StabilityTables(OpenTables tables, List<String> procedures, boolean isLean) {
    ofUnfished = isLean ? List.of() : OF_UNFISHED;
    this.procedures = procedures;
    stability =
        tables.byProcedure(
            "stability.csv",
            Stream.of(
                    MEASURES.stream().map(Column::number),
                    Stream.of(Column.text("reason")),
                    ofUnfished.stream().map(name -> Column.number("unfished_" + name)))
                .flatMap(columns -> columns));
    curves =
        isLean
            ? null
            : tables.byProcedure(
                "response.csv",
                Stream.concat(
                    Stream.of(Column.integer("years_after")),
                    Stream.of("spawning_output", "yield", "unfished_spawning_output")
                        .map(Column::number)));
  }

  /** Writes a scenario, given the response without fishing and the summary of each procedure. */
  void write(
      RowKey key, PulseResponse unfished, List<ProcedureSummary> summaries, boolean featured) {
    for (int i = 0; i < summaries.size(); i++) {
      PulseResponse response = summaries.get(i).response();
      key.begin(stability, procedures.get(i));
      Arrays.stream(response.measures()).forEach(stability::number);
      if (response.steadiness() == Steadiness.STEADY) {
        stability.missing();
      } else {
        stability.text(response.steadiness().reason());
      }
      ofUnfished.forEach(name -> stability.number(unfished.measures()[MEASURES.indexOf(name)]));
      stability.endRow();
      int years = featured ? Math.max(response.spawning().length, unfished.spawning().length) : 0;
      for (int year = 0; curves != null && year < years; year++) {
        key.begin(curves, procedures.get(i))
            .integer(year)
            .number(at(response.spawning(), year))
            .number(at(response.yield(), year))
            .number(at(unfished.spawning(), year))
            .endRow();
      }
    }
  }

  /** A response is 0 once it has ended. */
  private static double at(double[] curve, int year) {
    if (curve.length == 0 || Double.isNaN(curve[0])) {
      return Double.NaN;
    }
    return year < curve.length ? curve[year] : 0;
  }
}
