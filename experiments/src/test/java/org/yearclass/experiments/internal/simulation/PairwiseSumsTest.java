package org.yearclass.experiments.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PairwiseSumsTest {
  private static double sumInBlocks(double[] values, int blockSize) {
    PairwiseSums blocks = new PairwiseSums(1);
    for (int start = 0; start < values.length; start += blockSize) {
      PairwiseSums block = new PairwiseSums(1);
      Arrays.stream(values, start, Math.min(values.length, start + blockSize))
          .forEach(value -> block.add(new double[] {value}));
      blocks.add(block.total());
    }
    return blocks.total()[0];
  }

  @Property(seed = "1", tries = 200)
  void theBitsDoNotDependOnTheBlockSize(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 700) int count,
      @ForAll @IntRange(min = 1, max = 9) int power) {
    double[] values = new SplittableRandom(seed).doubles(count, -9, 9).map(Math::exp).toArray();
    assertThat(sumInBlocks(values, 1 << power)).isEqualTo(sumInBlocks(values, 1));
    double exact =
        Arrays.stream(values)
            .mapToObj(BigDecimal::new)
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .doubleValue();
    assertThat(sumInBlocks(values, 1)).isCloseTo(exact, within(10 * Math.ulp(exact)));
  }

  @Property(seed = "2", tries = 500)
  void aBinStandsForItsValueWithinATenthOfAPercent(@ForAll long seed) {
    double value = Math.pow(10, new SplittableRandom(seed).nextDouble(-19, 19));
    assertThat(Bins.value(Bins.of(value))).isCloseTo(value, withinPercentage(0.1));
    assertThat(Bins.value(Bins.of(0))).isZero();
    assertThat(Bins.value(Bins.of(-0.0))).isZero();
  }
}
