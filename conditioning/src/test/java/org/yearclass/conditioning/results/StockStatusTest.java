package org.yearclass.conditioning.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.core.dynamics.ReferencePoints;

class StockStatusTest {
  @Test
  void theShareOfUnfishedSsbHasTheIntervalOfTheDraws() {
    // Half of the fish die each year, so a recruit makes an SSB of 2, and the median stock 2,000.
    DrawnDepletion share =
        DrawnDepletion.of(
            """
            first_year: 2026
            ages: {first: 1, last: 3}
            natural_mortality: 0.6931472
            growth: {type: fixed, weight: 1}
            maturity: {type: at_age, values: 1}
            recruitment: {type: mean, sigma: 0, recruits: {distribution: lognormal, median: 1000, sigma: 0.4}}
            fleets: {net: {selectivity: {type: at_age, values: 1}}}
            initial: {numbers: 100, past_ssb: [600]}
            """);

    // Of 200 draws, a 5% quantile has a standard error of 0.15 sigma, which is 6%.
    assertThat(share.lower()).isCloseTo(0.3 * Math.exp(-1.645 * 0.4), withinPercentage(15));
    assertThat(share.upper()).isCloseTo(0.3 * Math.exp(1.645 * 0.4), withinPercentage(15));
  }

  @Test
  void aStockUnderItsLimitIsNotLeftToLookHealthyByMsy() {
    ReferencePoints points =
        new ReferencePoints(1000, 1, 1, 1, 50, new double[0], 1, 1, MsyBasis.PEAK);
    StockStatus stocked = new StockStatus(2025, 100, 0.4, points, MsyBasis.STOCKING, false, true);

    assertThat(new StockStatus(2025, 100, 0.4, points, MsyBasis.PEAK, false, false).inWords())
        .contains("2 times that at maximum", "nonetheless below the usual limit");
    assertThat(new StockStatus(2025, 300, 0.4, points, MsyBasis.PEAK, false, false).inWords())
        .doesNotContain("limit");
    assertThat(stocked.hasMsy()).isFalse();
    assertThat(stocked.inWords())
        .contains("10% of its unfished", "not shown, since MSY would be taken from stocked fish");
  }

  @Test
  void aStockWhoseStockingHasEndedIsNotMeasuredAgainstWhatIsLeft() {
    ReferencePoints points = new ReferencePoints(1, 1, 1, 1, 1, new double[0], 1, 1, MsyBasis.PEAK);
    StockStatus status = new StockStatus(2025, 350, 0.4, points, MsyBasis.PEAK, false, true);

    assertThat(status.hasMsy()).isFalse();
    assertThat(status.inWords()).contains("was 350", "would sustain only 1 ").doesNotContain("%");
  }
}
