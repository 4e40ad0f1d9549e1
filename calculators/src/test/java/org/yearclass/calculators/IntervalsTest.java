package org.yearclass.calculators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;

/** Estimates and limits on the example tables, against R 4's lm, nls and poisson.test. */
class IntervalsTest {
  private static CalcRun run(Path scratch, String table, String command) {
    return CalcRun.on(
        scratch, Prerequisites.root().resolve("examples/calc/" + table + ".csv"), command);
  }

  private static void assertLimits(
      CalcRun run, String quantity, double value, double lower, double upper) {
    assertLimits(run.sheet("estimates").where("quantity", quantity), "value", value, lower, upper);
  }

  private static void assertLimits(
      PlainCsv sheet, String column, double value, double lower, double upper) {
    assertThat(sheet.numbers(column)[0]).isCloseTo(value, withinPercentage(1e-4));
    assertThat(sheet.numbers("lower_95")[0]).isCloseTo(lower, withinPercentage(1e-4));
    assertThat(sheet.numbers("upper_95")[0]).isCloseTo(upper, withinPercentage(1e-4));
  }

  /** R's nls stops at a relative offset of 1e-6, which leaves about five digits. */
  private static void assertError(CalcRun run, String quantity, double value, double error) {
    assertThat(run.value(quantity)).isCloseTo(value, withinPercentage(1e-3));
    assertThat(run.part(quantity, "se")).isCloseTo(error, withinPercentage(1e-3));
  }

  @Test
  void growthCurvesHaveTheErrorsOfR(@TempDir Path scratch) {
    CalcRun curve = run(scratch, "fish", "von-bertalanffy");
    assertError(curve, "l_inf", 610.71332815, 12.058963481);
    assertError(curve, "k", 0.25795636, 0.018090196);
    assertError(curve, "t0", -0.28398386, 0.112294417);
    CalcRun walford = run(scratch, "fish", "walford");
    assertError(walford, "l_inf", 615.59852445, 34.133160214);
    assertError(walford, "k", 0.25978774, 0.043340212);
    CalcRun weight = run(scratch, "fish", "length-weight");
    assertLimits(weight, "b", 3.1233837, 3.0697729, 3.1769946);
    assertLimits(weight, "a", Math.exp(-19.2494890), Math.exp(-19.5724010), Math.exp(-18.9265769));
  }

  @Test
  void stockRecruitCurvesWithACovariateHaveTheErrorsOfR(@TempDir Path scratch) {
    CalcRun ricker = run(scratch, "stock-and-recruits", "stock-recruit --covariate temperature");
    assertLimits(ricker, "alpha", 6.3328233, Math.exp(1.5871611), Math.exp(2.1043312));
    assertLimits(ricker, "beta", 1.4572052e-6, 1.1301720e-6, 1.7842385e-6);
    assertLimits(ricker, "effect_of_temperature", 0.24141700, 0.12397240, 0.35886159);
    CalcRun saturating =
        run(
            scratch,
            "stock-and-recruits",
            "stock-recruit --covariate temperature --curve beverton_holt");
    assertError(saturating, "alpha", 12.95695565, 5.673452587);
    assertError(saturating, "beta", 7.48965766e-6, 4.021092626e-6);
    assertError(saturating, "effect_of_temperature", 0.21782484, 0.061966546);
  }

  @Test
  void paloheimosRatesHaveTheLimitsOfR(@TempDir Path scratch) {
    CalcRun run = run(scratch, "cpe-at-age", "paloheimo");
    assertLimits(run, "natural_mortality", 0.34056383170, 0.28305814183, 0.39806952157);
    assertLimits(run, "catchability", 0.00035725802, 0.00030618883, 0.00040832721);
  }

  @Test
  void aPredictedStandingCropHasTheLimitsOfR(@TempDir Path scratch) {
    assertLimits(
        run(scratch, "cpe-and-density", "cpe-regression").sheet("standing_crop"),
        "standing_crop",
        32057.526,
        22955.132,
        41159.92);
  }

  @Test
  void recapturesAndWoundsHavePoissonLimits(@TempDir Path scratch) {
    assertLimits(
        run(scratch, "census", "petersen").sheet("abundance"),
        "chapman",
        521.0 * 1401 / 62 - 1,
        9196.9349,
        15314.1164);
    assertLimits(
        run(scratch, "wounds", "lamprey").sheet("lamprey_mortality"),
        "mortality",
        12.0 / 410 * 0.65 / 0.35,
        0.028086229,
        0.094947946);
  }
}
