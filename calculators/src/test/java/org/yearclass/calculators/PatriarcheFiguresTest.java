package org.yearclass.calculators;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.testing.PlainCsv;

/** Patriarche (1976): whitefish quotas in northern Lake Michigan. */
class PatriarcheFiguresTest {
  private static final String TABLE_5 =
      "age,growth,m,f\n3,0.45,0.29,0.53\n4,0.32,0.30,1.13\n5,0.26,0.45,0.35\n";
  private static final String TABLE_4 =
      "year,3,4,5,6\n1972,152.9,27.2,2.9,1.3\n1973,55.2,66.9,6.6,1.3\n";

  @Test
  void yieldProductionAndQuotaAreAsPublished(@TempDir Path scratch) {
    CalcRun run =
        CalcRun.on(
            scratch,
            TABLE_5,
            "quota --mean-biomass arithmetic --older-fish none --biomass 817 --catch 725640 --multiplier 0.5");
    new Figure("yield", run.value("yield")).publishedWithinPercent(841, 0.5).is("841.5");
    new Figure("production at half F", run.value("production_at_multiplier"))
        .publishedWithinPercent(626, 1.5)
        .is("629.2");
    new Figure("yield at half F", run.value("yield_at_multiplier"))
        .publishedWithinPercent(604, 1.5)
        .is("597.2");
    new Figure("multiplier", run.value("balancing_multiplier")).is("0.5").is("0.5284");
    new Figure("quota", run.value("quota")).publishedWithinPercent(522_460, 2).is("532171");
    new Figure("biomass, 432 mm", run.value("sum_of_start_biomass"))
        .publishedWithinPercent(1675, 0.5);
  }

  @Test
  void productionDiffersFromThePrintedSumOnlyByTheMisprintAtAgeFour(@TempDir Path scratch) {
    CalcRun run =
        CalcRun.on(
            scratch, TABLE_5, "quota --mean-biomass arithmetic --older-fish none --biomass 817");
    new Figure("production", run.value("production"))
        .is("469.1")
        .publishedWithinPercent(432 - 84 + 120, 0.5);
    new Figure("production at age 4", run.sheet("pool").numbers("production")[1]).is("120");
  }

  @Test
  void protectingAgeThreeGivesThePublishedYieldAndBiomass(@TempDir Path scratch) {
    CalcRun run =
        CalcRun.on(
            scratch,
            TABLE_5.replace("0.53", "0"),
            "quota --mean-biomass arithmetic --older-fish none --biomass 817");
    new Figure("yield, 482 mm", run.value("yield")).publishedWithinPercent(808, 0.5).is("807.7");
    new Figure("biomass, 482 mm", run.value("sum_of_start_biomass"))
        .publishedWithinPercent(2276, 0.5);
  }

  @Test
  void mortalityFromCpeRatiosAndNumbersFromTheCatchAreAsPublished(@TempDir Path scratch) {
    PlainCsv ratios =
        CalcRun.on(scratch, TABLE_4, "cpe-ratio --natural-mortality 0.29,0.30,0.45")
            .sheet("mortality");
    double[] total = ratios.numbers("z");
    new Figure("Z at 3", total[0]).published(0.82, 0.02).is("0.8266");
    new Figure("Z at 4", total[1]).published(1.43, 0.02).is("1.4161");
    new Figure("Z at 5", total[2]).published(0.80, 0.02).is("0.8023");

    String catches =
        CalcRun.table(
            "catch,u", CalcRun.of(653_662, 116_190, 12_646), ratios.numbers("exploitation_rate"));
    double[] numbers =
        CalcRun.on(scratch, catches, "exploitation").sheet("abundance").numbers("abundance");
    new Figure("N at 3", numbers[0]).publishedWithinPercent(1_766_650, 1.5).is("1790240");
    new Figure("N at 4", numbers[1]).publishedWithinPercent(193_650, 1.5).is("194651");
    new Figure("N at 5", numbers[2]).publishedWithinPercent(52_690, 1.5).is("52194");
  }
}
