package org.yearclass.calculators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;

/** Methods with no published case that can be repeated, on cases small enough to do by hand. */
class WorkedCasesTest {
  @Test
  void sweptAreaGivesTheStratifiedTotalAndItsError(@TempDir Path scratch) {
    // Densities 1, 3 on an area of 100, and 2, 4, 9 on 50: 200 + 250, variance 10,000 + 32,500 / 3.
    String table =
        "stratum,stratum_area,catch,swept_area\na,100,2,2\nb,50,2,1\na,100,6,2\nb,50,8,2\nb,50,9,1\n";
    CalcRun run = CalcRun.on(scratch, table, "swept-area");
    assertThat(run.sheet("strata").numbers("total")).containsExactly(200, 250);
    assertThat(run.value("total")).isEqualTo(450);
    double error = Math.sqrt(10_000 + 32_500 / 3.0);
    assertThat(run.part("total", "se")).isCloseTo(error, within(1e-9));
    // Satterthwaite's degrees of freedom are 2.7352, for which R's qt gives this.
    assertThat(run.part("total", "upper_95")).isCloseTo(450 + 3.36402402 * error, within(1e-3));
    assertThat(CalcRun.on(scratch, table, "swept-area --efficiency 0.5").value("total"))
        .isEqualTo(900);
  }

  @Test
  void tagReturnsGiveBackTheRatesThatMadeThem(@TempDir Path scratch) {
    // Smale's North Shore rates and tag loss, with 70% of tags reported.
    double leaving = 0.87 + 0.62 + 0.093;
    double first = 3000 * 0.7 * 0.87 / leaving * (1 - Math.exp(-leaving));
    String table =
        "tagged,first_year_returns,second_year_returns\n3000,"
            + first
            + ","
            + first * Math.exp(-leaving);
    CalcRun run = CalcRun.on(scratch, table, "tag-returns --tag-loss 0.093 --reporting 0.7");
    assertThat(run.value("f")).isCloseTo(0.87, within(1e-9));
    assertThat(run.value("m")).isCloseTo(0.62, within(1e-9));
    new Figure("A of Smale's Table 8", run.value("annual_mortality")).is("0.77");
    new Figure("E of Smale's Table 8", run.value("exploitation_rate")).is("0.45");
  }

  @Test
  void aLifeTableGivesAbrosovsTAndTheSpawningsPerFemale(@TempDir Path scratch) {
    // Half die each year, all by fishing: the catch is 4 : 2 : 1 at ages 2, 3 and 4.
    String table =
        "age,m,f,maturity,fecundity\n2,0,F,0,0\n3,0,F,1,100\n4,0,F,1,200\n"
            .replace("F", "" + Math.log(2));
    CalcRun late = CalcRun.on(scratch, table, "life-table --older-fish none --spawning-time 1");
    assertThat(late.value("abrosov_t")).isCloseTo((2 * 4 + 3 * 2 + 4) / 7.0 - 3, within(1e-12));
    assertThat(late.value("spawnings_per_caught_female")).isCloseTo(1 / 7.0, within(1e-12));
    assertThat(late.value("spawnings_per_female")).isCloseTo(0.25 + 0.125, within(1e-12));
    assertThat(late.value("eggs_per_female")).isCloseTo(50, within(1e-12));
    CalcRun early = CalcRun.on(scratch, table, "life-table --older-fish none");
    assertThat(early.value("spawnings_per_caught_female")).isCloseTo(4 / 7.0, within(1e-12));
  }

  @Test
  void batchesOfMarksDecayAndArePooled(@TempDir Path scratch) {
    String table = "marked,years_at_large,caught,recaptured\n80,2,99,3\n58,1,99,6\n";
    PlainCsv sheet =
        CalcRun.on(scratch, table, "petersen --pool --mark-loss " + Math.log(2)).sheet("abundance");
    assertThat(sheet.numbers("chapman"))
        .containsExactly(new double[] {50 * 100 / 10.0 - 1}, within(1e-9));
  }

  @Test
  void aCensusWithoutRecapturesHasNoUpperLimit(@TempDir Path scratch) {
    PlainCsv sheet =
        CalcRun.on(scratch, "marked,caught,recaptured\n50,40,0\n", "petersen").sheet("abundance");
    assertThat(sheet.text("upper_95")).containsExactly("Inf");
    assertThat(sheet.numbers("lower_95")[0])
        .isCloseTo(51 * 41 / (1 - Math.log(0.025)) - 1, within(1e-6));
  }

  @Test
  void aPlusGroupIsNotTakenForOneAge(@TempDir Path scratch) {
    for (String table :
        List.of("age,catch\n4,400\n3,800\n5,200\n6+,200\n", "3,4,5,6+\n800,400,200,200\n")) {
      assertThat(CalcRun.on(scratch, table, "catch-curve").value("z_regression"))
          .isCloseTo(Math.log(2), within(1e-12));
    }
    CalcRun ratios =
        CalcRun.on(scratch, "year,3,4,5+\n2001,80,40,40\n2002,80,40,40\n", "cpe-ratio");
    assertThat(ratios.sheet("mortality").numbers("survival")).containsExactly(0.5);
  }

  @Test
  void aLagPairsRecruitsWithTheirParents(@TempDir Path scratch) {
    // R = 2 S^0.5, two years later.
    String table = "year,ssb,recruits\n1,4,NA\n2,9,50\n3,16,4\n4,25,6\n5,1,8\n6,1,10\n";
    CalcRun run = CalcRun.on(scratch, table, "stock-recruit --curve power --lag 2");
    assertThat(run.value("alpha")).isCloseTo(2, within(1e-9));
    assertThat(run.value("beta")).isCloseTo(0.5, within(1e-9));
    assertThat(run.out()).contains("lag: 2");
  }

  @Test
  void schaeferReachesTheMaximumLikelihoodFoundInR(@TempDir Path scratch) {
    CalcRun run =
        CalcRun.on(
            scratch, Prerequisites.shared("data/surplus-production/albacore.csv"), "schaefer");
    new Figure("MSY", run.value("msy")).is("19.45");
    new Figure("K", run.value("carrying_capacity")).is("243.4");
  }
}
