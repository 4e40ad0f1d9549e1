package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.documents.Node;

/**
 * Whatever weakens the year classes of a fitted stock, or of any in a scenario, is a change of its
 * future.
 */
class YearClassesOfAFitTest {
  @TempDir Path folder;

  @Test
  void whatAScenarioAddsLeavesAWrittenStocksYardstickToo() {
    PlainCsv points =
        Study.of(
                """
                years: 2
                replicates: 1
                stock: library:wfh-01-whitefish
                procedures: {cap: {assessment: perfect, rule: {type: constant_f, f: 0.3}}}
                scenarios:
                  usual: {}
                  resampled: {stock.year_classes.residuals: [-0.5]}
                  always: {stock.year_classes: {residuals: [-0.5], as_change: false}}
                """)
            .run(folder)
            .table("reference_points");
    double[] unfished = points.numbers("unfished_ssb");

    assertThat(unfished[1]).isEqualTo(unfished[0]);
    assertThat(points.numbers("changed_unfished_ssb")[1])
        .isCloseTo(unfished[2], within(1e-6 * unfished[2]))
        .isLessThan(Math.exp(-0.5) * unfished[0]);
  }

  @Test
  void whatAScenarioAltersOrRemovesLeavesThePastAndTheYardstick() {
    Study.Outcome run =
        Study.of(
                """
                years: 3
                replicates: 1
                stock: {base: 'library:wfh-01-whitefish', year_classes: {residuals: [-0.2]}}
                procedures: {cap: {assessment: perfect, rule: {type: constant_f, f: 0.3}}}
                scenarios:
                  usual: {}
                  altered: {stock.year_classes.residuals: [-0.5]}
                  removed: {stock.year_classes.residuals: []}
                  always: {stock.year_classes: {residuals: [-0.5], as_change: false}}
                """)
            .run(folder);
    PlainCsv points = run.table("reference_points");
    double[] unfished = points.numbers("unfished_ssb");
    double[] recruits = run.years("cap").where("year", "2").numbers("recruits");

    assertThat(unfished).startsWith(unfished[0], unfished[0], unfished[0]);
    assertThat(points.numbers("changed_unfished_ssb")[1])
        .isCloseTo(unfished[3], within(1e-6 * unfished[3]))
        .isLessThan(Math.exp(-0.3) * unfished[0]);
    assertThat(recruits[1] / recruits[0]).isCloseTo(Math.exp(-0.3), within(1e-9));
    assertThat(recruits[2] / recruits[0]).isCloseTo(Math.exp(0.2), within(1e-9));
  }

  @Test
  void poorYearClassesLeaveAFitsYardstickAndReachItsFirstRecruits() {
    Study.Outcome run =
        Study.of(
                "{years: 2, procedures: {cap: {assessment: perfect, rule: {type: constant_f, f: 0.3}}}}")
            .with(
                "stock.fit.data",
                Node.of(
                    Prerequisites.root().resolve("examples/assessment/assessment.yaml").toString()))
            .with("stock.uncertainty", "null")
            .with("replicates", 1)
            .with(
                "scenarios",
                """
                {usual: {},
                 spells: {stock.year_classes.random_regimes: {multiplier: 0.5, normal_years: 9, shifted_years: 9}},
                 resampled: {stock.year_classes.residuals: [-1]},
                 given: {stock.year_classes.deviations: {2026: -3, 2027: 0}},
                 failed: {stock.year_classes.failures: [{from_year: 2026, multiplier: 0.1}]}}""")
            .run(folder);
    PlainCsv points = run.table("reference_points");
    double[] first = run.years("cap").where("year", "2026").numbers("recruits");
    double unfished = points.numbers("unfished_ssb")[0];

    assertThat(points.numbers("ssb_limit")).containsOnly(0.2 * unfished);
    assertThat(points.numbers("changed_unfished_ssb")[1]).isLessThan(unfished);
    assertThat(MathArrays.scale(1 / first[0], first))
        .containsExactly(new double[] {1, 1, Math.exp(-1), Math.exp(-3), 0.1}, within(1e-9));
  }
}
