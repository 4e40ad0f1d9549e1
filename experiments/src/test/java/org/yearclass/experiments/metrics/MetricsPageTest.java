package org.yearclass.experiments.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yearclass.core.testing.Prerequisites;

/** The manual gives each definition in the code's own words. */
class MetricsPageTest {
  private static String row(String name, Unit unit, String doc) {
    return "| `" + name + "` | " + unit.text("weight", false) + " | " + doc + " |";
  }

  @Test
  void everyVariableAndMetricHasItsRow() throws IOException {
    List<String> rows =
        Stream.concat(
                Stream.concat(
                    Stream.of(Variable.values())
                        .map(variable -> row(variable.column(), variable.unit(), variable.doc())),
                    Stream.concat(
                        Stream.of(OptionalVariable.values())
                            .map(
                                variable ->
                                    row(variable.column(), variable.unit(), variable.doc())),
                        Stream.of(LakeVariable.values())
                            .map(
                                variable ->
                                    row(variable.column(), variable.unit(), variable.doc())))),
                new MetricColumns(
                        List.of("<fleet>"),
                        List.of(),
                        true,
                        List.of(OptionalVariable.values()),
                        List.of("<stock>"))
                    .columns().stream()
                        .map(
                            column ->
                                row(column.name(), column.metric().unit(), column.metric().doc())))
            .toList();
    Files.write(Prerequisites.root().resolve("experiments/target/metric-rows.md"), rows);
    assertThat(Files.readAllLines(Prerequisites.root().resolve("docs/metrics.md")))
        .as("experiments/target/metric-rows.md has the rows as they now stand")
        .containsSubsequence(rows);
  }
}
