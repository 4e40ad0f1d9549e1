package org.yearclass.assessment.catchatage.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountedLogsTest {
  /** One count for all fills every group; a thousand counts displace each other. */
  @ParameterizedTest
  @ValueSource(ints = {1, 30, 1000})
  void theSumOfLogsIsThePlainSumEvenOfTheSmallestProportions(int distinctCounts) {
    SplittableRandom random = new SplittableRandom(1);
    double[] counts =
        random.ints(2000, 0, distinctCounts).mapToDouble(count -> 1 + 0.7 * count).toArray();
    CountedLogs logs = new CountedLogs(counts.length);
    for (int cell = 0; cell < counts.length; cell++) {
      logs.declare(cell, counts[cell]);
    }

    for (double highest : new double[] {1e-15, 1}) {
      double plain = 0;
      logs.begin();
      for (int cell = 0; cell < counts.length; cell++) {
        double proportion = 1e-15 + highest * random.nextDouble();
        logs.add(cell, proportion);
        plain += counts[cell] * StrictMath.log(proportion);
      }

      assertThat(logs.sum()).isCloseTo(plain, withinPercentage(1e-11));
    }
  }
}
