package org.yearclass.experiments.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.experiments.internal.simulation.Block;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.files.output.Column;
import org.yearclass.files.output.CsvParts;
import org.yearclass.files.output.TableWriter;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.metrics.Variable;

/** Writes the tables that sum up each scenario's replicates. */
final class SummaryTables {

  private static final Column MSY_BASIS = Column.text("msy_basis");

  private final Sweep sweep;

  private final TableWriter summary;
  private final @Nullable CsvParts yearly;
  private final @Nullable TableWriter ages;
  private final TableWriter referencePoints;

  /** A lean run has no yearly table, and none by age. */
  SummaryTables(
      OpenTables tables,
      @Nullable CsvParts yearly,
      Sweep sweep,
      List<MetricColumns.Column> metrics) {
    this.yearly = yearly;
    this.sweep = sweep;

    summary = tables.byProcedure("summary.csv", columns(sweep, metrics));
    ages =
        yearly == null
            ? null
            : tables.byProcedure(
                "ages.csv",
                Stream.of(
                    Column.integer("year"),
                    Column.integer("age"),
                    Column.number("numbers_share"),
                    Column.number("spawning_share"),
                    Column.number("replicate_1_spawning_share")));
    referencePoints =
        tables.byScenario(
            "reference_points.csv",
            Stream.concat(
                Block.REFERENCE_POINTS.stream().map(Column::number), Stream.of(MSY_BASIS)));
  }

  /** The columns of yearly.csv. */
  static List<Column> yearlyColumns(boolean isLake) {
    return Stream.of(
            RowKey.columns(true, isLake),
            Stream.of(Column.integer("year"), Column.text("variable"), Column.number("mean")),
            YearlySummary.QUANTILE_COLUMNS.stream().map(Column::number))
        .flatMap(columns -> columns)
        .toList();
  }

  /** The columns of the summary that follow the scenario and the procedure. */
  static Stream<Column> columns(Sweep sweep, List<MetricColumns.Column> metrics) {
    return Stream.of(sweep.columns(), MetricSums.tableColumns(metrics), List.of(MSY_BASIS))
        .flatMap(List::stream);
  }

  /** Writes a scenario, given any of its blocks and the summary of each procedure. */
  void write(
      int scenario, RowKey key, Block block, List<ProcedureSummary> summaries, boolean featured) {
    if (featured || yearly != null) {
      key.begin(referencePoints);
      Arrays.stream(block.referencePoints()).forEach(referencePoints::number);
      referencePoints.text(block.msyBasis().word()).endRow();
    }

    for (int i = 0; i < summaries.size(); i++) {
      String procedure = sweep.procedures().get(i);
      writeSummary(scenario, key, procedure, summaries.get(i), block.msyBasis());
      YearlySummary years = summaries.get(i).yearly();
      Block.Shape shape = block.shape();
      if (yearly != null) {
        yearly.add(table -> writeYearly(table, key, procedure, shape, years));
      }
      if (ages != null && featured && !key.isWholeLake()) {
        writeAges(ages, key, procedure, block.shape(), summaries.get(i));
      }
    }
  }

  private void writeSummary(
      int scenario, RowKey key, String procedure, ProcedureSummary results, MsyBasis basis) {
    sweep.writeValues(scenario, key.begin(summary, procedure));
    MetricSums.write(results.sums().metrics(), summary).text(basis.word()).endRow();
  }

  private static void writeYearly(
      TableWriter yearly, RowKey key, String procedure, Block.Shape shape, YearlySummary results) {
    List<String> names = shape.yearly().stream().map(Variable::column).toList();
    for (int year = 0; year < shape.years(); year++) {
      for (int variable = 0; variable < names.size(); variable++) {
        key.begin(yearly, procedure).integer(shape.firstYear() + year).text(names.get(variable));
        results.write(year, variable, yearly);
        yearly.endRow();
      }
    }
  }

  /** A replicate with no fish adds zeros, so dividing by the sum gives the mean of the others. */
  private static void writeAges(
      TableWriter ages, RowKey key, String procedure, Block.Shape shape, ProcedureSummary results) {
    double[] sums = results.ageShareSums();
    int count = shape.ages().count();
    for (int year = 0; year < shape.years(); year++) {
      int numbers = 2 * year * count;
      int spawning = numbers + count;
      double numbersTotal = Math.rint(Arrays.stream(sums, numbers, spawning).sum());
      double spawningTotal = Math.rint(Arrays.stream(sums, spawning, spawning + count).sum());
      for (int age = 0; age < count; age++) {
        key.begin(ages, procedure)
            .integer(shape.firstYear() + year)
            .integer(shape.ages().first() + age);
        ages.number(sums[numbers + age] / numbersTotal)
            .number(sums[spawning + age] / spawningTotal)
            .number(results.firstAgeShares()[spawning + age])
            .endRow();
      }
    }
  }
}
