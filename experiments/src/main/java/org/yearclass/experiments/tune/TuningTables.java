package org.yearclass.experiments.tune;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.yearclass.experiments.internal.results.ProcedureSummary;
import org.yearclass.experiments.metrics.MetricColumns;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.files.output.Column;
import org.yearclass.files.output.TableWriter;

/** Writes what a tuning found: the answer for each scenario, and every trial. */
public final class TuningTables {
  private TuningTables() {}

  /** Writes tuned.csv and trials.csv. */
  public static void write(
      Path folder,
      Sweep sweep,
      String path,
      List<MetricColumns.Column> metrics,
      List<Search.Result> results) {
    List<Column> keys = new ArrayList<>(List.of(Column.text("scenario")));
    keys.addAll(sweep.columns());
    keys.add(Column.number(path));
    keys.addAll(ProcedureSummary.tableColumns(metrics));
    List<Column> answer =
        Stream.concat(keys.stream(), Stream.of(Column.flag("reached"), Column.text("remark")))
            .toList();
    try (TableWriter tuned = TableWriter.open(folder.resolve("tuned.csv"), answer);
        TableWriter trials = TableWriter.open(folder.resolve("trials.csv"), keys)) {
      for (int scenario = 0; scenario < results.size(); scenario++) {
        Search.Result result = results.get(scenario);
        begin(tuned, sweep, scenario, result.trial())
            .flag(result.reached())
            .text(result.remark())
            .endRow();
        for (Trial trial : result.trials()) {
          begin(trials, sweep, scenario, trial).endRow();
        }
      }
    }
  }

  private static TableWriter begin(TableWriter table, Sweep sweep, int scenario, Trial trial) {
    sweep.writeValues(scenario, table.text(sweep.label(scenario)));
    table.number(trial.parameter());
    trial.metrics().forEach(metric -> table.number(metric.value()).number(metric.standardError()));
    return table;
  }
}
