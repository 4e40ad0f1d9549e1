package org.yearclass.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.AgeLedger;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.testing.States;

/** With steady recruits and all ages alike, the ages of a twin are geometric in s = exp(-M). */
class UnfishedTwinTest {
  private final StockState state = States.uniform(4, 0.3, 1);
  private final FishedStock year = new FishedStock(state);
  private final AgeLedger empty = new AgeLedger(state.layout(), new double[1][4]);
  private final UnfishedTwin twin = new UnfishedTwin(empty);

  private void assertSettlesAt(double naturalMortality) {
    Arrays.fill(state.naturalMortality(), naturalMortality);
    year.apply(new double[] {0.8});
    for (int i = 0; i < 200; i++) {
      twin.follow(year, 200);
    }
    double s = Math.exp(-naturalMortality);
    assertThat(twin.ages.spawnerPosition()).isCloseTo(s / (1 - s), within(1e-12));
    assertThat(twin.ages.effectiveAges()).isCloseTo((1 + s) / (1 - s), within(1e-12));
    assertThat(twin.ages.diversity())
        .isCloseTo(naturalMortality * s / (1 - s) - Math.log(1 - s), within(1e-12));
    assertThat(twin.ages.shareFrom(7)).isCloseTo(Math.pow(s, 6), within(1e-12));
  }

  @Test
  void theBreadthOfATwinIgnoresFishingAndFollowsAChangeInNaturalMortality() {
    twin.restart(empty);
    assertSettlesAt(0.3);
    assertSettlesAt(0.5);
  }
}
