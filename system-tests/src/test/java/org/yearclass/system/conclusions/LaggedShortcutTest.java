package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.system.conclusions.Study.Outcome;

/** A shortcut's lag holds from the first year on. */
class LaggedShortcutTest {
  /** Every fish is mature and weighs 1, so SSB is the number of fish. */
  private static final String STOCK =
      """
      {ages: {first: 1, last: 8}, natural_mortality: 0.3,
       growth: {type: fixed, weight: 1}, maturity: {type: at_age, values: 1},
       recruitment: {type: mean, recruits: 1000, sigma: 0.6},
       fleets: {net: {selectivity: {type: at_age, values: 1}}},
       sampling: {catch_sigma: 0}, spawning: {female_fraction: 1}, initial: {f: 0.2, burn_in: 30}}
      """;

  private static final String LATE =
      "{assessment: {type: shortcut, sigma: 0, lag: 2}, rule: {type: constant_f, f: 0.2}}";

  private static final Study STUDY =
      Study.of("{years: 1, replicates: 400}").with("stock", STOCK).with("procedures.late", LATE);

  @TempDir Path folder;

  /**
   * The survivors are known, and the year's recruits are taken to be the mean of the ten year
   * classes before, whose SD is that of a lognormal over the root of 10.
   */
  @Test
  void theFirstYearsRecruitsAreUnseenAfterABurnIn() {
    double[] taken = recruitsTaken(STUDY.run(folder).years("late"));

    assertThat(StatUtils.mean(taken)).isCloseTo(1000, withinPercentage(3));
    assertThat(Math.sqrt(StatUtils.variance(taken)))
        .isCloseTo(1000 * Math.sqrt(Math.expm1(0.36) / 10), withinPercentage(12));
  }

  @Test
  void aPoolsFirstRecruitsAreUnseenAfterABurnIn() {
    Outcome run =
        STUDY
            .without("stock")
            .with("stocks.north", STOCK)
            .with("stocks.south", STOCK)
            .with("procedures.late.pools.both", "{north: 0.5, south: 0.5}")
            .run(folder);
    PlainCsv north = run.years("late").where("stock", "north");
    PlainCsv south = run.years("late").where("stock", "south");
    double[] taken = MathArrays.ebeAdd(recruitsTaken(north), recruitsTaken(south));

    assertThat(StatUtils.mean(taken)).isCloseTo(2000, withinPercentage(3));
    assertThat(Math.sqrt(StatUtils.variance(taken)))
        .isCloseTo(1000 * Math.sqrt(2 * Math.expm1(0.36) / 10), withinPercentage(12));
  }

  /**
   * The numbers are those of 1,000 recruits a year at an F of 0.2, but for a last year class of
   * 3,000, which is unseen.
   */
  @Test
  void aLastYearClassOfGivenNumbersIsUnseen() {
    Outcome run = afterSteadyYears(Math.exp(-0.5)).run(folder);

    assertThat(recruitsTaken(run.years("late"))[0]).isCloseTo(1000, withinPercentage(1e-4));
  }

  /** Last year's real landings are those of an F of 0.5, and earlier years' of 0.2. */
  @Test
  void theLastYearClassOfARealHistoryIsUnseen() {
    double fish = 1000 / (1 - Math.exp(-0.5));
    double usual = fish * 0.2 / 0.5 * (1 - Math.exp(-0.5));
    double last = fish * 0.5 / 0.8 * (1 - Math.exp(-0.8));
    List<Double> landings = new ArrayList<>(Collections.nCopies(11, usual));
    landings.add(last);
    Outcome run =
        afterSteadyYears(Math.exp(-0.8))
            .with("stock.initial.f", 0.5)
            .with(
                "stock.history.fleets.net.totals.year",
                IntStream.range(2000, 2012).boxed().toList())
            .with("stock.history.fleets.net.totals.landings", landings)
            .run(folder);

    assertThat(recruitsTaken(run.years("late"))[0]).isCloseTo(1000, withinPercentage(0.01));
  }

  private static Study afterSteadyYears(double lastSurvival) {
    List<Double> numbers = new ArrayList<>(List.of(3000.0));
    for (int age = 2; age <= 8; age++) {
      double entering = 1000 * Math.exp(-0.5 * (age - 2)) * lastSurvival;
      numbers.add(age < 8 ? entering : entering / (1 - Math.exp(-0.5)));
    }
    return STUDY
        .with("replicates", 1)
        .with("stock.recruitment.sigma", 0)
        .with("stock.initial", "{f: 0.2, numbers: " + numbers + "}");
  }

  /** By replicate, the estimated fish less the true survivors. */
  private static double[] recruitsTaken(PlainCsv year) {
    double[] ssb = year.numbers("ssb");
    double[] ratio = year.numbers("ssb_estimate_ratio");
    double[] recruits = year.numbers("recruits");
    return IntStream.range(0, ssb.length)
        .mapToDouble(row -> ssb[row] * (ratio[row] - 1) + recruits[row])
        .toArray();
  }
}
