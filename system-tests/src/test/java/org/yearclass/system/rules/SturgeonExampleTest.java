package org.yearclass.system.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.experiments.library.StockLibrary;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;

class SturgeonExampleTest {
  private final Path file = Prerequisites.root().resolve("examples/sturgeon.yaml");
  private final Node example = Documents.read(file);

  @Test
  void heavierHarvestAndLowerSizeLimitsLeaveFewerSpawners() {
    Invocation.succeeding("check", file);

    assertThat(example.get("years").number()).isEqualTo(150);
    assertThat(Stream.of("all_recruits", "report_quota", "status_quo").map(this::spawners))
        .isSorted();
    assertThat(
            Stream.of("minimum_40_inches", "report_quota", "minimum_60_inches").map(this::spawners))
        .isSorted();
  }

  /** The summed SSB of one replicate. */
  private double spawners(String procedure) {
    Node stock =
        Documents.parse(StockLibrary.text("black-lake-sturgeon").orElseThrow(), "stock")
            .without("format");
    double[] sum = {0};
    new Trial(stock, 150)
        .run(
            example.at("procedures." + procedure).toJson(),
            1,
            (year, decision) -> {
              assertThat(decision.usedFallback()).isFalse();
              sum[0] += year.spawners().biomass();
            });
    return sum[0];
  }
}
