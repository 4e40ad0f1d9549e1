package org.yearclass.experiments.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinSorterTest {
  @ParameterizedTest
  @CsvSource({"7, 1", "7, 2", "30000, 513", "30000, 5000", "0, 65536"})
  void sortsAsAComparisonSortDoes(int least, int range) {
    SplittableRandom random = new SplittableRandom(1);
    char[] bins = new char[300];
    for (int i = 0; i < bins.length; i++) {
      bins[i] = (char) (least + random.nextInt(range));
    }
    char[] expected = bins.clone();
    Arrays.sort(expected);

    new BinSorter(bins.length).sort(bins);

    assertThat(bins).isEqualTo(expected);
  }
}
