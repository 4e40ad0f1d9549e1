package org.yearclass.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;

class RandomStreamsTest {
  private static double draw(long seed, int replicate, String process, int year) {
    return new RandomStreams(seed, replicate, 1).process(process).inYear(year).nextNormal();
  }

  @Test
  void theGeneratorIsSplitMix64() {
    RandomStream stream = new RandomStream(42, 1);
    SplitMix64 reference = new SplitMix64(42L);
    for (int i = 0; i < 100; i++) {
      assertThat(stream.nextLong()).isEqualTo(reference.nextLong());
    }
  }

  @Test
  void aYearsDrawIgnoresWhatWasDrawnBefore() {
    RandomStream stream = new RandomStreams(7, 3, 1).process("recruitment");
    stream.inYear(9).nextNormal();
    stream.nextNormal();
    assertThat(stream.inYear(4).nextNormal()).isEqualTo(draw(7, 3, "recruitment", 4));
  }

  @Test
  void renumberingTheYearsChangesNoDraw() {
    assertThat(new RandomStreams(7, 3, 2026).process("recruitment").inYear(2029).nextNormal())
        .isEqualTo(draw(7, 3, "recruitment", 4));
  }

  @Test
  void neighbouringStreamsAreIndependentStandardNormals() {
    int count = 20_000;
    double fourErrors = 4 / Math.sqrt(count);
    double[] base = IntStream.range(0, count).mapToDouble(i -> draw(1, i, "a", 1)).toArray();
    assertThat(StatUtils.mean(base)).isCloseTo(0, within(fourErrors));
    assertThat(StatUtils.variance(base)).isCloseTo(1, within(fourErrors * Math.sqrt(2)));
    List<IntToDoubleFunction> neighbours =
        List.of(
            i -> draw(2, i, "a", 1),
            i -> draw(1, i + 1, "a", 1),
            i -> draw(1, i, "b", 1),
            i -> draw(1, i, "a", 2),
            i -> draw(1, i, "a", 0));
    for (IntToDoubleFunction neighbour : neighbours) {
      double[] other = IntStream.range(0, count).mapToDouble(neighbour).toArray();
      assertThat(new PearsonsCorrelation().correlation(base, other))
          .isCloseTo(0, within(fourErrors));
    }
  }
}
