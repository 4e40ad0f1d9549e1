package org.yearclass.cli.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.core.testing.Processes;
import org.yearclass.experiments.testing.Treaty;
import org.yearclass.files.testing.Browser;
import org.yearclass.files.testing.DuckDb;

/** The report of a real run, as a reader meets it. */
class ReportCommandTest {
  @TempDir static Path folder;
  private static Path results;

  @BeforeAll
  static void run() {
    results = folder.resolve("results");
    Treaty experiment =
        Treaty.quick()
            .with("procedures.steady.assessment", "{type: shortcut}")
            .with("procedures.twin", "{rule: {type: constant_catch, catch: 2e5}}")
            .with("procedures.closed", "{rule: {type: constant_catch, catch: 0}}")
            .with(
                "sweep",
                "{stock.recruitment.sigma: [0.3, 0.9], stock.natural_mortality: [0.3, 0.4]}");
    Invocation.succeeding("run", experiment.write(folder, "experiment"), "-o", results);
  }

  @Test
  void theReportIsRebuiltToTheByte() throws IOException {
    Path report = results.resolve("report.html");
    byte[] original = Files.readAllBytes(report);
    Files.delete(report);
    Invocation.succeeding("report", results);
    assertThat(report).hasBinaryContent(original);
  }

  @Test
  @Tag("slow")
  void aBrowserDrawsItOfflineWithTheNumbersOfTheTables(@TempDir Path downloads) throws IOException {
    try (Browser browser = new Browser()) {
      browser.open(results.resolve("report.html"));
      for (String section :
          List.of(
              "comparison",
              "differences",
              "time-series",
              "age-structure",
              "stability",
              "mortality",
              "kobe",
              "assessment-error",
              "sweep")) {
        assertThat(browser.texts("#" + section + " .plot svg path"))
            .as(section)
            .hasSizeGreaterThan(20);
      }
      assertThat(browser.texts("#differences tr"))
          .anyMatch(row -> row.startsWith("twin − quota" + "no: identical"));

      assertThat(browser.texts("#stability h3")).hasSize(5);
      assertThat(browser.texts("#stability .answer"))
          .singleElement()
          .asString()
          .contains("Closed fisheries aside, “quota” and “twin” tie");
      assertThat(browser.texts("#stability .plot svg text")).contains("Unfished", "Spectrum");

      browser.click("select[name=Scenario] option", "4:");
      PlainCsv summary = PlainCsv.read(results.resolve("summary.csv")).where("scenario", "4");
      PlainCsv table = download(browser, "#comparison .table button", downloads);
      assertThat(table.text("Procedure")).isEqualTo(summary.text("procedure"));
      assertThat(table.numbers("Mean yield (kg)"))
          .containsExactly(summary.numbers("mean_yield"), within(1.0));

      // A constant quota varies only by the rounding of the solve for F.
      assertThat(browser.texts("#comparison td")).noneMatch(cell -> cell.contains("0.00000000"));

      PlainCsv front =
          download(browser, "#comparison figure button", downloads)
              .where("series", "Pareto front")
              .where("mark", "points");
      assertThat(front.text("description"))
          .map(text -> text.split(":", 2)[0])
          .containsExactlyInAnyOrderElementsOf(unbeaten(summary));

      browser.click("select[name='By procedure'] option", "Yield");
      PlainCsv yearly =
          PlainCsv.read(results.resolve("yearly.csv"))
              .where("scenario", "4")
              .where("procedure", "steady")
              .where("variable", "yield");
      PlainCsv panel = download(browser, "#time-series figure button", downloads);
      assertThat(panel.where("series", "Median").numbers("Yield (kg)"))
          .containsExactly(yearly.numbers("q50"), within(5.0));
      assertThat(panel.where("series", "90%").numbers("upper"))
          .containsExactly(yearly.numbers("q95"), within(5.0));
      browser.pointAt("#time-series .plot");
      assertThat(browser.texts("#time-series .plot div"))
          .anyMatch(tip -> tip.startsWith("Median: "));
      assertThat(browser.console()).isEmpty();
    }
  }

  private static PlainCsv download(Browser browser, String buttons, Path downloads)
      throws IOException {
    return PlainCsv.read(
        Files.writeString(
            folder.resolve("download.csv"), browser.download(buttons, "CSV", downloads)));
  }

  /** The procedures that no other matches on both yield and risk, and beats on one. */
  private static List<String> unbeaten(PlainCsv summary) {
    double[] yields = summary.numbers("mean_yield");
    double[] risks = summary.numbers("risk3");
    return IntStream.range(0, yields.length)
        .filter(
            own ->
                IntStream.range(0, yields.length)
                    .noneMatch(
                        other ->
                            yields[other] >= yields[own]
                                && risks[other] <= risks[own]
                                && (yields[other] > yields[own] || risks[other] < risks[own])))
        .mapToObj(summary.text("procedure")::get)
        .toList();
  }

  @Test
  @Tag("slow")
  void rAndDuckDbReadTheSameResults() throws Exception {
    double[] means =
        PlainCsv.read(results.resolve("summary.csv"))
            .where("scenario", "1")
            .where("procedure", "steady")
            .numbers("mean_yield");
    List<List<Object>> rows =
        DuckDb.query(
            "select avg(mean_yield) from %s where scenario = '1' and procedure = 'steady'",
            results.resolve("replicates.parquet"));
    assertThat((double) rows.get(0).get(0)).isCloseTo(means[0], withinPercentage(1e-10));
    String script =
        "s <- read.csv('results/summary.csv'); stopifnot(all(sapply(s[!names(s) %in% c('procedure', 'msy_basis')], function(x) is.numeric(x) || all(is.na(x))))); cat(sprintf('%.17g', s$mean_yield[1]))";
    try (Processes shell = new Processes(folder)) {
      assertThat(
              Double.parseDouble(
                  shell.start(Prerequisites.program("Rscript"), "-e", script).expect(0)))
          .isCloseTo(means[0], withinPercentage(1e-13));
    }
  }
}
