package org.yearclass.experiments.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.metrics.MetricValue;

class MeasuredBiasTest {
  /** With six replicates, Student's t at the 1% level is 4.03. */
  @ParameterizedTest
  @CsvSource({"0.04, 0, false", "0.4, 0.1, false", "-0.41, 0.1, true", "464, 400, true"})
  void aBiasIsAFindingIfItIsClearOrGross(double bias, double error, boolean isFound) {
    MeasuredBias measured = new MeasuredBias(List.of(), 1);

    assertThat(measured.of(0, "p", "", 6, metric -> new MetricValue(bias, error)).isPresent())
        .isEqualTo(isFound);
  }
}
