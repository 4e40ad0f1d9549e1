package org.yearclass.assessment.classical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;

class SchaeferFitTest {
  /** The series of Polacheck, Hilborn and Punt (1993), with maximum-likelihood fits made in R. */
  @ParameterizedTest
  @CsvSource({
    "albacore, 0.328, 239.6, 0.31972, 243.37, 0.26420, 0.11037, 19.453",
    "hake, 0.379, 2772.6, 0.37010, 2822.9, 4.2687e-4, 0.12454, 261.19",
    "lobster, 0.0659, 129000, 0.049405, 142357, 2.2126e-5, 0.20695, 1758.3"
  })
  void matchesRAndBeatsThePublishedPoint(
      String stock,
      double publishedR,
      double publishedK,
      double r,
      double k,
      double q,
      double sigma,
      double msy) {
    PlainCsv table =
        PlainCsv.read(Prerequisites.shared("data/surplus-production/" + stock + ".csv"));
    double[] catches = table.numbers("catch");
    double[] index = table.numbers("cpue");
    SchaeferFit fit =
        new SchaeferFit(
            catches.length,
            new SchaeferFit.Model(
                new SchaeferFit.Prior(0.3, Double.POSITIVE_INFINITY),
                new SchaeferFit.Prior(1, Double.POSITIVE_INFINITY),
                new SchaeferFit.Prior(1, 0),
                0,
                0));

    assertThat(fit.fit(catches, index, catches.length)).isTrue();

    assertThat(fit.growthRate()).isCloseTo(r, withinPercentage(0.01));
    assertThat(fit.carryingCapacity()).isCloseTo(k, withinPercentage(0.01));
    assertThat(fit.catchability()).isCloseTo(q, withinPercentage(0.01));
    assertThat(fit.sigma()).isCloseTo(sigma, withinPercentage(0.01));
    assertThat(fit.msy()).isCloseTo(msy, withinPercentage(0.01));
    assertThat(fit.sigma()).isLessThan(sigma(biomass(publishedR, publishedK, 1, catches), index));
  }

  @ParameterizedTest
  @CsvSource({"0", "1"})
  void recoversAFishedStockFromAnExactIndexWithGapsAndRefitsAsItFitsAfresh(
      double processErrorRatio) {
    double[] catches = IntStream.range(0, 30).mapToDouble(year -> year < 12 ? 115 : 45).toArray();
    double[] truth = biomass(0.4, 1000, 0.7, catches);
    double[] index = Arrays.stream(truth).map(biomass -> 0.002 * biomass).toArray();
    index[3] = Double.NaN;
    index[17] = 0;
    SchaeferFit fit = vague(processErrorRatio);

    for (int years : new int[] {25, 30}) {
      assertThat(fit.fit(catches, index, years)).isTrue();
      assertThat(fit.growthRate()).isCloseTo(0.4, withinPercentage(0.01));
      assertThat(fit.carryingCapacity()).isCloseTo(1000, withinPercentage(0.01));
      assertThat(fit.biomass(years)).isCloseTo(truth[years], withinPercentage(0.01));
    }
  }

  @Test
  void withProcessErrorItsMedianEstimatesAreWithinTenPercentOfTheTruth() {
    Random random = new Random(1993);
    DescriptiveStatistics msy = new DescriptiveStatistics();
    DescriptiveStatistics finalBiomass = new DescriptiveStatistics();
    for (int set = 0; set < 200; set++) {
      double[] catches = new double[30];
      double[] index = new double[30];
      double stock = 700;
      for (int year = 0; year < 30; year++) {
        catches[year] = (year < 12 ? 0.35 : 0.08) * stock;
        index[year] = 0.002 * stock * Math.exp(0.05 * random.nextGaussian());
        stock += 0.4 * stock * (1 - stock / 1000) - catches[year];
        stock *= Math.exp(0.05 * random.nextGaussian());
      }
      SchaeferFit fit = vague(1);
      assertThat(fit.fit(catches, index, 30)).isTrue();
      msy.addValue(fit.msy() / 100);
      finalBiomass.addValue(fit.biomass(30) / stock);
    }

    assertThat(msy.getPercentile(50)).isCloseTo(1, within(0.1));
    assertThat(finalBiomass.getPercentile(50)).isCloseTo(1, within(0.1));
  }

  @Test
  void failsWithoutCatchesOrWithTooShortAnIndex() {
    double[] ones = DoubleStream.generate(() -> 1).limit(10).toArray();

    assertThat(vague(0).fit(new double[10], ones, 10)).isFalse();
    assertThat(vague(0).fit(ones, ones, 4)).isFalse();
  }

  private static SchaeferFit vague(double processErrorRatio) {
    return new SchaeferFit(
        30,
        new SchaeferFit.Model(
            new SchaeferFit.Prior(0.2, 1),
            new SchaeferFit.Prior(1, 1),
            new SchaeferFit.Prior(0.5, 1),
            processErrorRatio,
            0));
  }

  private static double[] biomass(double r, double k, double depletion, double[] catches) {
    double[] biomass = new double[catches.length + 1];
    biomass[0] = depletion * k;
    for (int year = 0; year < catches.length; year++) {
      biomass[year + 1] = biomass[year] * (1 + r * (1 - biomass[year] / k)) - catches[year];
    }
    return biomass;
  }

  private static double sigma(double[] biomass, double[] index) {
    double[] logs = new double[index.length];
    Arrays.setAll(logs, year -> Math.log(index[year] / biomass[year]));
    double mean = Arrays.stream(logs).average().orElseThrow();
    return Math.sqrt(Arrays.stream(logs).map(x -> (x - mean) * (x - mean)).average().orElseThrow());
  }
}
