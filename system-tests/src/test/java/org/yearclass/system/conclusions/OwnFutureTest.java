package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.system.conclusions.Study.Outcome;

/** The keys with which a study follows another method of carrying a stock on. */
class OwnFutureTest {
  /** Every fish is mature and weighs 1, so SSB is the number of fish. */
  private static final String STOCK =
      """
      {ages: {first: 1, last: 8}, natural_mortality: 0.3,
       growth: {type: fixed, weight: 1}, maturity: {type: at_age, values: 1},
       recruitment: {type: mean, recruits: 1000, sigma: 0},
       fleets: {net: {selectivity: {type: at_age, values: 1}}},
       spawning: {female_fraction: 1}, initial: {f: 0.2}}
      """;

  private static final Study STUDY = Study.of("{years: 6, replicates: 1}").with("stock", STOCK);

  @TempDir Path folder;

  private static final Path EXAMPLE = Prerequisites.root().resolve("examples/assessment");
  private static final String CLOSED = "{rule: {type: constant_catch, catch: 0}}";

  /** The survivors are multiplied by exp(e), whose mean is exp(0.5^2 / 2) if its median is 1. */
  @Test
  void survivalNoiseHasAMeanOfOneUnlessAMedianIsAskedFor() {
    Study noisy =
        STUDY
            .with("years", 2)
            .with("replicates", 20)
            .with("stock.initial.burn_in", 0)
            .with("stock.variation.survival_sigma", 0.5)
            .with("procedures.closed", CLOSED);

    double[] ofMean = secondYear(noisy);
    double[] ofMedian = secondYear(noisy.with("stock.variation.survival_bias_correction", false));
    for (int i = 0; i < ofMean.length; i++) {
      assertThat((ofMedian[i] - 1000) / (ofMean[i] - 1000))
          .isCloseTo(Math.exp(0.125), within(1e-6));
    }
  }

  /** Unfished, there are 1000 / (1 - exp(-(M - gain))) fish, and a gain takes at most half of M. */
  @ParameterizedTest
  @CsvSource({"0.1, true, 0.2", "0.25, true, 0.15", "0.1, false, 0.3"})
  void aGainInSurvivalIsInTheStockAndInItsYardstick(double gain, boolean ofMean, double net) {
    Outcome run =
        STUDY
            .with("stock.initial.f", 0)
            .with("stock.variation.survival_gain", gain)
            .with("stock.variation.survival_bias_correction", ofMean)
            .with("procedures.closed", CLOSED)
            .run(folder);

    double fish = 1000 / (1 - Math.exp(-net));
    assertThat(run.years("closed").numbers("ssb")[5]).isCloseTo(fish, within(1e-3));
    assertThat(run.table("reference_points").numbers("unfished_ssb")[0])
        .isCloseTo(fish, within(1e-3));
  }

  /** The first year has no noise, so the second's F is that of a stock which never has any. */
  @Test
  void survivalNoiseAfterTheCatchMovesSsbAndNotF() {
    Study steady =
        STUDY
            .with("years", 2)
            .with("stock.initial.burn_in", 0)
            .with("procedures.quota", "{rule: {type: constant_catch, catch: 300}}");
    Study before = steady.with("stock.variation.survival_sigma", 0.3);
    Study after = before.with("stock.variation.survival_after_catch", true);

    assertThat(ofQuota(after, "f"))
        .isCloseTo(ofQuota(steady, "f"), within(1e-6))
        .isNotCloseTo(ofQuota(before, "f"), within(1e-4));
    assertThat(ofQuota(after, "ssb")).isEqualTo(ofQuota(before, "ssb"));
    assertThat(ofQuota(after, "yield")).isCloseTo(300, within(1e-3));
  }

  private double ofQuota(Study study, String column) {
    return study.run(folder).years("quota").where("year", "2").numbers(column)[0];
  }

  private double[] secondYear(Study study) {
    return study.run(folder).years("closed").where("year", "2").numbers("ssb");
  }

  /**
   * Every point lies on the plateau, whose median is 1,000. The residuals are 0 and twice each of
   * +ln 2 and -ln 2. Their SD is ln 2, so Silverman's bandwidth is 0.9 ln 2 / 5^0.2.
   */
  @ParameterizedTest
  @CsvSource({"resampled, 0", "smoothed, 0.45214", "lognormal, 0"})
  void refittedRecruitsHaveTheSpreadOfTheirResiduals(String noise, double bandwidth) {
    Outcome run =
        STUDY
            .with("years", 50)
            .with("replicates", 100)
            .with("stock.recruitment", "{type: refitted, curve: hockey_stick, autocorrelation: 0}")
            .with("stock.recruitment.noise", noise)
            .with("stock.recruitment.spawners", "[10, 20, 30, 40, 50]")
            .with("stock.recruitment.recruits", "[2000, 500, 1000, 2000, 500]")
            .with("procedures.closed", CLOSED)
            .run(folder);

    double[] logs =
        DoubleStream.of(run.years("closed").numbers("recruits")).map(Math::log).toArray();
    double sigma = Math.hypot(Math.log(2) * Math.sqrt(0.8), bandwidth);
    double error = sigma / Math.sqrt(logs.length);
    assertThat(StatUtils.mean(logs)).isCloseTo(Math.log(1000), within(4 * error));
    assertThat(Math.sqrt(StatUtils.variance(logs))).isCloseTo(sigma, within(3 * error));
  }

  /** The fish weigh 1, and the procedure takes them to weigh the mean of 2 and 4. */
  @Test
  void aBeliefCanBeTheMeanOfSomeYearsOfATable() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("weights.csv"),
            "year,1,2,3,4,5,6,7,8\n2001%s\n2002%s\n2003%s\n"
                .formatted(",9".repeat(8), ",2".repeat(8), ",4".repeat(8)));
    Study study =
        STUDY
            .with("procedures.one", "{assessment: perfect, rule: {type: constant_f, f: 0.1}}")
            .with(
                "procedures.one.assumes.weight",
                "{table: '" + table + "', mean_of_years: [2002, 2003]}");

    assertThat(study.run(folder).years("one").numbers("ssb_estimate_ratio")[0])
        .isCloseTo(3, within(1e-9));
    study
        .with("procedures.one.assumes.weight.mean_of_years", "[2002, 2004]")
        .isRefused(folder, "expected a value at every age in 2004");
  }

  /**
   * Weights double in year 3. A mean over two years has them at 1.5 for the advice of year 4, so it
   * finds three quarters of the SSB that the last year's weights do.
   */
  @Test
  void aForecastTakesTheMeansThatItIsGiven() {
    String assessed = "{assessment: catch_at_age, rule: {type: constant_f, f: 0.2}}";
    Outcome run =
        STUDY
            .with("years", 4)
            .with("stock.growth.weight", "{1: 1, 3: 2}")
            .with("procedures.last", assessed)
            .with("procedures.mean", assessed)
            .with(
                "procedures.mean.assessment", "{type: catch_at_age, forecast: {biology_years: 2}}")
            .run(folder);

    assertThat(
            run.years("mean").numbers("ssb_estimate")[3]
                / run.years("last").numbers("ssb_estimate")[3])
        .isCloseTo(0.75, within(1e-9));
  }

  /**
   * The M of the real years rose, and the procedure assumes the last of it and the fit's own
   * weights. That tells it nothing new, so its first assessment is still the fit.
   */
  @Tag("slow")
  @Test
  void whatIsAssumedLeavesTheRealPastAsItWas() {
    String assessed = "{assessment: catch_at_age, rule: {type: constant_f, f: 0.2}}";
    Outcome run =
        fitted()
            .with("stock.fit.natural_mortality", "{1996: 0.12, 2015: 0.25}")
            .with("procedures.told", assessed)
            .with("procedures.assuming", assessed)
            .with("procedures.assuming.assumes.natural_mortality", 0.25)
            .run(folder);

    assertThat(run.years("assuming").numbers("tac"))
        .containsExactly(run.years("told").numbers("tac"), within(1e-3));
  }

  private static Study fitted() {
    return Study.of("{years: 2, replicates: 1}")
        .with("stock.fit.data", "'" + EXAMPLE.resolve("assessment.yaml") + "'");
  }

  /** The data gain a survey of 2026. The first advice is then for 2027, from the very fit. */
  @Tag("slow")
  @Test
  void aStockCanBeginInALastYearThatHasOnlyASurvey() throws IOException {
    Path table = folder.resolve("by_year.csv");
    Files.writeString(
        table, Files.readString(EXAMPLE.resolve("simulated/by_year.csv")) + "2026,,,,,30\n");
    Study study =
        fitted()
            .with("replicates", 3)
            .with(
                "stock.fit.surveys.autumn.index", "{table: '" + table + "', column: autumn_index}")
            .with("stock.known_catches", "{2026: 300000}")
            .with("procedures.late", "{assessment: catch_at_age, rule: {type: constant_f, f: 0.2}}")
            .with("procedures.late.lags", "{catch: 2}");
    study.isRefused(folder, "write `fit.future.first_year`");

    PlainCsv years = study.with("stock.fit.future.first_year", 2026).run(folder).years("late");
    assertThat(years.where("year", "2026").numbers("yield"))
        .containsOnly(new double[] {300_000}, within(0.1));
    // The replicates differ, but all have seen the same real data.
    PlainCsv advised = years.where("year", "2027");
    assertThat(advised.numbers("ssb")).doesNotHaveDuplicates();
    assertThat(advised.numbers("tac")).containsOnly(advised.numbers("tac")[0]);
  }
}
