package org.yearclass.experiments.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.yearclass.experiments.internal.simulation.Block;
import org.yearclass.experiments.internal.simulation.Digits;
import org.yearclass.experiments.internal.simulation.ProcedureBlock;
import org.yearclass.experiments.internal.simulation.Series;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.files.output.Column;
import org.yearclass.files.output.TableWriter;
import org.yearclass.metrics.Metric;
import org.yearclass.metrics.MetricColumns;

/**
 * Writes jackknife.csv: each scenario's metrics with one group of the replicates left out. The
 * scenarios of a grid share their draws, so only this tells the error of what is made from several.
 */
final class JackknifeTable {
  private static final int MOST_GROUPS = 10;
  private static final int FEWEST_GROUPS = 4;

  /** The table is several times the size of the summary. */
  private static final int MOST_SCENARIOS = 1024;

  private final List<String> procedures;
  private final List<MetricColumns.Column> columns;
  private final int groups;
  private final TableWriter table;

  /** By procedure, group and column, the replicates outside that group. */
  private final Moments[][][] others;

  /** By procedure, group and series, the same for each year; none for a quantile's series. */
  private final Moments[][][][] yearly;

  private final List<String> series;

  JackknifeTable(
      OpenTables tables, List<String> procedures, List<MetricColumns.Column> columns, int groups) {
    this.procedures = procedures;
    this.columns = columns;
    this.groups = groups;
    others = new Moments[procedures.size()][groups][columns.size()];
    series = MetricColumns.series(columns);
    yearly = new Moments[procedures.size()][groups][series.size()][];
    table =
        tables.byProcedure(
            "jackknife.csv",
            Stream.concat(
                Stream.of(Column.integer("left_out")),
                columns.stream().map(each -> Column.number(each.name()))));
  }

  /** The number of groups; 0 if a sweep has no such table. */
  static int groupsOf(Sweep sweep, int replicates) {
    boolean isGrid = sweep.sample().isEmpty() && !sweep.columns().isEmpty() && sweep.size() > 1;
    return isGrid && sweep.size() <= MOST_SCENARIOS && replicates >= FEWEST_GROUPS
        ? Math.min(MOST_GROUPS, replicates)
        : 0;
  }

  /** Takes a block of each procedure, whose first replicate is counted from 0. */
  void add(int first, List<ProcedureBlock> blocks) {
    for (int procedure = 0; procedure < blocks.size(); procedure++) {
      ProcedureBlock block = blocks.get(procedure);
      for (int group = 0; group < groups; group++) {
        addOutside(group, first, block.metrics(), others[procedure][group]);
      }
      for (int position = 0; position < block.series().size(); position++) {
        Series own = block.series().get(position);
        if (Double.isNaN(own.level())) {
          double[] values = Arrays.stream(own.keys()).mapToDouble(Digits::value).toArray();
          for (int group = 0; group < groups; group++) {
            if (first == 0) {
              yearly[procedure][group][position] = new Moments[own.width()];
            }
            addOutside(group, first, values, yearly[procedure][group][position]);
          }
        }
      }
    }
  }

  /** Adds the rows, one to a replicate, that are not of a group. A first block starts afresh. */
  private void addOutside(int group, int first, double[] rows, Moments[] moments) {
    if (first == 0) {
      Arrays.setAll(moments, column -> new Moments());
    }
    for (int row = 0; row < rows.length / moments.length; row++) {
      for (int column = 0; (first + row) % groups != group && column < moments.length; column++) {
        moments[column].add(rows[row * moments.length + column]);
      }
    }
  }

  /** A quantile has no value here. A total stays that of all replicates. */
  void write(RowKey key, Block.Shape shape) {
    for (int procedure = 0; procedure < procedures.size(); procedure++) {
      for (int group = 0; group < groups; group++) {
        key.begin(table, procedures.get(procedure)).integer(group + 1);
        for (int column = 0; column < columns.size(); column++) {
          MetricColumns.Column metric = columns.get(column);
          Metric.Summing summing = metric.metric().summing();
          Moments moments = others[procedure][group][column];
          if (summing.isExtremeYear()) {
            Moments[] years = yearly[procedure][group][series.indexOf(metric.metric().name())];
            moments = years[MetricSums.extremeYearOf(metric, shape, year -> years[year])];
          }
          table.number(moments.mean() * (summing == Metric.Summing.TOTAL ? shape.replicates() : 1));
        }
        table.endRow();
      }
    }
  }
}
