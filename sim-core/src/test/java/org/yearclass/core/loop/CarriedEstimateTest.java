package org.yearclass.core.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.yearclass.core.StockState;
import org.yearclass.core.testing.States;

class CarriedEstimateTest {
  private final StockState state = States.arbitrary(1, 6, new double[] {1});

  private double totalMortality(int age, double f) {
    return state.naturalMortality()[age]
        + state.lampreyMortality()[age]
        + f * state.selectivity(0)[age];
  }

  private double baranov(double[] numbers, double f) {
    double sum = 0;
    for (int age = 0; age < numbers.length; age++) {
      double z = totalMortality(age, f);
      sum +=
          numbers[age]
              * state.catchWeight(0)[age]
              * f
              * state.landedSelectivity(0)[age]
              * -Math.expm1(-z)
              / z;
    }
    return sum;
  }

  private double[] aYearOn(double[] numbers, double f, double recruits) {
    double[] next = new double[numbers.length];
    for (int age = 0; age < numbers.length; age++) {
      next[Math.min(age + 1, numbers.length - 1)] +=
          numbers[age] * Math.exp(-totalMortality(age, f));
    }
    next[0] = recruits;
    return next;
  }

  @Test
  void aYearWithLandingsSetsTheFThatAYearWithoutThemKeeps() {
    state.recentFishingMortality()[0] = 0.1;
    double[] second = aYearOn(state.numbers(), 0.1, 1000);
    double[] landings = {Double.NaN, baranov(second, 0.4), Double.NaN};
    double[] expected = aYearOn(aYearOn(second, 0.4, 2000), 0.4, 3000);

    new CarriedEstimate(state, Set.of(), null, null)
        .carry(
            0,
            3,
            new CarriedEstimate.YearsBetween() {
              @Override
              public void open(int year) {}

              @Override
              public double recruits(int year) {
                return 1000.0 * year;
              }

              @Override
              public double landings(int fleet, int year) {
                return landings[year];
              }
            });

    assertThat(state.numbers()).containsExactly(expected, within(1e-6));
    assertThat(state.recentFishingMortality()[0]).isCloseTo(0.4, within(1e-9));
  }
}
