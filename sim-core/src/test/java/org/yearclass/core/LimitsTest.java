package org.yearclass.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.yearclass.core.testing.States;

class LimitsTest {
  @Test
  void aFishingMortalityBecomesBaranovYieldsInTheFleetsShares() {
    StockState stock = States.uniform(3, 0.2, 0.25, 0.75, Double.NaN);
    stock.recentFishingMortality()[2] = 0.1;
    stock.catchability()[0] = 0.001;
    Limits limits = new Limits(stock.outline());
    limits.fishAt(stock, 0.5);
    assertThat(limits.total()).isCloseTo(3000 * 0.4 / 0.7 * (1 - Math.exp(-0.7)), within(1e-9));
    assertThat(limits.yieldOf(0) / limits.total()).isCloseTo(0.25, within(1e-12));
    assertThat(limits.effortOf(0)).isCloseTo(100, within(1e-9));
    assertThat(limits.effortOf(1)).isNaN();
  }

  @Test
  void aNewTotalKeepsTheProportionsOrElseTakesTheShares() {
    Limits limits = new Limits(States.outline(3, 0.25, 0.75));
    limits.setTotal(8);
    assertThat(limits.yieldOf(0)).isEqualTo(2);
    limits.setYield(0, 6);
    limits.setTotal(4);
    assertThat(limits.yieldOf(0)).isEqualTo(2);
  }
}
