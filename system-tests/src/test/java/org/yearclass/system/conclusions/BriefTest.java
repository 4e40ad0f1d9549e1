package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.files.input.TextFiles;
import org.yearclass.files.testing.Browser;

/** The brief that opens the report of a real run. */
class BriefTest {
  private static final Study STUDY =
      ReferenceSetTest.STUDY
          .with("first_year", 2026)
          .with("replicates", 20)
          .with("scenarios.test", "{stock.changes.recruitment.multiplier: 0.2}")
          .with("metrics.period", "{from: 2030, to: 2035}");

  @TempDir Path folder;

  private static String brief(Study.Outcome run) {
    String html = TextFiles.read(run.folder().resolve("report.html"));
    return StringUtils.substringBetween(html, "<section id=\"brief\">", "</section>");
  }

  @Test
  void theYearsLeftOutHaveTheWeightedRiskOfTheirWorstYearEvenInALeanRun() {
    Study.Outcome run = STUDY.run(folder, new String[0]);
    PlainCsv below =
        run.table("yearly").where("procedure", "heavy").where("variable", "below_limit");
    double[] risks =
        IntStream.range(0, 12)
            .mapToDouble(
                year ->
                    0.5 * below.where("scenario", "base").numbers("mean")[year]
                        + 0.3 * below.where("scenario", "weak").numbers("mean")[year]
                        + 0.2 * below.where("scenario", "noisy").numbers("mean")[year])
            .toArray();
    PlainCsv left =
        run.table("years_left_out").where("scenario", "pooled").where("procedure", "heavy");

    assertThat(left.numbers("from")).containsExactly(2026, 2036);
    assertThat(left.numbers("to")).containsExactly(2029, 2037);
    assertThat(left.numbers("risk"))
        .containsExactly(
            new double[] {StatUtils.max(risks, 0, 4), StatUtils.max(risks, 10, 2)}, within(1e-12));
    assertThat(risks[(int) left.numbers("worst_year")[0] - 2026])
        .isPositive()
        .isCloseTo(left.numbers("risk")[0], within(1e-12));
    run.says("This leaves out the risk in 2026 to 2029 and 2036 to 2037.");
    assertThat(brief(run)).doesNotContain("risk3", "mean_yield", "aav");
    assertThat(
            STUDY.with("metrics.only", "[aav]").run(folder, new String[0]).table("years_left_out"))
        .isEqualTo(run.table("years_left_out"));
  }

  @Test
  void theYearsLeftOutAreThoseThatNoBoundOnRiskCovers() {
    Study named =
        STUDY
            .without("metrics.period")
            .with("metrics.periods", "{early: {to: 2031}, late: {from: 2032}}");
    Study late = named.with("objectives.safe", "risk3_late <= 0.4");

    late.run(folder, new String[0])
        .says(
            "in the worst year from 2032 to 2037, is at most 40%",
            "leaves out the risk in 2026 to 2031.");
    assertThat(
            late.with("objectives.soon", "risk1_early <= 0.9")
                .run(folder, new String[0])
                .terminal())
        .doesNotContain("leaves out");
  }

  @Test
  void aScenarioWithYearsOfItsOwnHasThemStated() {
    Study study =
        STUDY.with(
            "scenarios.test",
            "{years: 20, metrics.period: {from: 2040}, stock.changes.recruitment.multiplier: 0.2}");

    assertThat(brief(study.run(folder, new String[0])))
        .contains(
            "in the worst year from 2030 to 2035, is at most 40%",
            "from 2026 to 2037 (or 2026 to 2045, by scenario)",
            "It is judged from 2040 to 2045.",
            "In the test “test”, “light” fails “safe” (the chance that spawning biomass is below its limit, in the worst year from 2040 to 2045");
  }

  @Test
  @Tag("slow")
  void everyKindOfRunPrintsOnTwoPagesAndFitsAPhone() {
    Study crowded = STUDY.with("replicates", 2).with("metrics.only", "[aav, mean_ssb]");
    for (int i = 1; i <= 35; i++) {
      crowded =
          crowded
              .with(
                  "procedures.a_procedure_with_a_rather_long_name_" + i,
                  "{assessment: shortcut, rule: {type: hockey_stick, f: 0.1"
                      + i
                      + ", trigger: 1e5}, constraints: [{type: change_limit, increase: 0.15}]}")
              .with(
                  "scenarios.a_scenario_with_a_long_name_" + i / 2,
                  "{stock.natural_mortality: 0.3" + i + "}")
              .with("objectives.floor_" + i / 4, "mean_ssb >= " + i);
    }
    Study plain = STUDY.without("scenarios").without("reference_set").without("objectives");
    Study sweep =
        plain.with(
            "sweep", "{stock.natural_mortality: [0.3, 0.4], stock.recruitment.sigma: [0.3, 0.9]}");
    try (Browser browser = new Browser()) {
      browser.setWidth(390);
      for (Study study : List.of(STUDY, plain, sweep, crowded)) {
        browser.open(study.run(folder, new String[0]).folder().resolve("report.html"));
        assertThat(browser.texts("#brief h3"))
            .contains("The question", "The answer", "The procedures", "The futures tried")
            .endsWith("What could go wrong");
        assertThat(browser.script("return brief.scrollWidth <= brief.clientWidth")).isEqualTo(true);
        assertThat(browser.printedPages()).allMatch(pages -> pages == 1 || pages == 2);
      }
      assertThat(String.join(" ", browser.texts("#brief summary, #brief .quiet")))
          .contains("more procedures", "more tests", "more rows", "more objectives");
    }
  }
}
