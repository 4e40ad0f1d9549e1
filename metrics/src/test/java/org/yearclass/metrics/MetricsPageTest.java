package org.yearclass.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yearclass.core.testing.Prerequisites;

/** The manual gives each definition in the code's own words. */
class MetricsPageTest {
  private static String row(String name, MeasuredIn unit, String doc) {
    return "| `" + name + "` | " + unit.text("weight", "weight", false) + " | " + doc + " |";
  }

  @Test
  void everyVariableAndMetricHasItsRow() throws IOException {
    MetricColumns metrics =
        new MetricColumns(
            List.of("<fleet>"), List.of(), true, List.of(Scope.values()), List.of("<stock>"));
    List<String> rows =
        Stream.concat(
                metrics.recorded().all().stream()
                    .map(
                        column ->
                            row(column.name(), column.variable().unit(), column.variable().doc())),
                metrics.columns().stream()
                    .map(
                        column ->
                            row(column.name(), column.metric().unit(), column.metric().doc())))
            .toList();
    Files.write(Prerequisites.root().resolve("metrics/target/metric-rows.md"), rows);
    assertThat(Files.readAllLines(Prerequisites.root().resolve("docs/metrics.md")))
        .as("metrics/target/metric-rows.md has the rows as they now stand")
        .containsSubsequence(rows);
  }
}
