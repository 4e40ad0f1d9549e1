package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.files.documents.Node;
import org.yearclass.system.conclusions.Study.Outcome;

/** Reference points are what the stock does on average. */
class SimulatedReferencePointsTest {
  /** The share that noise may lose on a bending curve. */
  private static final double BEND = 0.06;

  @TempDir Path folder;

  private static void assertAverages(
      Outcome run, String procedure, String metric, double expected) {
    assertThat(run.metric(procedure, metric) / expected)
        .as(metric)
        .isCloseTo(1, within(BEND + 3 * run.metric(procedure, metric + "_se") / expected));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("org.yearclass.system.conclusions.EveryStock#all")
  void aStockAveragesItsUnfishedSsbAndItsMsy(String name) {
    Study given = EveryStock.study(name);
    Node stock = EveryStock.whole(given);
    Study study =
        given
            .with("stock", stock.get("uncertainty") == null ? stock : stock.without("uncertainty"))
            .with("first_year", 1)
            .with("years", 400)
            .with("replicates", 30)
            .with("metrics.period.from", 201);
    Study alone =
        study
            .with("procedures.none.assessment", "perfect")
            .with("procedures.none.rule", "{type: constant_f, f: 0}");
    if (stock.get("lamprey") != null) {
      alone = alone.with("stock.lamprey_control.multiplier", 0);
    }

    Outcome left = alone.run(folder, "--threads", "2");

    assertAverages(left, "none", "ssb_to_unfished", 1);
    PlainCsv points = left.table("reference_points");
    if (points.text("msy_basis").get(0).matches("peak|stocking")) {
      // Noise of which the run warns loses more than a few percent, so half of its SD is kept.
      boolean isStrong =
          left.terminal().contains("recruitment: its noise is so strong and lasting");
      Outcome fished =
          (isStrong
                  ? study.with(
                      "stock.recruitment.sigma", 0.5 * stock.valueAt("recruitment.sigma").number())
                  : study)
              .with("procedures.msy", "{assessment: perfect, rule: fmsy}")
              .run(folder, "--threads", "2");
      assertAverages(fished, "msy", "mean_yield", points.numbers("msy")[0]);
    }
  }

  @Test
  void densityDependentGrowthHasOneMsyWhichNoFishingBeats() {
    Outcome run = Study.named("density-growth").run(folder);
    double[] msy = run.table("reference_points").numbers("msy");

    assertThat(msy[1]).isCloseTo(msy[0], withinPercentage(1e-4)).isGreaterThan(399e3);
    assertThat(StatUtils.max(run.table("summary").numbers("mean_yield")))
        .isCloseTo(msy[0], withinPercentage(0.01));
    assertThat(run.table("summary").where("procedure", "F0").numbers("ssb_to_unfished"))
        .containsExactly(new double[] {1, 1}, within(1e-4));
  }

  @Test
  void aRulesReferencePointsStandStillUnderYearlyNoise() {
    Outcome run = Study.named("noisy-m").without("procedures.caa").run(folder);
    double unfished = run.table("reference_points").numbers("unfished_ssb")[0];

    assertThat(StatUtils.min(run.years("ft").numbers("ssb")) / unfished).isGreaterThan(0.12);
    assertThat(run.metric("ft", "closures")).isZero();
  }

  @Test
  void anSprProxyStandsInForAnFmsyThatIsAnArtefact() {
    Study study =
        EveryStock.study("library:north-shore-whitefish")
            .with("procedures.a.assessment", "perfect")
            .with("procedures.a.rule", EveryStock.RULE)
            .with("stock.recruitment.sigma", 0)
            .with("years", 150)
            .with("metrics.period.from", 150);
    Outcome proxied = study.with("metrics.msy_proxy_spr", 0.4).run(folder);

    assertThat(proxied.terminal()).doesNotContain("artefact");
    assertThat(proxied.metric("a", "ssb_to_msy")).isCloseTo(1, within(1e-4));
  }
}
