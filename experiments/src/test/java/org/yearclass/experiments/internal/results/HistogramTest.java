package org.yearclass.experiments.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.yearclass.experiments.internal.simulation.Bins;

class HistogramTest {
  @Property(seed = "1", tries = 100)
  void bothWaysOfRankingAgreeWithTheJdksSort(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 300) int count,
      @ForAll @IntRange(min = 1, max = 65_535) int spread) {
    SplittableRandom random = new SplittableRandom(seed);
    char[] bins = new char[count];
    for (int i = 0; i < count; i++) {
      int kind = random.nextInt(12);
      bins[i] =
          kind == 0 ? 0 : kind == 1 ? Bins.UNDEFINED : (char) (65_534 - random.nextInt(spread));
    }
    char[] expected = bins.clone();
    Arrays.sort(expected);
    Histogram histogram = new Histogram();
    for (int from = 0; from < count; from += 3) {
      histogram.add(bins, from, Math.min(count, from + 3));
    }
    int[] defined =
        IntStream.range(0, count)
            .map(rank -> expected[rank])
            .filter(bin -> bin != Bins.UNDEFINED)
            .toArray();
    assertThat(IntStream.range(0, histogram.count()).map(histogram::binAt).toArray())
        .isEqualTo(defined);
    new BinSorter(count).sort(bins);
    assertThat(bins).isEqualTo(expected);
  }
}
