package org.yearclass.core.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PlusGroupHistoryTest {
  private static final double[] SURVIVAL = {0.5, 0.6, 0.7};
  private final PlusGroupHistory history = new PlusGroupHistory(2, 3);

  @Test
  void aSettledPlusGroupFollowsSurvivorshipAndAStrongYearClassTiltsIt() {
    history.settle(SURVIVAL);
    // Per fish that enters there are 1, 0.5 and 0.3 / (1 - 0.7).
    assertThat(history.shares(0)).containsExactly(new double[] {0.4, 0.2, 0.4}, within(1e-15));
    // Of 100 fish, 20 reach the second age, and 12 + 28 the last.
    assertThat(history.advance(0, 100, SURVIVAL, 140)).isCloseTo(200, within(1e-12));
    assertThat(history.shares(1)).containsExactly(new double[] {0.7, 0.1, 0.2}, within(1e-15));
  }

  @Test
  void fishThatNeverDieAreAllOfTheOldestAgeAndAnEmptyPlusGroupIsOfTheYoungest() {
    history.settle(new double[] {1, 1, 1});
    assertThat(history.shares(0)).containsExactly(0, 0, 1);
    history.advance(0, 0, SURVIVAL, 0);
    assertThat(history.shares(1)).containsExactly(1, 0, 0);
  }
}
