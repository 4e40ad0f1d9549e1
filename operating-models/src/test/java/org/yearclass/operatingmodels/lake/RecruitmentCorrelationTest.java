package org.yearclass.operatingmodels.lake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.operatingmodels.lake.LakeTrial.NORTH;
import static org.yearclass.operatingmodels.lake.LakeTrial.SOUTH;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.loop.TrueYear;

/** The noise of recruitment that populations have in common. */
class RecruitmentCorrelationTest {
  private static final int YEARS = 10_000;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0.7 | 0.7", "{south: {north: -0.5}} | -0.5", "1 | 1"})
  void logRecruitsHaveTheStatedCorrelationAndEachKeepsItsOwnSigma(String keys, double correlation) {
    LakeTrial trial =
        LakeTrial.of(
            YEARS + 1,
            "recruitment_correlation: " + keys,
            "north.recruitment.sigma: 0.3",
            "south.recruitment.sigma: 0.8");
    trial.exert(0, 0);
    double[][] logs = new double[2][YEARS];
    for (int year = 0; year < YEARS; year++) {
      List<TrueYear> lived = trial.exert(0, 0);
      for (int stock = NORTH; stock <= SOUTH; stock++) {
        logs[stock][year] = Math.log(lived.get(stock).ofPopulation().state().numbers()[0]);
      }
    }

    // Three standard errors: (1 - r^2) / sqrt(n) of a correlation, and 1 / sqrt(2 n) of an SD.
    double percent = 300 / Math.sqrt(2 * YEARS);
    assertThat(new PearsonsCorrelation().correlation(logs[NORTH], logs[SOUTH]))
        .isCloseTo(
            correlation, within(3 * (1 - correlation * correlation) / Math.sqrt(YEARS) + 1e-9));
    assertThat(Math.sqrt(StatUtils.variance(logs[NORTH])))
        .isCloseTo(0.3, withinPercentage(percent));
    assertThat(Math.sqrt(StatUtils.variance(logs[SOUTH])))
        .isCloseTo(0.8, withinPercentage(percent));
  }

  /** Three populations can share a correlation only down to -1/2. */
  @Test
  void correlationsThatNoThreePopulationsCanHaveAreRefused() {
    assertThatThrownBy(() -> new RecruitmentCorrelation(-0.51, List.of("a", "b", "c")))
        .isInstanceOf(InvalidParameterException.class)
        .hasMessageContaining("no populations can have all these correlations at once");
  }

  @Test
  void aStockWithoutNoiseCannotBeCorrelated() {
    assertThatThrownBy(
            () -> LakeTrial.of(2, "recruitment_correlation: 0.5", "north.recruitment.sigma: 0.3"))
        .isInstanceOf(InvalidParameterException.class)
        .hasMessageContaining("south has none");
  }
}
