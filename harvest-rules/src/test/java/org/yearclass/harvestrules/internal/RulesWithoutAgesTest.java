package org.yearclass.harvestrules.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.yearclass.core.ByYear;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Limits;
import org.yearclass.core.Quantity;
import org.yearclass.harvestrules.empirical.AverageYield;
import org.yearclass.harvestrules.empirical.ConstantCatch;
import org.yearclass.harvestrules.empirical.IndexLevel;
import org.yearclass.harvestrules.empirical.IndexSlope;
import org.yearclass.harvestrules.empirical.LastLimit;
import org.yearclass.harvestrules.internal.compound.LargestOf;
import org.yearclass.harvestrules.internal.compound.PhaseIn;
import org.yearclass.harvestrules.internal.compound.SmallestOf;
import org.yearclass.harvestrules.internal.production.Escapement;
import org.yearclass.harvestrules.internal.production.RecruitHarvest;
import org.yearclass.harvestrules.internal.ramps.FortyTen;
import org.yearclass.harvestrules.internal.ramps.HockeyStick;
import org.yearclass.harvestrules.internal.ramps.Indicator;
import org.yearclass.harvestrules.internal.rates.ConstantF;
import org.yearclass.harvestrules.internal.treaty.MortalityCap;

/** Worked cases of the rules that read data alone, or one biomass. */
class RulesWithoutAgesTest {
  private static final Offset<Double> ROUNDING = within(1e-9);

  private final Desk desk =
      new Desk(0.75, 0.25, Double.NaN)
          .after(60, 40)
          .landed(0, 10, 20, 40, 80, 160)
          .landed(1, 5, 5, 2, Double.NaN, 4);

  private static HarvestRule quota(double weight) {
    return new ConstantCatch(ByYear.of(weight));
  }

  private static double baranov(double f, double other) {
    return 1000 * f / (f + other) * (1 - Math.exp(-f - other));
  }

  @Test
  void averageYieldIsByFleetAndSkipsGaps() {
    Limits limits = desk.ask(new AverageYield(3, true, 0.6)).orElseThrow();

    assertThat(limits.yieldOf(0)).isCloseTo(0.6 * 280 / 3, ROUNDING);
    assertThat(limits.yieldOf(1)).isCloseTo(0.6 * 3, ROUNDING);
  }

  @Test
  void indexLevelScalesAReferenceCatch() {
    // CPUE is 1, 2, 4, 8, 16: its mean is 6.2, and that of the last two years 12.
    assertThat(desk.total(new IndexLevel(null, null, 2, null, null, 5, 0, 1)))
        .isCloseTo((62 + 4) * 12 / 6.2, ROUNDING);
    assertThat(desk.total(new IndexLevel(null, null, 2, 100.0, 20.0, 5, 0.2, 1)))
        .isCloseTo(50, ROUNDING);
    assertThat(desk.total(new IndexLevel(null, null, 2, 100.0, 200.0, 5, 0.2, 1))).isZero();
  }

  @Test
  void indexSlopeMovesLastYearsLimit() {
    assertThat(desk.total(new IndexSlope(null, null, 4, 0.5, 2.0)))
        .isCloseTo(100 * (1 + 0.5 * Math.log(2)), ROUNDING);
    desk.landed(1, 0, 0, 100, 90, 81);
    assertThat(desk.total(new IndexSlope("fleet1", null, 5, 0.5, 2.0)))
        .isCloseTo(100 * (1 + 2 * Math.log(0.9)), ROUNDING);
  }

  @Test
  void theLargestOptionIsJudgedOnTheNamedFleets() {
    List<HarvestRule> options = List.of(quota(120), new LastLimit(1));

    assertThat(desk.total(new LargestOf(options, null))).isEqualTo(120);
    assertThat(desk.total(new LargestOf(options, List.of("fleet1")))).isEqualTo(100);
    assertThat(desk.total(new SmallestOf(options, List.of("fleet1")))).isEqualTo(120);
  }

  @Test
  void anOptionWithoutAnAnswerLeavesTheChoiceWithoutOne() {
    assertThat(desk.ask(new LargestOf(List.of(quota(1), new ConstantF(ByYear.of(0.1))), null)))
        .isEmpty();
  }

  @Test
  void aPhaseInTakesEqualSteps() {
    assertThat(desk.total(new PhaseIn(quota(100), quota(20), 2, 1))).isEqualTo(100);
    assertThat(desk.total(new PhaseIn(quota(100), quota(20), 1, 4))).isEqualTo(80);
    assertThat(desk.total(new PhaseIn(quota(100), quota(20), 1, 1))).isEqualTo(20);
  }

  @Test
  void aBiomassIsFishedBesideTheNominalM() {
    desk.estimate().set(Quantity.FISHABLE_BIOMASS, 1000);
    desk.estimate().set(Quantity.SSB, 300);
    desk.estimate().set(Quantity.UNFISHED_SSB, 1200);

    assertThat(desk.total(new ConstantF(ByYear.of(0.3)))).isCloseTo(baranov(0.3, 0.2), ROUNDING);
    assertThat(desk.total(new HockeyStick(0.3, null, null, 500, 100, 0.1, Indicator.SSB)))
        .isCloseTo(baranov(0.2, 0.2), ROUNDING);
    assertThat(desk.total(new FortyTen(0.3, null, null, 0.4, 0.1)))
        .isCloseTo(baranov(0.3, 0.2) * 0.4 / 0.25 * 0.5, ROUNDING);
    assertThat(desk.total(new Escapement(240, 2, null))).isCloseTo(200, ROUNDING);
    assertThat(desk.total(new RecruitHarvest(0.048, 1))).isCloseTo(48, ROUNDING);
  }

  @Test
  void aCapUsesTheEstimatedOtherDeathsAndThenItsFloor() {
    desk.estimate().set(Quantity.FISHABLE_BIOMASS, 1000);
    desk.estimate().set(Quantity.TOTAL_MORTALITY, 0.9);
    desk.estimate().set(Quantity.FISHING_MORTALITY, 0.4);

    assertThat(desk.total(new MortalityCap(0.65, 0, null, null, null)))
        .isCloseTo(baranov(-Math.log(0.35) - 0.5, 0.5), ROUNDING);
    assertThat(desk.total(new MortalityCap(0.3, 0, null, null, null))).isZero();
    assertThat(desk.total(new MortalityCap(0.3, 0, null, null, quota(12)))).isEqualTo(12);
  }
}
