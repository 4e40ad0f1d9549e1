package org.yearclass.experiments.tune;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.yearclass.experiments.internal.results.MetricSums;
import org.yearclass.experiments.internal.results.RowKey;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.files.output.Column;
import org.yearclass.files.output.TableWriter;
import org.yearclass.metrics.MetricColumns;

/**
 * Writes what a tuning found. Each table has a column for every tuned parameter, which is NA in the
 * rows of another procedure. In a lake, each result has a row for the lake and one for each stock.
 */
record TuningTables(
    Sweep sweep,
    List<TunedParameter> parameters,
    List<MetricColumns.Column> metrics,
    List<String> parts) {

  /** Writes trials.csv; with a goal, tuned.csv and fresh.csv; and with a frontier, frontier.csv. */
  void write(
      Path folder, List<TuningResult> results, Goal goal, Function<TuningResult, String> remarks) {
    write(folder.resolve("trials.csv"), results, TuningResult::trials);
    if (!goal.frontier().isEmpty()) {
      write(folder.resolve("frontier.csv"), results, TuningResult::frontier);
    }
    if (goal.aim() == null) {
      return;
    }
    write(folder.resolve("fresh.csv"), results, tuned -> Stream.ofNullable(tuned.fresh()).toList());
    try (TableWriter table =
        open(
            folder.resolve("tuned.csv"),
            Column.flag("reached"),
            Column.text("remark"),
            Column.text("procedure"),
            Column.flag("confirmed"))) {
      for (TuningResult tuned : results) {
        Answer answer = Objects.requireNonNull(tuned.answer());
        for (int part = 0; part < parts.size(); part++) {
          begin(table, tuned, answer.trial(), part)
              .flag(answer.reached())
              .text(remarks.apply(tuned))
              .text(tuned.procedure());
          (tuned.fresh() == null ? table.missing() : table.flag(tuned.unconfirmed(goal).isEmpty()))
              .endRow();
        }
      }
    }
  }

  private void write(
      Path file, List<TuningResult> results, Function<TuningResult, List<Trial>> trials) {
    try (TableWriter table = open(file, Column.text("procedure"))) {
      for (TuningResult tuned : results) {
        for (Trial trial : trials.apply(tuned)) {
          for (int part = 0; part < parts.size(); part++) {
            begin(table, tuned, trial, part).text(tuned.procedure()).endRow();
          }
        }
      }
    }
  }

  private TableWriter open(Path file, Column... last) {
    return TableWriter.open(
        file,
        Stream.of(
                Stream.of("scenario", "stock").limit(parts.size()).map(Column::text).toList(),
                sweep.columns(),
                parameters.stream().map(parameter -> Column.number(parameter.path())).toList(),
                MetricSums.tableColumns(metrics),
                List.of(last))
            .flatMap(List::stream)
            .toList());
  }

  private TableWriter begin(TableWriter table, TuningResult tuned, Trial trial, int part) {
    tuned
        .judged()
        .values()
        .accept(new RowKey(tuned.judged().label(), parts.get(part), part).begin(table));
    for (TunedParameter parameter : parameters) {
      int own = tuned.parameters().indexOf(parameter);
      table.number(own < 0 ? Double.NaN : trial.values().get(own));
    }
    return MetricSums.write(
        trial.metrics().subList(part * metrics.size(), (part + 1) * metrics.size()), table);
  }
}
