package org.yearclass.calculators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.calculators.method.Vectors;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.pages.Chart;

/** The production methods on stocks whose truth is known. */
class KnownProductionTest {
  private static final IntToDoubleFunction CONTRAST =
      year -> year < 8 ? 0.3 : year < 18 ? 0.1 : 0.25;

  @TempDir Path scratch;

  /** 25 years of a stock with r = 0.4, K = 1,000 and q = 0.01. */
  private static String schaefer(double start, IntToDoubleFunction harvestRate, double sigma) {
    Random random = new Random(1);
    double[] catches = new double[25];
    double[] index = new double[25];
    double stock = 1000 * start;
    for (int year = 0; year < 25; year++) {
      catches[year] = harvestRate.applyAsDouble(year) * stock;
      index[year] = 0.01 * stock * Math.exp(sigma * random.nextGaussian());
      stock += 0.4 * stock * (1 - stock / 1000) - catches[year];
    }
    return CalcRun.table("year,catch,cpe", Chart.sequence(1990, 25), catches, index);
  }

  @ParameterizedTest
  @CsvSource({
    "0.4, schaefer, 'estimated, at 0.4 K'",
    "0.13, schaefer, 'estimated, at 0.13 K'",
    "0.87, schaefer, 'estimated, at 0.87 K'",
    "1, schaefer, assumed to be unfished",
    "0.4, schaefer --initial-depletion 0.4, set at 0.4 K"
  })
  void schaeferRecoversAStockFromAnyStart(double start, String command, String note) {
    CalcRun run = CalcRun.on(scratch, schaefer(start, CONTRAST, 0), command);
    new Figure("r", run.value("r")).is("0.4000");
    new Figure("K", run.value("carrying_capacity")).is("1000.0");
    new Figure("MSY", run.value("msy")).is("100.00");
    assertThat(run.value("initial_depletion")).isCloseTo(start, within(1e-4));
    assertThat(run.err()).contains(note);
  }

  /** Under one harvest rate throughout, many pairs of r and K give the same index. */
  @ParameterizedTest
  @CsvSource({"0.4, 0.24, 0", "0.4, 0.24, 0.1", "0.4, 0.08, 0", "0.15, 0.08, 0.1"})
  void schaeferRefusesASeriesWithoutContrast(double start, double harvestRate, double sigma) {
    assertThat(CalcRun.refusal(scratch, schaefer(start, year -> harvestRate, sigma), "schaefer"))
        .contains("no fit", "--initial-depletion");
  }

  @Test
  void schaeferRefusesTheRunawayFromAWrongStart() {
    assertThat(
            CalcRun.refusal(scratch, schaefer(0.4, CONTRAST, 0), "schaefer --initial-depletion 1"))
        .contains("no fit from a start at 1 K");
  }

  @Test
  void schaefersErrorsAreThoseOfNlsInR() {
    CalcRun run =
        CalcRun.on(
            scratch, Prerequisites.root().resolve("examples/calc/catch-and-index.csv"), "schaefer");
    new Figure("SE of ln r", run.part("r", "se") / run.value("r")).is("0.0744");
    new Figure("SE of ln MSY", run.part("msy", "se") / run.value("msy")).is("0.0313");
  }

  /** Maximum-likelihood fits made in R to the series of Polacheck, Hilborn and Punt (1993). */
  @ParameterizedTest
  @CsvSource({
    "hake, 261, start or the model is in doubt",
    "lobster, 1758, determine this fit poorly"
  })
  void schaeferKeepsThePublishedUnfishedStarts(String stock, String msy, String note) {
    CalcRun run =
        CalcRun.on(
            scratch, Prerequisites.shared("data/surplus-production/" + stock + ".csv"), "schaefer");
    new Figure("MSY", run.value("msy")).is(msy);
    assertThat(run.err()).contains(note);
  }

  @Test
  void aLifeTablesPlusGroupIsAGeometricSeries() {
    // Half die each year: 1/2 + 1/4 + ... = 1 spawning, and the catch's mean age is 2 + 1.
    String table =
        "age,m,f,maturity,fecundity\n2,0,F,0,0\n3+,0,F,1,100\n".replace("F", "" + Math.log(2));
    CalcRun run = CalcRun.on(scratch, table, "life-table");
    assertThat(run.value("eggs_per_female")).isCloseTo(100, within(1e-9));
    assertThat(run.value("spawnings_per_female")).isCloseTo(1, within(1e-12));
    assertThat(run.value("largest_share_of_eggs")).isCloseTo(0.5, within(1e-12));
    assertThat(run.value("mean_age_of_catch")).isCloseTo(3, within(1e-12));
    assertThat(run.value("spawnings_per_caught_female")).isCloseTo(1, within(1e-12));
    CalcRun single = CalcRun.on(scratch, table.replace("3+", "3"), "life-table");
    assertThat(single.value("eggs_per_female")).isCloseTo(100, within(1e-9));
    assertThat(single.value("mean_age_of_catch")).isCloseTo(3, within(1e-12));
    assertThat(
            CalcRun.on(scratch, table.replace("3+", "3"), "life-table --older-fish none")
                .value("eggs_per_female"))
        .isCloseTo(50, within(1e-9));
  }

  @Test
  void yieldPerRecruitFollowsThePlusGroup() {
    // With one weight, Ricker's sum is (1 + S) / (2 (1 - S)) and the exact yield is F / Z.
    String table = "age,m,weight,maturity\n1,0.1,1,1\n2,0.1,1,1\n3+,0.1,1,1\n";
    String command = "yield-per-recruit --f 0.1 --entry-age 1";
    CalcRun run = CalcRun.on(scratch, table, command + " --mean-biomass arithmetic");
    PlainCsv sheet = run.sheet("per_recruit");
    assertThat(sheet.numbers("yield")[0]).isCloseTo(0.1 * 0.5 / Math.tanh(0.1), within(1e-8));
    assertThat(sheet.numbers("exact_yield")[0]).isCloseTo(0.5, within(1e-8));
    assertThat(run.value("unfished_spawners")).isCloseTo(0.5 / Math.tanh(0.05), within(1e-8));
    for (String rows : List.of(table, table.replace("3+", "3"))) {
      CalcRun exact = CalcRun.on(scratch, rows, command);
      assertThat(exact.sheet("per_recruit").numbers("yield")[0]).isCloseTo(0.5, within(1e-8));
      assertThat(exact.sheet("per_recruit").numbers("spawners")[0])
          .isCloseTo(1 / 0.2, within(1e-8));
      assertThat(exact.value("unfished_spawners")).isCloseTo(1 / 0.1, within(1e-8));
    }
  }

  @Test
  void yieldPerRecruitEqualsTheIntegralInR() {
    String table =
        "age,m,weight\n1,0.2,1\n2,0.2,%s\n3,0.2,%s\n4+,0.2,%s\n"
            .formatted(Math.exp(0.3), Math.exp(0.6), Math.exp(0.9));
    CalcRun run = CalcRun.on(scratch, table, "yield-per-recruit --f 2 --entry-age 1,2.5");
    assertThat(run.sheet("per_recruit").numbers("yield"))
        .containsExactly(CalcRun.of(1.052151297, 1.213336689), within(1e-7));
  }

  @Test
  void theDefaultEntriesAreTheTablesAges() {
    CalcRun run =
        CalcRun.on(
            scratch, "age,m,weight\n1,0.2,1\n2,0.2,2\n6,0.2,3\n", "yield-per-recruit --f 0.1");
    assertThat(run.sheet("per_recruit").numbers("entry_age")).containsExactly(1, 2, 6);
  }

  /** The geometric series for the plus group, and uniroot, in R. */
  @Test
  void theQuotaFollowsThePlusGroup() {
    String table = "age,growth,m,f\n3,0.5,0.3,0.3\n4,0.3,0.3,0.6\n5+,0.1,0.3,0.6\n";
    CalcRun run = CalcRun.on(scratch, table, "quota --catch 1000 --mean-biomass arithmetic");
    new Figure("yield", run.value("yield")).is("1.098246");
    new Figure("yield by row", DoubleStream.of(run.sheet("pool").numbers("yield")).sum())
        .is("1.098246");
    new Figure("multiplier", run.value("balancing_multiplier")).is("0.535154");
    new Figure("quota", run.value("quota")).is("844.384");
    CalcRun exact = CalcRun.on(scratch, table, "quota --catch 1000");
    new Figure("yield", exact.value("yield")).is("1.066");
    new Figure("multiplier", exact.value("balancing_multiplier")).is("0.5419");
    new Figure("quota", exact.value("quota")).is("861.174");
  }

  @Test
  void theQuotaCountsFishThatOutliveTheLastAge() {
    // Growth offsets death in each year; then what is left yields F / Z of its weight.
    String table = "age,growth,m,f\n3,0.5,0.3,0.2\n4,0.5,0.3,0.2\n";
    assertThat(CalcRun.on(scratch, table, "quota").sheet("pool").numbers("yield"))
        .containsExactly(CalcRun.of(0.2, 0.2, 0.4), within(1e-9));
    assertThat(CalcRun.on(scratch, table, "quota --older-fish none").value("yield"))
        .isCloseTo(0.4, within(1e-9));
    assertThat(CalcRun.refusal(scratch, table.replace("0.3", "0"), "quota"))
        .contains("--older-fish none");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          quota | age,growth,m,f/3,0.5,0.3,0.3/4+,0.4,0.3,0.6
          life-table | age,z,maturity,fecundity/3,0.5,1,1/4+,0,1,1
          yield-per-recruit | age,m,weight/3,0.2,1/4+,0,2
          """)
  void aPlusGroupThatNeverDiesOutIsRefused(String command, String table) {
    assertThat(CalcRun.refusal(scratch, table.replace('/', '\n'), command))
        .contains("table.csv:3", "never dies out");
  }

  private static String recruits(DoubleUnaryOperator curve) {
    double[] stock = CalcRun.of(100, 200, 300, 400, 500, 600, 150, 450);
    return CalcRun.table("stock,recruits", stock, Vectors.map(stock, curve));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ricker", "power"})
  void risingRecruitsPerSpawnerAreNamed(String curve) {
    assertThat(
            CalcRun.on(scratch, recruits(s -> s * (1 + s / 300)), "stock-recruit --curve " + curve)
                .err())
        .contains("Recruits per spawner rise with the stock")
        .doesNotContain("the fit:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --linearised"})
  void bevertonHoltIsRecoveredOrRefused(String option) {
    String command = "stock-recruit --curve beverton_holt" + option;
    CalcRun run = CalcRun.on(scratch, recruits(s -> 3 * s / (1 + 0.0005 * s)), command);
    new Figure("alpha", run.value("alpha")).is("3.00000");
    new Figure("beta", run.value("beta")).is("0.000500000");
    assertThat(CalcRun.refusal(scratch, recruits(s -> s * (1 + s / 300)), command))
        .contains("recruits per spawner rise with the stock");
    assertThat(CalcRun.refusal(scratch, recruits(s -> 2 * s), command)).contains("no ceiling");
    assertThat(CalcRun.refusal(scratch, recruits(s -> 900 - s), command))
        .contains("recruits do not rise");
  }

  @Test
  void aStockSeenOnlyWhenDepletedHasNoClearBend() {
    // Ricker's curve with beta = 0.0001, and errors of 30% that the stock does not explain.
    double[] stock = CalcRun.of(100, 100, 200, 200, 300, 300);
    double[] recruits = new double[6];
    Arrays.setAll(
        recruits, i -> 3 * stock[i] * Math.exp(-1e-4 * stock[i] + (i % 2 == 0 ? 0.3 : -0.3)));
    CalcRun run =
        CalcRun.on(scratch, CalcRun.table("stock,recruits", stock, recruits), "stock-recruit");
    assertThat(run.value("beta")).isCloseTo(1e-4, within(1e-12));
    assertThat(run.err()).contains("do not show where the curve bends");
    // Residuals that alternate give -(n - 1) / n, with or without gaps in the years.
    String gaps =
        CalcRun.table("year,stock,recruits", CalcRun.of(1, 2, 4, 5, 7, 8), stock, recruits);
    assertThat(run.value("autocorrelation")).isCloseTo(-5 / 6.0, within(1e-9));
    assertThat(CalcRun.on(scratch, gaps, "stock-recruit").value("autocorrelation"))
        .isCloseTo(-5 / 6.0, within(1e-9));
  }
}
