package org.yearclass.experiments.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.experiments.internal.input.Documents;
import org.yearclass.experiments.internal.input.Node;
import org.yearclass.experiments.testing.Invocation;

class SturgeonExampleTest {
  @Test
  void heavierHarvestAndLowerSizeLimitsLeaveFewerSpawners(@TempDir Path folder) throws IOException {
    Node example = Documents.read(Prerequisites.root().resolve("examples/sturgeon.yaml"));
    Path file =
        Files.writeString(
            folder.resolve("sturgeon.json"), example.with("replicates", Node.of(2L)).toJson());

    Invocation.succeeding("run", file, "-o", folder.resolve("results"));

    PlainCsv summary = PlainCsv.read(folder.resolve("results/summary.csv"));
    Function<String, Double> spawners =
        name -> summary.where("procedure", name).numbers("mean_ssb")[0];
    assertThat(Stream.of("all_recruits", "report_quota", "status_quo").map(spawners)).isSorted();
    assertThat(Stream.of("minimum_40_inches", "report_quota", "minimum_60_inches").map(spawners))
        .isSorted();
    assertThat(summary.numbers("failed_assessments")).containsOnly(0);
    assertThat(PlainCsv.read(folder.resolve("results/yearly.csv")).numbers("year")).contains(150);
  }
}
