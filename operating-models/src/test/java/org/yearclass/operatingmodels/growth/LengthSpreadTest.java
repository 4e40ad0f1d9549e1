package org.yearclass.operatingmodels.growth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.operatingmodels.Schedule;

/** Averages over the lengths of an age of 500 mm with an SD of 50, against a plain fine sum. */
class LengthSpreadTest {
  private static double plainMean(Schedule.Values curve, double shortest) {
    double sum = 0;
    for (int step = 0; step < 50_000; step++) {
      double length = 250.005 + 0.01 * step;
      double z = (length - 500) / 50;
      sum += length >= shortest ? curve.at(1, 1, length) * Math.exp(-z * z / 2) : 0;
    }
    return sum * 0.01 / (50 * Math.sqrt(2 * Math.PI));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.09, 0.12, 0.2, 1, 100})
  void aCurveOfAnySteepnessIsAveragedClosely(double slope) {
    LengthSpread spread = new LengthSpread(0.1, 0);
    double[] atNodes = new double[LengthSpread.COUNT];
    for (double midpoint : List.of(402.0, 487.0, 500.0, 502.0, 511.0, 525.0, 548.0)) {
      Schedule.Values rising = new LogisticOfLength(midpoint, slope, 0);
      Schedule.Values dome =
          (year, age, length) ->
              rising.at(year, age, length) * Axis.logistic(length, midpoint + 40, -slope);
      for (Schedule.Values curve : List.of(rising, dome)) {
        int steep = spread.read(curve, 1, 1, 500, atNodes);
        for (double shortest : List.of(0.0, 505.0)) {
          assertThat(spread.between(curve, atNodes, steep, 1, 1, 500, shortest, 1000))
              .as("midpoint %s, from %s", midpoint, shortest)
              .isCloseTo(plainMean(curve, shortest), within(2e-4));
        }
      }
    }
  }
}
