package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.conditioning.Assessed;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.TextFiles;
import org.yearclass.files.testing.Browser;

/** A reader picks each option of every menu of each kind of report, in a real browser. */
@Tag("slow")
class EveryMenuTest {
  /** What the browser does for the reader. */
  private static final String READER = TextFiles.read(Study.input("reader.js"));

  private static final String SCENARIO = "nav select[name=Scenario]";
  private static final String STOCK = "nav select[name=Stock]";

  private static final Study STUDY = ReferenceSetTest.STUDY.with("replicates", 6);

  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    browser = new Browser();
  }

  @AfterAll
  static void stop() {
    browser.close();
  }

  private void open(Study study, int width) {
    browser.setWidth(width);
    browser.open(study.run(folder, new String[0]).folder().resolve("report.html"));
  }

  private static Object reader(String call, Object... arguments) {
    return browser.script(READER + "\nreturn " + call + "(...arguments);", arguments);
  }

  private static List<String> list(String call, Object... arguments) {
    return ((List<?>) reader(call, arguments)).stream().map(String::valueOf).toList();
  }

  /** Tries the menus of the sections that are not among those tried, and adds them. */
  private static void pickEachOption(List<String> tried) {
    for (String menu : list("menus")) {
      if (!tried.contains(menu)) {
        tried.add(menu);
        assertThat(list("pickEach", menu)).as(menu).isEmpty();
      }
    }
  }

  /** Every choice must hold under each option of a menu of the whole page. */
  private static void choicesHoldUnderEach(String menu, List<String> tried) {
    for (String option : browser.texts(menu + " option")) {
      Object chosen = reader("choices");
      browser.click(menu + " option", option);
      assertThat(browser.texts(menu + " option:checked")).containsExactly(option);
      assertThat(list("lost", chosen)).as(option).isEmpty();
      assertThat(list("blanks")).as(option).isEmpty();
      pickEachOption(tried);
    }
  }

  /** Gives the menus that the open report has, as their sections and names. */
  private static List<String> tryEverything() {
    List<String> tried = new ArrayList<>();
    assertThat(list("blanks")).isEmpty();
    pickEachOption(tried);
    reader("sortEachTable");
    choicesHoldUnderEach(SCENARIO, tried);
    choicesHoldUnderEach(STOCK, tried);
    Object chosen = reader("choices");
    Object shown = reader("content");
    assertThat(browser.console()).isEmpty();
    browser.reload();
    assertThat(reader("choices")).isEqualTo(chosen);
    assertThat(shown.equals(reader("content"))).as("the same figures and tables").isTrue();
    assertThat(browser.texts("nav a")).isEqualTo(browser.texts("h2"));
    return tried;
  }

  @Test
  void aStudyOfAFittedStock() {
    Study fitted =
        STUDY
            .with("years", 6)
            .with("stock", Node.map(Map.of()))
            .with("stock.fit.data", Node.of(Assessed.example("assessment.yaml").toString()))
            .with(
                "scenarios",
                "{base: {}, weak: {stock.changes.recruitment.multiplier: 0.5}, test: {stock.implementation.unreported: 0.3}}")
            .with("reference_set", "{base: 2, weak: 1}");
    open(fitted, 1280);
    assertThat(tryEverything())
        .contains(
            "comparison/Rows",
            "differences/Metric",
            "time-series/Years",
            "age-structure/Shares of");
    assertThat(browser.texts("h2")).endsWith("Notes").anyMatch(text -> text.contains("noticed"));
  }

  /** In its last scenario the stock dies out, which leaves many figures without data. */
  @Test
  void aSweep() {
    Study sweep =
        STUDY
            .without("scenarios")
            .without("reference_set")
            .with("procedures.closed", "{rule: {type: constant_catch, catch: 0}}")
            .with("stock.changes.recruitment.multiplier", 1)
            .with("metrics", "{only: [mean_yield, risk3, aav, assessment_bias, spawner_age]}")
            .with(
                "sweep",
                "{procedures.light.rule.f: [0.1, 0.2], stock.recruitment.sigma: [0.3, 0.6], stock.changes.recruitment.multiplier: [1, 0]}");
    open(sweep, 1280);
    assertThat(tryEverything()).contains("sweep/Response", "sweep/Heat maps over");
  }

  @Test
  void aLake() {
    Study lake =
        LakeStudiesTest.STUDY.without("procedures.refitted").with("replicates", 4).with("years", 8);
    open(lake, 1280);
    assertThat(tryEverything())
        .contains(
            "lake/Under",
            "stability/Population",
            "stability/Cohorts under",
            "mortality/Over time for");
  }

  @Test
  void aFit() throws IOException {
    Path fit = folder.resolve("fit");
    Invocation.succeeding(
        "assess", Assessed.example("assessment.yaml"), "-o", fit, "--peels=0", "--jitters=0");
    browser.setWidth(1280);
    browser.open(fit.resolve("report.html"));
    assertThat(tryEverything()).isEmpty();
    assertThat(list("texts", "The stock's path")).contains("2005", "2010", "2025");

    Path downloads = Files.createDirectory(folder.resolve("downloads"));
    PlainCsv effort = saved("figure:has([aria-label='Effort']) button", downloads);
    PlainCsv bars = saved("figure:has([aria-label='Effort: residuals']) button", downloads);
    assertThat(bars.text("section")).containsOnly("Fits to the data: Fleet trap_net");
    // A standardised residual is ln(observed / predicted) over the SD, which the file gives as
    // 0.15.
    double[] observed = effort.where("series", "observed").numbers("Effort");
    double[] predicted = effort.where("series", "predicted").numbers("Effort");
    double[] residuals = bars.numbers("Standardised residual");
    assertThat(observed)
        .isEqualTo(
            PlainCsv.read(Assessed.example("simulated/by_year.csv")).numbers("trap_net_lifts"));
    for (int year = 0; year < residuals.length; year++) {
      assertThat(residuals[year])
          .isCloseTo(Math.log(observed[year] / predicted[year]) / 0.15, within(1e-9));
    }
  }

  private PlainCsv saved(String buttons, Path downloads) throws IOException {
    return PlainCsv.read(
        Files.writeString(
            folder.resolve("saved.csv"), browser.download(buttons, "CSV", downloads)));
  }

  @Test
  void onAPhoneTheMenusAreAtHandAndThePageStaysStill() throws IOException {
    open(STUDY.with("metrics", "{period: {from: 5}, periods: {early: {to: 4}}}"), 390);
    browser.click("nav a", "Time series");
    double top = ((Number) reader("top", "#time-series")).doubleValue();
    assertThat(top).isBetween(40.0, 150.0);
    assertThat(((Number) reader("top", SCENARIO)).doubleValue()).isBetween(0.0, top);
    browser.type(SCENARIO, "weak");
    assertThat(browser.texts(SCENARIO + " option:checked").get(0)).startsWith("weak: Steepness");
    assertThat(((Number) reader("top", "#time-series")).doubleValue()).isCloseTo(top, within(1.0));
    assertThat(browser.texts("#time-series .plot text"))
        .contains("Metrics: years 5 to 12", "early: years 1 to 4");

    // On the way to this option, each of several others is chosen and drawn.
    browser.type("select[name=Metric]", "Mean SSB (e");
    assertThat(String.join("", browser.texts("#differences .plot text")))
        .contains("Mean SSB (early, from year 1 to 4)");

    Path downloads = Files.createDirectory(folder.resolve("downloads"));
    assertThat(saved("#comparison .table button", downloads).text("subtitle"))
        .containsOnly(
            "Scenario weak: Steepness is 0.6, in place of 0.85. Metrics: years 5 to 12; early: years 1 to 4");
    assertThat(browser.download("#robustness-tests .table button", "CSV", downloads))
        .contains("Mark on test", ",not met");

    browser.click("select[name=Rows] option", "All");
    assertThat(saved("#comparison .table button", downloads).text("subtitle"))
        .noneMatch(text -> text.contains("weak"));
    assertThat(reader("leftOnceScrolled", "#comparison .scroll", "light")).isEqualTo(0L);
    assertThat(browser.script("return document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
  }
}
