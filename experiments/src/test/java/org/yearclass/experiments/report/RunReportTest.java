package org.yearclass.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.files.input.InputException;
import org.yearclass.files.testing.Browser;

class RunReportTest {
  private static final List<String> STOCK_AXES = List.of("stock.a", "stock.b");
  private static final List<String> PROCEDURES = List.of("=<b>cap</b>", "quota");

  @TempDir Path folder;

  private static JsonNode dataOf(String html) throws IOException {
    String start = "data-view=\"run\">";
    return new ObjectMapper().readTree(html.substring(html.indexOf(start) + start.length()));
  }

  @Test
  void sweepFiguresMatchAnAdditiveResponse() throws IOException {
    JsonNode sweep =
        dataOf(RunReport.of(new MadeUpResults(3, PROCEDURES, STOCK_AXES).writeTo(folder)).html())
            .get("sweep");
    JsonNode landed = named("mean_yield", sweep);
    // The variances of 3a and b are as 9 to 1.
    assertThat(landed.at("/procedures/1/alone/0/0").asDouble()).isEqualTo(0.9);
    assertThat(landed.at("/procedures/1/total/1/0").asDouble()).isEqualTo(0.1);
    assertThat(landed.at("/procedures/1/curves/0/mean")).hasToString("[6000,9000,12000]");
    assertThat(landed.at("/maps/0/panels/0/values"))
        .hasToString("[4000,7000,10000,5000,8000,11000,6000,9000,12000]");
    assertThat(named("failed_assessments", sweep).at("/procedures/0/total").isMissingNode())
        .isTrue();
  }

  private static JsonNode named(String metric, JsonNode sweep) {
    return sweep
        .path("metrics")
        .valueStream()
        .filter(each -> each.path("name").asText().equals(metric))
        .findFirst()
        .orElseThrow();
  }

  @Test
  @Tag("slow")
  void tenThousandScenariosFitInTenMegabytesAndSayWhatIsLeftOut() throws IOException {
    List<String> ruleAxes = List.of("procedures.quota.rule.a", "procedures.quota.rule.b");
    RunReport.write(new MadeUpResults(100, PROCEDURES, ruleAxes).writeTo(folder));
    Path report = folder.resolve("report.html");
    assertThat(Files.size(report)).isBetween(6_000_000L, 10_000_000L);
    JsonNode data = dataOf(Files.readString(report));
    // The last scenario is both the safest and the most productive.
    assertThat(data.get("scenarios").findValuesAsText("name")).contains("10000");
    assertThat(data.at("/sweep/curveAxes/0/positions/0").asDouble()).isEqualTo(4);
    assertThat(
            named("mean_yield", data.path("sweep")).at("/procedures/1/curves/0/mean/0").asDouble())
        .isEqualTo(1000 * (12 + 50.5 + 1));
    try (Browser browser = new Browser()) {
      browser.open(report);
      assertThat(browser.texts("h1")).containsExactly(PROCEDURES.get(0));
      assertThat(browser.texts("b")).isEmpty();
      assertThat(browser.texts("div.warning"))
          .filteredOn(warning -> !warning.contains("Kobe green"))
          .singleElement()
          .asString()
          .contains("Yearclass 1.0 made these results");
      assertThat(Files.readString(report))
          .contains("in under 0.01% of years (at worst 1%, in scenario 10000)");
      assertThat(browser.texts("p.note"))
          .singleElement()
          .asString()
          .contains("Of the 10000 scenarios");
      browser.click("select[name=Rows] option", "All");
      assertThat(browser.texts("#comparison tbody tr")).hasSize(60);
      browser.click("select[name=Response] option", "Chance below the limit, worst year");
      assertThat(browser.texts("#sweep text"))
          .contains("Which inputs matter, in total", "Chance below the limit, worst year: quota");
      List<String> choices = browser.texts("select[name=Scenario] option");
      browser.click("select[name=Scenario] option", choices.get(choices.size() - 1));
      assertThat(browser.texts("#time-series p")).singleElement().asString().contains("yearly.csv");
      assertThat(browser.console()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "manifest.json, '\"format\":1', '\"format\":3', 'format: expected 1'",
    "manifest.json, '{', '', 'manifest.json'",
    "manifest.json, '\"scenarios\":4', '\"scenarios\":5', 'found 4 scenarios'",
    "summary.csv, 4000, 4OOO, 'summary.csv:2: mean_yield: found 4OOO, expected a number'",
    "summary.csv, quota, other, 'summary.csv:3: procedure: other is not in manifest.json'",
    "yearly.csv, q50, median, 'yearly.csv:1: no column q50'",
    "yearly.csv, '3,quota,', '9,quota,', 'rows of scenario 3 are missing'",
    "ages.csv, ',quota,', ',', 'found 5 cells, expected 6'"
  })
  void aDamagedFolderIsRefusedWithThePlace(String name, String text, String damage, String message)
      throws IOException {
    Path file = new MadeUpResults(2, PROCEDURES, STOCK_AXES).writeTo(folder).resolve(name);
    Files.writeString(file, Files.readString(file).replace(text, damage));
    assertThatThrownBy(() -> RunReport.write(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("\n");
    assertThat(folder.resolve("report.html")).doesNotExist();
  }

  @Test
  void aFolderWithoutResultsIsRefused() {
    assertThatThrownBy(() -> RunReport.write(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no manifest.json");
  }
}
