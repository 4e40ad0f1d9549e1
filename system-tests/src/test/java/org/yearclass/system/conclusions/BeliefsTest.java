package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.documents.Node;

/** A procedure believes the file's own stock, whatever a scenario or a replicate makes true. */
class BeliefsTest {
  private static final String STOCK =
      """
      {ages: {first: 1, last: 6}, natural_mortality: 0.25,
       growth: {type: fixed, weight: [0.2, 0.5, 0.9, 1.3, 1.6, 2]},
       maturity: {type: at_age, values: [0, 0.2, 0.7, 1, 1, 1]},
       recruitment: {type: beverton_holt, steepness: 0.8, unfished_recruits: 1e6, sigma: 0.5},
       fleets: {net: {selectivity: {type: at_age, values: [0.2, 0.6, 1, 1, 1, 1]}}},
       initial: {f: 0.2, burn_in: 30},
       sampling: {surveys: {s: {selectivity: {type: at_age, values: 1}}}}}
      """;
  private static final Study STUDY =
      Study.of("{years: 4, replicates: 2}")
          .with("stock", STOCK)
          .with("procedures.told", "{assessment: shortcut, rule: {type: constant_spr, spr: 0.35}}");

  @TempDir Path folder;

  private static double[] limits(Study.Outcome run, String procedure) {
    return run.years(procedure).numbers("tac");
  }

  /**
   * The risk is that of a loop written apart, whose own error is about 0.1. Told the truth, it is
   * 0.04.
   */
  @Test
  void aLowerMortalityThanIsBelievedIsARisk() {
    Study study =
        STUDY
            .with("years", 30)
            .with("replicates", 200)
            .with("metrics.period.from", 11)
            .with("sweep", "{stock.natural_mortality: [0.15]}");
    assertThat(study.run(folder, new String[0]).metric("told", "risk3"))
        .isCloseTo(0.49, within(0.1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          shortcut | stock.natural_mortality: 0.15
          {type: shortcut, lag: 2} | stock.natural_mortality: 0.15
          shortcut | stock.natural_mortality_change: {trend: 0.05, sigma: 0.3, after_maturity: 0.1}
          shortcut | stock.natural_mortality: {distribution: uniform, min: 0.1, max: 0.2}
          shortcut | stock.draws: {natural_mortality: [0.1, 0.4]}
          shortcut | stock.males: {natural_mortality: 0.5}, stock.spawning.female_fraction: 0.5
          catch_at_age | stock.natural_mortality: 0.15
          catch_at_age | stock.sampling.catch_sigma: 0.3, stock.sampling.surveys.s.sigma: 0.6
          state_space | stock.natural_mortality: 0.15
          """)
  void aProcedureIsNotToldWhatAScenarioChanged(String assessment, String changes) {
    String sigmas =
        assessment.equals("catch_at_age") ? ", catch_sigma: 0.05, survey_sigma: 0.2" : "";
    Study.Outcome run =
        STUDY
            .with("procedures.told.assessment", assessment)
            .with(
                "procedures.stated",
                "{assessment: %s, assumes: {natural_mortality: 0.25%s}, rule: {type: constant_spr, spr: 0.35}}"
                    .formatted(assessment, sigmas))
            .with("scenarios.changed", "{" + changes + "}")
            .run(folder);
    assertThat(limits(run, "told")).containsExactly(limits(run, "stated"), within(1e-3));
  }

  @Test
  void aRuleAimsAtTheReferencePointsOfTheFilesOwnCurve() {
    Study.Outcome run =
        STUDY
            .with("procedures.told", "{assessment: {type: shortcut, sigma: 0}, rule: fmsy}")
            .with("procedures.seer", "{assessment: perfect, rule: fmsy}")
            .with("scenarios", "{own: {}, weak: {stock.recruitment.steepness: 0.5}}")
            .run(folder);
    double[] fishingAtMsy = run.table("reference_points").numbers("f_msy");
    assertThat(fishingAtMsy[1]).isLessThan(0.6 * fishingAtMsy[0]);
    assertThat(run.years("told").numbers("f"))
        .containsOnly(new double[] {fishingAtMsy[0]}, within(1e-6));
    assertThat(run.years("seer").where("scenario", "weak").numbers("f"))
        .containsOnly(new double[] {fishingAtMsy[1]}, within(1e-6));
  }

  @Test
  void aScenarioThatReplacesTheWholeStockBringsItsOwnBeliefs() {
    String other = STOCK.replace("0.25", "0.15");
    Study replaced = STUDY.with("scenarios.other.stock", other);
    assertThat(limits(replaced.run(folder), "told"))
        .containsExactly(limits(STUDY.with("stock", other).run(folder), "told"));
    String change = "{stock.natural_mortality: [0.3]}";
    assertThat(limits(replaced.with("sweep", change).run(folder), "told"))
        .containsExactly(
            limits(STUDY.with("stock", other).with("sweep", change).run(folder), "told"));
  }

  @Test
  void everyUnitOfAMixingLakeKeepsItsBeliefs() {
    Study lake =
        STUDY
            .without("stock")
            .with("stocks.north", STOCK)
            .with("stocks.south", STOCK)
            .with("mixing", "{north: {south: 0.3}}")
            .with(
                "procedures.stated",
                "{assessment: shortcut, assumes: {natural_mortality: 0.25}, rule: {type: constant_spr, spr: 0.35}}")
            .with("sweep", "{stocks.north.natural_mortality: [0.1]}");
    Study.Outcome run = lake.run(folder);
    assertThat(limits(run, "told")).containsExactly(limits(run, "stated"), within(1e-3));
  }

  @Test
  void aValueThatOnlyTheSweepGivesIsAskedForIfAnyProcedureMustBelieveOne() {
    Study unstated =
        STUDY
            .without("stock.natural_mortality")
            .with("sweep", "{stock.natural_mortality: [0.15, 0.3]}");
    unstated.isRefused(folder, "stock.natural_mortality: missing", "believe the file's own");
    assertThat(unstated.with("procedures.told.assessment", "perfect").check(folder).status())
        .isZero();
  }

  @Test
  void aManifestCarriesATableThatOnlyTheBeliefsUse() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("m.csv"), "age,m\n1,0.3\n2,0.3\n3,0.2\n4,0.2\n5,0.2\n6,0.2\n");
    Study.Outcome run =
        STUDY
            .with("stock.natural_mortality", Node.of(table.toString()))
            .with("sweep", "{stock.natural_mortality: [0.1]}")
            .run(folder);
    Files.delete(table);
    assertRunsAgain(run);
  }

  private void assertRunsAgain(Study.Outcome run) {
    Path again = folder.resolve("again");
    Invocation.succeeding("run", run.folder().resolve("manifest.json"), "-o", again);
    assertThat(PlainCsv.read(again.resolve("summary.csv")).numbers("mean_yield"))
        .containsExactly(run.table("summary").numbers("mean_yield"));
  }

  /** All scenarios have the same real data, so one procedure sets the same first limit in each. */
  @Test
  void aRefitIsOfTheFilesOwnModel() {
    Study fitted =
        Study.of("{years: 1, replicates: 1}")
            .with(
                "stock.fit.data",
                Node.of(
                    Prerequisites.root().resolve("examples/assessment/assessment.yaml").toString()))
            .with(
                "procedures.told",
                "{assessment: catch_at_age, rule: {type: constant_spr, spr: 0.35}}");
    double own = limits(fitted.run(folder), "told")[0];
    Study.Outcome run =
        fitted
            .with(
                "scenarios",
                "{low: {stock.fit.natural_mortality: 0.15}, light: {stock.fit.model.surveys.autumn.index.weight: 0.1}}")
            .run(folder);
    for (double limit : limits(run, "told")) {
      assertThat(limit).isCloseTo(own, withinPercentage(0.1));
    }
    assertThat(run.table("fits").text("scenarios"))
        .contains("low", "light", "(believed by the procedures)");
    assertRunsAgain(run);
  }
}
