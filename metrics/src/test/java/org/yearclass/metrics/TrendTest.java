package org.yearclass.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrendTest {
  private static double[] course(IntToDoubleFunction ofYear) {
    return IntStream.rangeClosed(0, 60).mapToDouble(ofYear).toArray();
  }

  private static void assertIsAllTrend(double[] course) {
    assertThat(Trend.of(course)).containsExactly(course, within(1e-12));
  }

  @Test
  void aCurvedRebuildingAFishingDownAndAStepAreAllTrend() {
    assertIsAllTrend(course(year -> 1 / (1 + 20 * Math.exp(-0.2 * year))));
    assertIsAllTrend(course(year -> 0.3 + 0.7 * Math.exp(-0.1 * year)));
    assertIsAllTrend(course(year -> year < 20 ? 0 : 1));
    assertIsAllTrend(new double[] {3});
  }

  @Test
  void soIsACourseThatTurnsOnce() {
    assertIsAllTrend(course(year -> year < 30 ? 1 + year / 10.0 : 2 + 2 * Math.exp(30 - year)));
    assertIsAllTrend(course(year -> 1 + Math.abs(year - 10) / 20.0));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 6, 16, 17, 19, 23, 30, 60})
  void cyclesHaveNoneWhereverTheyEnd(int period) {
    double[] trend =
        Trend.of(course(year -> 1 + 0.3 * Math.sin(2 * Math.PI * (year + 0.1) / period)));
    assertThat(trend).containsExactly(course(year -> trend[0]), within(1e-12));
    assertThat(trend[0]).isBetween(0.7, 1.3);
  }

  @Test
  void norHasACycleThatGrows() {
    assertThat(Trend.of(new double[] {4, 5, 3, 6, 2, 7, 1})).containsOnly(4);
  }

  @Test
  void swingsAboutARebuildingAreLeftOutOfIt() {
    assertThat(Trend.of(new double[] {1, 3, 2, 5, 4, 7, 6, 8}))
        .containsExactly(1, 2.5, 2.5, 4.5, 4.5, 6.5, 6.5, 8);
  }

  @Test
  void anEarlyYearClassDoesNotHideARebuilding() {
    assertThat(Trend.of(new double[] {1, 4, 1, 3, 4, 5, 5, 5}))
        .containsExactly(1, 2.5, 2.5, 3, 4, 5, 5, 5);
  }

  @Test
  void aCollapseIsFollowedOnlyToAFifth() {
    assertThat(Trend.of(course(year -> Math.exp(-0.1 * year))))
        .containsExactly(course(year -> Math.max(0.2, Math.exp(-0.1 * year))), within(1e-12));
  }
}
