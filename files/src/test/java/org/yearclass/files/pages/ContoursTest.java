package org.yearclass.files.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ContoursTest {
  private static Contours of(DoubleBinaryOperator surface) {
    double[] axis = DoubleStream.of(Chart.sequence(-20, 41)).map(i -> i / 10).toArray();
    return new Contours(
        axis,
        axis,
        DoubleStream.of(axis)
            .mapToObj(y -> DoubleStream.of(axis).map(x -> surface.applyAsDouble(x, y)).toArray())
            .toArray(double[][]::new));
  }

  @Test
  void theIsoplethOfABowlIsACircle() {
    List<double[]> segments = of(Math::hypot).segments(1.55);
    assertThat(segments)
        .allSatisfy(s -> assertThat(Math.hypot(s[0], s[1])).isCloseTo(1.55, within(0.002)));
    assertThat(segments.stream().mapToDouble(s -> Math.hypot(s[2] - s[0], s[3] - s[1])).sum())
        .isCloseTo(2 * Math.PI * 1.55, withinPercentage(0.2));
  }

  @Test
  void levelsAreRoundAndInsideTheRange() {
    assertThat(of((x, y) -> 100 * x + 200).roundLevels())
        .containsExactly(50, 100, 150, 200, 250, 300, 350);
    assertThat(of((x, y) -> 1).roundLevels()).isEmpty();
    assertThat(of((x, y) -> Double.NaN).roundLevels()).isEmpty();
  }

  @Test
  void missingValuesLeaveAGap() {
    assertThat(of((x, y) -> y > 0 ? Double.NaN : x).segments(0.55))
        .isNotEmpty()
        .allSatisfy(s -> assertThat(Math.max(s[1], s[3])).isNotPositive());
  }
}
