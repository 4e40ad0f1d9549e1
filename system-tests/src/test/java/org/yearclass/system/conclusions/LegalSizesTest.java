package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.system.conclusions.GrowingPlusGroupTest.logistic;
import static org.yearclass.system.conclusions.GrowingPlusGroupTest.weight;

import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Size limits on given weights, and those that leave few fish legal, against plain sums. */
class LegalSizesTest {
  private static final int AGES = 60;
  private static final double LONGEST = 2000;

  private static final Study STUDY =
      GrowingPlusGroupTest.STEADY
          .with("years", 100)
          .with("metrics.period.from", 100)
          .with("stock.ages.last", AGES)
          .with("stock.recruitment", "{type: mean, recruits: 1e6, sigma: 0}")
          .with("procedures.p.rule.f", 0.4);

  @TempDir Path folder;

  private static double length(int age) {
    return 700 * (1 - Math.exp(-0.12 * age));
  }

  /** Over the fish of an age between two lengths, the sum of their relative length to a power. */
  private static double between(int age, double shortest, double longest, int power) {
    double from = Math.max(-5, (shortest / length(age) - 1) / 0.1);
    double step = Math.max(0, Math.min(5, (longest / length(age) - 1) / 0.1) - from) / 500;
    return IntStream.range(0, 500)
        .mapToDouble(i -> from + step * (i + 0.5))
        .map(
            z ->
                step * Math.pow(1 + 0.1 * z, power) * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI))
        .sum();
  }

  /** Zero at an age that is never landed. */
  private static double landedWeight(int age, double shortest, double longest) {
    double legal = between(age, shortest, longest, 0);
    return legal > 0
        ? weight(age) * between(age, shortest, longest, 3) / between(age, 0, LONGEST, 3) / legal
        : 0;
  }

  private static double highestLegal(double shortest, double longest) {
    return IntStream.rangeClosed(1, AGES)
        .mapToDouble(age -> logistic(age, 4) * between(age, shortest, longest, 0))
        .max()
        .orElseThrow();
  }

  private static double baranov(double fishing) {
    return fishing / (0.15 + fishing) * (1 - Math.exp(-0.15 - fishing));
  }

  /** At an f, where every age has its whole spread of lengths each year. */
  private static double yieldOf(double f, double shortest, double longest) {
    double onLegal = f / highestLegal(shortest, longest);
    double alive = 1e6;
    double sum = 0;
    for (int age = 1; age <= AGES; age++) {
      double fishing = onLegal * logistic(age, 4) * between(age, shortest, longest, 0);
      sum += alive * baranov(fishing) * landedWeight(age, shortest, longest);
      alive *= Math.exp(-0.15 - fishing);
    }
    return sum;
  }

  /** The same where a fish keeps its place among the lengths of its year class for life. */
  private static double yieldOfGrowthTypes(double f, double shortest, double longest) {
    double onLegal = f / highestLegal(shortest, longest);
    double sum = 0;
    for (int type = 0; type < 1000; type++) {
      double z = -5 + 0.01 * (type + 0.5);
      double alive = 1e4 * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
      for (int age = 1; age <= AGES; age++) {
        double length = length(age) * (1 + 0.1 * z);
        double fishing = length >= shortest && length <= longest ? onLegal * logistic(age, 4) : 0;
        sum += alive * baranov(fishing) * 1e-8 * Math.pow(length, 3) / 1.03;
        alive *= Math.exp(-0.15 - fishing);
      }
    }
    return sum;
  }

  private static String byAge(IntToDoubleFunction value) {
    return IntStream.rangeClosed(1, AGES).mapToDouble(value).boxed().toList().toString();
  }

  private static Study withFixedGrowth(Study study) {
    return study.with(
        "stock.growth",
        "{type: fixed, weight: %s, length: %s}"
            .formatted(byAge(GrowingPlusGroupTest::weight), byAge(LegalSizesTest::length)));
  }

  private static Study limitedTo(double shortest, double longest, Study study) {
    return study.with(
        "procedures.p.size_limits", "[{minimum: " + shortest + ", maximum: " + longest + "}]");
  }

  /** Given weights are of the fish that the fleet's own minimum lets through. */
  @ParameterizedTest
  @CsvSource({
    "false, fleets.net.weight, 0, 480, 2000",
    "false, fleets.net.weight, 400, 480, 2000",
    "false, fleets.net.weight, 480, 0, 2000",
    "true, fleets.net.weight, 400, 400, 500",
    "true, growth.catch_weight, 400, 480, 2000",
    "true, '', 0, 480, 2000",
    "true, '', 400, 480, 2000"
  })
  void theFishThatPassALimitHaveTheirOwnWeight(
      boolean fixed, String key, double own, double shortest, double longest) {
    Study study = fixed ? withFixedGrowth(STUDY) : STUDY;
    study = own > 0 ? study.with("stock.fleets.net.minimum_length", own) : study;
    study =
        key.isEmpty()
            ? study
            : study.with("stock." + key, byAge(age -> landedWeight(age, own, LONGEST)));

    assertThat(
            limitedTo(shortest, longest, study)
                .with("procedures.own", "{assessment: perfect, rule: {type: constant_f, f: 0.4}}")
                .run(folder)
                .table("summary")
                .numbers("mean_yield"))
        .satisfies(
            yields -> {
              assertThat(yields[0])
                  .isCloseTo(yieldOf(0.4, shortest, longest), withinPercentage(0.05));
              assertThat(yields[1]).isCloseTo(yieldOf(0.4, own, LONGEST), withinPercentage(0.05));
            });
  }

  /** The refusal gives the share that plain sums give at f = M. */
  @ParameterizedTest
  @CsvSource({"690, 2000", "750, 2000", "850, 2000", "485, 495"})
  void limitsWhoseYieldRestsOnRedrawnLengthsAreRefused(double shortest, double longest) {
    double share = yieldOfGrowthTypes(0.15, shortest, longest) / yieldOf(0.15, shortest, longest);
    String said = limitedTo(shortest, longest, STUDY).check(folder).err();

    assertThat(share).isLessThan(2.0 / 3);
    assertThat(said).contains("procedures.p.size_limits.0", "length_cv: 0");
    assertThat(Double.parseDouble(said.replaceAll("(?s).*yields only (\\d+)%.*", "$1")))
        .isCloseTo(100 * share, within(3.0));
    STUDY
        .with("stock.fleets.net.minimum_length", shortest)
        .with("stock.fleets.net.maximum_length", longest)
        .isRefused(folder, "stock.fleets.net", "length_cv: 0");
  }

  @ParameterizedTest
  @CsvSource({"650, 2000", "480, 500"})
  void limitsWhoseYieldHardlyRestsOnRedrawnLengthsAreAccepted(double shortest, double longest) {
    assertThat(yieldOfGrowthTypes(0.15, shortest, longest) / yieldOf(0.15, shortest, longest))
        .isGreaterThan(2.0 / 3);
    assertThat(limitedTo(shortest, longest, STUDY).run(folder).metric("p", "mean_yield"))
        .isCloseTo(yieldOf(0.4, shortest, longest), withinPercentage(0.05));
  }

  @Test
  void theRefusalNamesTheScenario() {
    Study study = limitedTo(600, LONGEST, STUDY);
    study
        .with("sweep", "{procedures.p.size_limits.0.minimum: [480, 690, 600]}")
        .isRefused(folder, "scenario 2, where procedures.p.size_limits.0.minimum is 690");
    study
        .with("scenarios", "{usual: {}, stunted: {stock.growth.l_inf: 600}}")
        .isRefused(folder, "(in scenario stunted)");
  }

  /** The fish are unfished on the first 1 January, and a census of so many is all but exact. */
  @ParameterizedTest
  @CsvSource({"perfect", "mark_recapture"})
  void theFishableBiomassIsTheWeightOfTheLegalFish(String assessment) {
    double legal =
        IntStream.rangeClosed(1, 120)
            .mapToDouble(
                age ->
                    1e6
                        * Math.exp(-0.15 * (age - 1))
                        * logistic(age, 4)
                        * between(age, 480, LONGEST, 0)
                        * landedWeight(age, 480, LONGEST))
            .sum();

    assertThat(
            limitedTo(480, LONGEST, STUDY)
                .with("years", 1)
                .without("metrics")
                .with("stock.initial", "{f: 0, burn_in: 20}")
                .with("stock.sampling.tagging", "{marked: 2000000, examined: 2000000}")
                .with("procedures.p.assessment", assessment)
                .with("procedures.p.rule", "{type: formula, catch: '0.1 * fishable_biomass'}")
                .run(folder)
                .years("p")
                .numbers("tac")[0])
        .isCloseTo(0.1 * legal, withinPercentage(0.2));
  }

  /** Only age 10, at 489 mm, is in the slot. */
  @Test
  void theLineOfTheRefusalGivesWholeAges() {
    assertThat(
            limitedTo(480, 500, STUDY.with("stock.growth.length_cv", 0))
                .run(folder)
                .metric("p", "mean_yield"))
        .isCloseTo(1e6 * Math.exp(-9 * 0.15) * baranov(0.4) * weight(10), withinPercentage(1e-6));
  }

  @Test
  void aLimitInAnotherUnitOfLengthIsAFinding() {
    assertThat(limitedTo(4800, 5000, STUDY).warnings(folder)).contains("check the unit of length");
  }
}
