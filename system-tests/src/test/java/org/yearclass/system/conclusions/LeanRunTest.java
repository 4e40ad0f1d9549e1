package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.experiments.internal.results.MetricSums;
import org.yearclass.experiments.internal.simulation.Block;
import org.yearclass.experiments.internal.simulation.BlockSimulator;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.ExperimentReader;
import org.yearclass.experiments.scenarios.ResultOptions;
import org.yearclass.experiments.scenarios.Scenarios;
import org.yearclass.files.testing.Browser;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.metrics.MetricValue;

/** A run under {@code metrics.only}, against the same run with every metric. */
class LeanRunTest {
  private static final Study STUDY =
      ReferenceSetTest.STUDY
          .with("replicates", 8)
          .with("procedures.greedy", "{rule: {type: constant_catch, catch: 1e9}}")
          .with("procedures.heavy.assessment", "catch_curve");

  @TempDir Path folder;

  @Test
  void itWritesTheListedMetricsAndThoseOfTheObjectivesWithTheSameBytesAndFindings() {
    Study.Outcome full = STUDY.run(folder, "--threads", "1");
    Study.Outcome lean = STUDY.with("metrics.only", "[aav]").run(folder, "--threads", "1");

    assertThat(lean.folder().toFile().list((parent, name) -> name.endsWith(".csv")))
        .doesNotContain(
            "yearly.csv", "ages.csv", "sample_replicates.csv", "response.csv", "stability.csv");
    for (String name : List.of("summary", "pooled")) {
      PlainCsv table = lean.table(name);
      assertThat(table.header())
          .containsExactly(
              "scenario",
              "procedure",
              "mean_yield",
              "mean_yield_se",
              "aav",
              "aav_se",
              "risk3",
              "risk3_se",
              "msy_basis");
      table
          .header()
          .forEach(
              column -> assertThat(table.text(column)).isEqualTo(full.table(name).text(column)));
    }
    assertThat(lean.folder().resolve("objectives.csv"))
        .hasSameBinaryContentAs(full.folder().resolve("objectives.csv"));
    lean.says("the limit was not landed", "on this stock its estimate of");
    assertThat(lean.terminal().lines().filter(line -> line.contains("procedures.")))
        .containsExactlyElementsOf(
            full.terminal().lines().filter(line -> line.contains("procedures.")).toList());
  }

  private static CheckedExperiment checked(Study study) {
    return ExperimentReader.read(
        study.document(), Study.class.getClassLoader(), new PrintWriter(Writer.nullWriter()));
  }

  /** Those of the first procedure in the last part of the results. */
  private static List<MetricValue> metrics(Study study) {
    CheckedExperiment experiment = checked(study);
    List<Block> parts =
        new BlockSimulator(
                Scenarios.of(experiment, Study.class.getClassLoader()).get(0), experiment.layout())
            .simulate(List.of(0), 0, 2, ResultOptions.DEFAULT, false);
    Block block = parts.get(parts.size() - 1);
    MetricColumns metrics = experiment.layout().metrics();
    try (MetricSums sums = new MetricSums(metrics.columns(), metrics.watched(), block.shape())) {
      sums.add(block.procedure(0), 1);
      sums.endBlock();
      return sums.metrics();
    }
  }

  @Test
  void eachMetricAloneHasTheBitsThatItHasAmongAll() {
    Study study =
        Lakes.noisy(Lakes.MIXED)
            .with("replicates", 2)
            .with("years", 8)
            .with("stocks.south.year_classes.failures", "[{from_year: 2, years: 1}]")
            .with("metrics.dynamic_unfished_ssb", true)
            .with("metrics.custom", "{old: {median: unfished_spawner_age - spawner_age}}");
    List<MetricColumns.Column> columns = checked(study).layout().metrics().columns();
    List<MetricValue> all = metrics(study);
    assertThat(columns.stream().map(MetricColumns.Column::name))
        .contains("failure_drop", "kobe_green", "noise_gain");
    for (int column = 0; column < columns.size(); column++) {
      String name = columns.get(column).name();
      Study alone = name.equals("old") ? study : study.without("metrics.custom");
      assertThat(metrics(alone.with("metrics.only", List.of(name))))
          .as(name)
          .containsExactly(all.get(column));
    }
  }

  @Test
  void aLimitThatMovesStillHasItsTwin() {
    Study study =
        STUDY.without("objectives").with("replicates", 2).with("metrics.dynamic_ssb_limit", 0.45);
    int column =
        checked(study).layout().metrics().columns().stream()
            .map(MetricColumns.Column::name)
            .toList()
            .indexOf("risk1");
    MetricValue full = metrics(study).get(column);
    assertThat(full.value()).isStrictlyBetween(0.0, 1.0);
    assertThat(metrics(study.with("metrics.only", "[risk1]"))).containsExactly(full);
  }

  @Test
  void aNameStandsForItsPeriodsAndOwnStatisticsStayUnlessSomeAreNamed() {
    Study study =
        STUDY
            .without("objectives")
            .with(
                "metrics",
                "{periods: {late: {from: 6}}, custom: {a: {median: ssb}, b: {mean: f}}}");
    assertThat(checked(study.with("metrics.only", "[aav, risk3_late]")).layout().metrics().only())
        .containsExactly("aav", "a", "b", "aav_late", "risk3_late", "a_late", "b_late");
    assertThat(checked(study.with("metrics.only", "[b]")).layout().metrics().only())
        .containsExactly("b", "b_late");
  }

  @Test
  void keptTrajectoriesStillHaveEveryVariable() {
    Study one = STUDY.without("scenarios").without("reference_set");
    assertThat(one.with("metrics.only", "[aav]").run(folder).folder().resolve("trajectories.csv"))
        .hasSameBinaryContentAs(one.run(folder).folder().resolve("trajectories.csv"));
  }

  @Test
  @Tag("slow")
  void itsReportIsDrawnEvenOfOneMetric() {
    Study single = STUDY.with("objectives", "{safe: risk3 <= 0.4}").with("metrics.only", "[risk3]");
    Study lake = Lakes.noisy(Lakes.MIXED).with("metrics.only", "[mean_f]");
    try (Browser browser = new Browser()) {
      browser.open(single.run(folder, new String[0]).folder().resolve("report.html"));
      assertThat(browser.texts("h2"))
          .contains("Decision", "Comparison", "Notes")
          .doesNotContain("Time series");
      assertThat(browser.texts("#comparison .plot text")).contains("light", "heavy", "greedy");
      assertThat(browser.console()).isEmpty();

      browser.open(lake.run(folder, new String[0]).folder().resolve("report.html"));
      assertThat(browser.texts("#comparison th").toString()).contains("Mean fishing mortality");
      assertThat(browser.console()).isEmpty();
    }
  }

  @Test
  void mistakesAreRefused() {
    STUDY
        .with("metrics.only", "[mean_yeild]")
        .isRefused(folder, "metrics.only: there is no metric mean_yeild", "mean_yield");
    STUDY.with("metrics.only", "[]").isRefused(folder, "expected at least one metric");
    assertThat(
            STUDY
                .with("metrics.only", "[aav]")
                .tune(
                    folder,
                    "--parameter",
                    "procedures.light.rule.f",
                    "--from",
                    "0.1",
                    "--to",
                    "1",
                    "--target",
                    "risk1=0.1")
                .terminal())
        .contains("`metrics.only` leaves risk1 out; add it to that list");
  }
}
