package org.yearclass.assessment.classical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

class TagReturnsTest {
  private static final int TAGGED = 1000;
  private static final int TRIALS = 4000;

  @Test
  void standardErrorsMatchTheScatterOfSimulatedReturns() {
    List<Function<TagReturns, Measure>> estimates =
        List.of(
            TagReturns::totalMortality,
            TagReturns::fishingMortality,
            TagReturns::naturalMortality,
            TagReturns::exploitationRate);
    List<SummaryStatistics> scatter = Stream.generate(SummaryStatistics::new).limit(4).toList();
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < TRIALS; trial++) {
      int first = 0;
      int second = 0;
      for (int fish = 0; fish < TAGGED; fish++) {
        double fate = random.nextDouble();
        first += fate < 0.3 ? 1 : 0;
        second += fate > 0.9 ? 1 : 0;
      }
      TagReturns returns = new TagReturns(TAGGED, first, second, 0.1, 0.8);
      for (int i = 0; i < estimates.size(); i++) {
        scatter.get(i).addValue(estimates.get(i).apply(returns).value());
      }
    }
    // The SD of 4,000 trials is itself good to about 1.1%.
    TagReturns expected = new TagReturns(TAGGED, 300, 100, 0.1, 0.8);
    for (int i = 0; i < estimates.size(); i++) {
      assertThat(estimates.get(i).apply(expected).standardError())
          .isCloseTo(scatter.get(i).getStandardDeviation(), withinPercentage(4));
    }
  }
}
