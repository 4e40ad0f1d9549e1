package org.yearclass.operatingmodels.growth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.operatingmodels.Schedule;

class LengthSpreadTest {
  /** The last rows are too steep for the shortcut, or reach below a length of 0. */
  @ParameterizedTest
  @CsvSource({"0.1, 0.02, 0", "0.1, 0.02, 3", "0.05, -0.3, 3.2", "0.1, 30, 3", "0.4, 0.02, 0"})
  void sharedReadingsGiveWhatEachLengthReadAloneGives(double cv, double slope, double power) {
    LengthSpread spread = new LengthSpread(cv, power);
    LogisticOfLength curve = new LogisticOfLength(400, slope, 0);
    Schedule.Values plain =
        (year, age, length) -> 1 / (1 + StrictMath.exp(-slope * (length - 400)));
    double[] atNodes = new double[LengthSpread.COUNT];

    for (double mean = 150; mean < 900; mean += 13) {
      spread.read(curve, 1, 1, mean, atNodes);
      for (double[] slot : new double[][] {{0, Double.POSITIVE_INFINITY}, {430, 520}, {430, 431}}) {
        assertThat(spread.between(curve, atNodes, 1, 1, mean, slot[0], slot[1]))
            .isCloseTo(spread.between(plain, null, 1, 1, mean, slot[0], slot[1]), within(1e-13));
      }
    }
  }
}
