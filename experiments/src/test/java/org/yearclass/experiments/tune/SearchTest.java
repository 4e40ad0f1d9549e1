package org.yearclass.experiments.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.yearclass.experiments.metrics.MetricValue;

class SearchTest {

  /** Metric 0 is x (1 - x), and metric 1 is x squared. */
  private static Search parabola() {
    return new Search(
        x -> new Trial(x, List.of(new MetricValue(x * (1 - x), 0), new MetricValue(x * x, 0))),
        0,
        0.9,
        1e-6);
  }

  @Test
  void theSearchMeetsClosedForms() {
    assertThat(parabola().meet(new MetricTarget(1, "square", 0.5, true)).trial().parameter())
        .isBetween(Math.sqrt(0.5) - 1e-6, Math.sqrt(0.5));
    assertThat(parabola().optimise(0, 1, List.of()).trial().parameter())
        .isCloseTo(0.5, within(1e-6));
    assertThat(
            parabola()
                .optimise(0, 1, List.of(new MetricTarget(1, "square", 0.09, true)))
                .trial()
                .parameter())
        .isBetween(0.3 - 1e-6, 0.3);
    assertThat(parabola().meet(new MetricTarget(0, "hump", 0.1, true)).remark())
        .contains("more than once");
    assertThat(parabola().optimise(1, 1, List.of()).remark()).contains("end of the range");
    assertThat(
            parabola().optimise(0, 1, List.of(new MetricTarget(1, "square", 2, false))).reached())
        .isFalse();
  }
}
