package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.system.conclusions.Study.Outcome;

/** The past holds the fishing that the file states, and a procedure that needs more is refused. */
class PastFisheryTest {
  private static final double TRUE_FMSY = 0.256;

  private static final Study STUDY =
      Study.of(
          """
          years: 6
          replicates: 40
          stock:
            ages: {first: 1, last: 12}
            natural_mortality: 0.25
            growth: {type: von_bertalanffy, l_inf: 650, k: 0.3, t0: -0.3, weight_coefficient: 1e-8, weight_exponent: 3}
            maturity: {type: logistic, by: age, midpoint: 4, slope: 2}
            recruitment: {type: beverton_holt, steepness: 0.7, unfished_recruits: 1e6, sigma: 0.5}
            fleets: {net: {selectivity: {type: logistic, by: age, midpoint: 3, slope: 2}}}
            initial: {f: 0.1}
          procedures:
            tried: {assessment: catch_at_age, rule: {type: fmsy}}
          """);

  private static final Study UNFISHED = STUDY.with("stock.initial.f", 0).with("replicates", 1);
  private static final Study SCHAEFER = STUDY.with("procedures.tried.assessment", "schaefer");

  @TempDir Path folder;

  /** A pulse of fishing that the stock never had would make it 0.37. The SE is 0.015. */
  @ParameterizedTest
  @ValueSource(strings = {"{f: 0.1}", "{f: 0.1, burn_in: 0}"})
  void anEstimatedFmsyIsNearTheTrueOne(String initial) {
    assertThat(STUDY.with("stock.initial", initial).run(folder).metric("tried", "mean_f"))
        .isCloseTo(TRUE_FMSY, within(0.045));
  }

  @Test
  void aCurveIsNotEstimatedFromYearClassesThatWereMovedOffIt() {
    Study given = STUDY.with("stock.initial", "{f: 0.1, numbers: 50000}");

    given.isRefused(folder, "procedures.tried.assessment", "`initial: {f: 0.3}`");
    STUDY
        .with("stock.initial.burn_in", 0)
        .with("stock.history.f", "[0.1, 0.6, 0.6, 0.6, 0.6, 0.1]")
        .isRefused(folder, "do not follow the stock's curve");
    given.with("procedures.tried.rule", "{type: constant_f, f: 0.2}").warnings(folder);
    given.with("procedures.tried.assessment", "shortcut").warnings(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{assessment: catch_at_age, rule: {type: fmsy}}",
        "{assessment: state_space, rule: {type: constant_f, f: 0.2}}",
        "{assessment: catch_curve, rule: {type: constant_f, f: 0.2}}",
        "{rule: {type: last_limit}}",
        "{rule: {type: average_yield}}",
        "{rule: {type: index_slope}}",
        "{assessment: perfect, rule: {type: formula, catch: 'last_limit * ssb / unfished_ssb'}}"
      })
  void whatNeedsPastCatchesIsRefusedWithoutThem(String procedure) {
    UNFISHED
        .with("procedures.tried", procedure)
        .isRefused(
            folder,
            "procedures.tried: it needs past catches",
            "`initial: {f: 0.3}`",
            "`assessment: shortcut`");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{assessment: catch_at_age, rule: {type: fmsy}, constraints: [{type: bounds, minimum: 1000}]}",
        "{assessment: catch_at_age, rule: {type: fmsy}, fallback: {type: constant_catch, catch: 1000}}",
        "{assessment: {type: shortcut, lag: 2}, rule: {type: fmsy}, constraints: [{type: change_limit, increase: 0.1}]}",
        "{assessment: mark_recapture, rule: {type: constant_f, f: 0.2}}"
      })
  void aProcedureThatCanOpenANewFisheryDoes(String procedure) {
    Outcome run = UNFISHED.with("years", 2).with("procedures.tried", procedure).run(folder);

    assertThat(run.median("tried", "yield", 1)).isPositive();
  }

  @Test
  void aPoolNeedsCatchesInOneOfItsUnits() {
    Study lake =
        STUDY
            .without("stock")
            .with("stocks.north", Objects.requireNonNull(UNFISHED.document().get("stock")))
            .with("stocks.south", Objects.requireNonNull(STUDY.document().get("stock")));

    lake.isRefused(folder, "it needs past catches");
    lake.with("procedures.tried.pools.both", "{north: 0.5, south: 0.5}").warnings(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[0.25, 0.25, 0.25, 0.25, 0.25, 0.25]",
        "[0.3, 0.3, 0.3, 0.3, 0.3, 0.7, 0.7, 0.7, 0.7, 0.7]"
      })
  void aProductionModelIsRefusedAPastWithoutLightAndHardFishing(String past) {
    SCHAEFER
        .with("stock.history.f", past)
        .isRefused(folder, "procedures.tried.assessment", "initial_depletion_sigma: 0");
  }

  /** Left to its priors after such a past, it would fish at over twice Fmsy. */
  @Test
  void aProductionModelThatIsToldTheDepletionFishesNearFmsy() {
    Outcome run =
        SCHAEFER
            .with("stock.initial.f", 0.25)
            .with("procedures.tried.assessment", "{type: schaefer, initial_depletion_sigma: 0}")
            .with(
                "procedures.tried.assessment.initial_depletion",
                fishableBiomass(0.25) / fishableBiomass(0))
            .run(folder);

    assertThat(run.metric("tried", "mean_f")).isCloseTo(TRUE_FMSY, withinPercentage(20));
  }

  /** At equilibrium, on any scale. */
  private static double fishableBiomass(double f) {
    double[] unfished = perRecruit(0);
    double[] fished = perRecruit(f);
    double spr = fished[0] / unfished[0];
    return fished[1] * (4 * 0.7 * spr - (1 - 0.7)) / spr;
  }

  /** SSB and fishable biomass. */
  private static double[] perRecruit(double f) {
    double[] sums = new double[2];
    double alive = 1;
    for (int age = 1; age < 100; age++) {
      double weight = Math.pow(1 - Math.exp(-0.3 * (age + 0.3)), 3);
      double selected = 1 / (1 + Math.exp(-2.0 * (age - 3)));
      sums[0] += alive * weight / (1 + Math.exp(-2.0 * (age - 4)));
      sums[1] += alive * weight * selected;
      alive *= Math.exp(-0.25 - f * selected);
    }
    return sums;
  }
}
