package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.system.conclusions.GrowingPlusGroupTest.logistic;
import static org.yearclass.system.conclusions.GrowingPlusGroupTest.perRecruit;
import static org.yearclass.system.conclusions.GrowingPlusGroupTest.weight;

import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.system.conclusions.Study.Outcome;

/** Where eggs drive recruitment, the spawning potential ratio is one of eggs. */
class EggsPerRecruitTest {
  private static final Study STUDY =
      GrowingPlusGroupTest.STEADY
          .with("years", 2)
          .with("stock.spawning.fecundity", "{per_weight: 36000, intercept: -18000}")
          .with("procedures.p.rule", "{type: constant_spr, spr: 0.4}");

  private static final IntToDoubleFunction EGGS =
      age -> logistic(age, 6) * Math.max(0, weight(age) - 0.5);

  @TempDir Path folder;

  private static double ratio(double f, IntToDoubleFunction amount) {
    return perRecruit(f, 1, amount) / perRecruit(0, 1, amount);
  }

  @Test
  void rulesReferencePointsAndMetricsCountEggs() {
    Outcome run =
        STUDY
            .with("stock.sampling.lengths", "{}")
            .with("metrics.msy_proxy_spr", 0.3)
            .with(
                "procedures.ramp",
                "{assessment: perfect, rule: {type: hockey_stick, spr: 0.5, trigger: 1000}}")
            .with(
                "procedures.treaty",
                "{assessment: perfect, rule: {type: mortality_cap, annual_mortality: 0.9, minimum_spr: 0.4}}")
            .run(folder);

    assertThat(ratio(run.metric("p", "mean_f"), EGGS)).isCloseTo(0.4, within(1e-5));
    assertThat(run.metric("p", "mean_spr")).isCloseTo(0.4, within(1e-5));
    assertThat(ratio(run.metric("ramp", "mean_f"), EGGS)).isCloseTo(0.5, within(1e-5));
    assertThat(ratio(run.table("reference_points").numbers("f_spr40")[0], EGGS))
        .isCloseTo(0.4, within(1e-5));
    assertThat(ratio(run.table("reference_points").numbers("f_proxy")[0], EGGS))
        .isCloseTo(0.3, within(1e-5));
    // The treaty defines its rule by SSB.
    assertThat(ratio(run.metric("treaty", "mean_f"), age -> logistic(age, 6) * weight(age)))
        .isCloseTo(0.4, within(1e-5));
  }

  /** The first year's fish are given, so they are the same whatever the fecundity. */
  @Test
  void onlyPerfectLearnsASweptFecundity() {
    Outcome run =
        STUDY
            .with("years", 1)
            .with(
                "stock.initial",
                "{numbers: [9e5, 7e5, 6e5, 4e5, 3e5, 2e5, 2e5, 1e5, 7e4, 2e5], f: 0.1}")
            .with(
                "procedures.told",
                "{assessment: {type: shortcut, sigma: 0}, rule: {type: constant_spr, spr: 0.4}}")
            .with("sweep", "{stock.spawning.fecundity.intercept: [-18000, 0]}")
            .run(folder);
    double[] perfect = run.table("summary").where("procedure", "p").numbers("mean_f");
    double[] told = run.table("summary").where("procedure", "told").numbers("mean_f");

    assertThat(ratio(perfect[1], age -> logistic(age, 6) * weight(age)))
        .isCloseTo(0.4, within(1e-5));
    assertThat(ratio(told[0], EGGS)).isCloseTo(0.4, within(1e-5));
    assertThat(ratio(told[1], EGGS)).isCloseTo(0.4, within(1e-5));
  }

  @Test
  void anAssessedProcedureIsToldTheFecundity() {
    Outcome run =
        STUDY
            .with("stock.recruitment.sigma", 0.3)
            .with("stock.initial.burn_in", 30)
            .with("stock.sampling", GrowingPlusGroupTest.RICH_DATA)
            .with("procedures.p.assessment", "catch_at_age")
            .run(folder);

    assertThat(ratio(run.metric("p", "mean_f"), EGGS)).isCloseTo(0.4, within(0.02));
  }
}
