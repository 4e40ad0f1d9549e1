package org.yearclass.experiments.internal.circumstances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.yearclass.core.PortableMath;
import org.yearclass.core.RandomStream;
import org.yearclass.core.RandomStreams;

class BlendsTest {
  private final RandomStream random = new RandomStreams(1, 1, 0).process("test");

  @Test
  void blendsKeepTheSpreadTheGapsAndTheConstants() {
    int size = 4000;
    List<double[]> curves =
        Stream.generate(
                () ->
                    new double[] {
                      PortableMath.exp(1 + 0.5 * random.nextNormal()), Double.NaN, 7, 0
                    })
            .limit(size)
            .toList();
    double[][] set = new Blends(curves, random).next();

    double[] logs = Stream.of(set).mapToDouble(curve -> PortableMath.log(curve[0])).toArray();
    // The curves and their blends each add the error of a sample.
    assertThat(StatUtils.mean(logs)).isCloseTo(1, within(4 * 0.5 * Math.sqrt(2.0 / size)));
    assertThat(Math.sqrt(StatUtils.variance(logs)))
        .isCloseTo(0.5, within(4 * 0.5 / Math.sqrt(size)));
    assertThat(List.of(set))
        .allMatch(curve -> Double.isNaN(curve[1]) && curve[2] == set[0][2] && curve[3] == 0);
  }

  @Test
  void onlyWhatTrialsShareCountsAsTheErrorOfTheSimulations() {
    assertThat(Detection.sharedVariance(List.of(new double[] {0, 0, 0}, new double[] {1, 1, 1})))
        .isEqualTo(0.5);
    assertThat(Detection.sharedVariance(List.of(new double[] {0, 1, 0}, new double[] {1, 1, 0})))
        .isZero();
  }
}
