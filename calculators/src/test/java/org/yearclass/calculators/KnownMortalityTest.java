package org.yearclass.calculators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.core.testing.PlainCsv;

/** The mortality methods on tables made from known rates, with plus groups and zeros. */
class KnownMortalityTest {
  /** 1,000 exp(-0.3 (age - 4)), rounded. */
  private static final String SINGLE_AGES =
      "age,catch\n4,1000\n5,741\n6,549\n7,407\n8,301\n9,223\n";

  @TempDir Path scratch;

  /** R's glm: binomial survival with a log link for the plus group, and Poisson for the rest. */
  @ParameterizedTest
  @CsvSource({
    "catch-curve, 0.29998793, 0.00530561",
    "catch-curve --to-age 10, 0.29998793, 0.00530561",
    "catch-curve --to-age 9, 0.30004660, 0.01117292",
    "catch-curve --to-age 7, 0.29969895, 0.01788028"
  })
  void chapmanRobsonAllowsForOlderFish(String command, String total, String error) {
    CalcRun run = CalcRun.on(scratch, SINGLE_AGES + "10+,638\n", command);
    new Figure("Z", run.value("z_chapman_robson")).is("0.300").is(total);
    new Figure("SE", run.part("z_chapman_robson", "se")).is(error);
    new Figure("S", run.value("survival_chapman_robson")).is("0.741");
  }

  @Test
  void aSampleThatPlainlyStopsShortIsTakenAsCutOff() {
    CalcRun run = CalcRun.on(scratch, SINGLE_AGES, "catch-curve");
    new Figure("Z", run.value("z_chapman_robson")).is("0.300");
    assertThat(run.err()).contains("no fish older than 9");
  }

  @Test
  void theRegressionStopsWhereTheAgesRunOut() {
    // The two stray old fish would flatten the line.
    CalcRun run =
        CalcRun.on(scratch, "age,catch\n1,16\n2,8\n3,4\n4,2\n5,0\n6,0\n7,1\n8,1\n", "catch-curve");
    assertThat(run.value("z_regression")).isCloseTo(Math.log(2), within(1e-12));
  }

  @Test
  void anEmptyPlusGroupLeavesTheClassicalEstimate() {
    // n = 15 and T = 11, so S = T / (n + T - 1).
    CalcRun run = CalcRun.on(scratch, "age,catch\n0,8\n1,4\n2,2\n3,1\n4+,0\n", "catch-curve");
    assertThat(run.value("survival_chapman_robson")).isCloseTo(11 / 25.0, within(1e-12));
    assertThat(run.err()).doesNotContain("no fish older");
  }

  @Test
  void aPlusOnEveryAgeIsNoPlusGroup() {
    CalcRun run = CalcRun.on(scratch, "age,catch\n0+,8\n1+,4\n2+,2\n3+,1\n", "catch-curve");
    assertThat(run.value("survival_chapman_robson")).isCloseTo(11 / 25.0, within(1e-12));
    assertThat(run.value("to_age")).isEqualTo(3);
  }

  @Test
  void aCatchThatDoesNotFallIsRefused() {
    assertThat(CalcRun.refusal(scratch, "age,catch\n1,50\n2,10\n3,48\n4,49\n", "catch-curve"))
        .contains("does not fall from age 1 to 4");
  }

  @Test
  void cpeRatiosSkipThePlusGroupAndTheScarceAges() {
    CalcRun run =
        CalcRun.on(
            scratch, "year,3,4,5,6+\n1,80,40,1,50\n2,60,40,35,50\n3,9,30,0,50\n", "cpe-ratio");
    assertThat(run.value("mean_z")).isCloseTo(Math.log(2), within(1e-12));
    assertThat(run.err()).contains("plus group", "too scarce");
  }

  /** Catch per effort from Baranov's equation with M = 0.2 and q = 0.0004; the line is R's lm. */
  @Test
  void paloheimoRecoversItsRatesBesideAPlusGroup() {
    StringBuilder table = new StringBuilder("year,effort,4,5,6+\n");
    double[] alive = {1000, 300, 50};
    int year = 2000;
    for (double effort : CalcRun.of(400, 550, 900, 1300, 1700, 1900, 1500, 1000, 600, 350)) {
      double total = 0.2 + 4e-4 * effort;
      double survival = Math.exp(-total);
      table.append(year++).append(',').append(effort);
      for (double fish : alive) {
        table.append(',').append(4e-4 * fish * (1 - survival) / total);
      }
      table.append('\n');
      alive = CalcRun.of(1000, alive[0] * survival, (alive[1] + alive[2]) * survival);
    }
    CalcRun run = CalcRun.on(scratch, table.toString(), "paloheimo");
    new Figure("M", run.value("natural_mortality")).is("0.200").is("0.2003374");
    new Figure("q", run.value("catchability")).is("0.000400").is("0.00039975");
  }

  @Test
  void aReleaseWithoutItsSecondYearIsRefused() {
    String table = "tagged,first_year_returns,second_year_returns\n1000,200,100\n1000,200,0\n";
    assertThat(CalcRun.refusal(scratch, table, "tag-returns"))
        .contains("table.csv:3", "at large for two years");
    assertThat(CalcRun.on(scratch, table.replace("1000,200,0", "10,2,0"), "tag-returns").value("z"))
        .isCloseTo(Math.log(2.02), within(1e-12));
  }

  @Test
  void noWoundsStillHaveAnUpperLimit() {
    CalcRun run =
        CalcRun.on(scratch, "age,wounds,fish,survival\n9,0,50,0.25\n10+,2.5,100,0.25\n", "lamprey");
    PlainCsv sheet = run.sheet("lamprey_mortality");
    assertThat(sheet.numbers("mortality")).containsExactly(CalcRun.of(0, 0.075), within(1e-12));
    assertThat(sheet.numbers("upper_95")[0]).isCloseTo(-Math.log(0.025) * 3 / 50, within(1e-9));
    assertThat(sheet.numbers("upper_95")[1]).isNaN();
    assertThat(run.err()).contains("not whole counts");
  }

  @Test
  void millimetresTakenForCentimetresAreNoted() {
    CalcRun run = CalcRun.on(scratch, "l_inf,k,temperature\n600,0.3,8\n", "pauly --length-unit cm");
    double log10 =
        -0.0066 - 0.279 * Math.log10(600) + 0.6543 * Math.log10(0.3) + 0.4634 * Math.log10(8);
    assertThat(run.sheet("natural_mortality").numbers("m_pauly")[0])
        .isCloseTo(Math.pow(10, log10), within(1e-12));
    assertThat(run.err()).contains("6 metres", "--length-unit");
  }
}
