package org.yearclass.system.selftest;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The default assessment in the closed loop, against the operating model's truth. */
@Tag("slow")
class CatchAtAgeSelfTest {
  private static String cap(double annualMortality) {
    return "{assessment: {type: catch_at_age}, rule: {type: mortality_cap, annual_mortality: "
        + annualMortality
        + "}}";
  }

  private static void assertSound(String name, Trial trial) {
    System.out.println(name + ": " + trial);
    assertThat(trial.convergedShare()).isGreaterThanOrEqualTo(0.99);
    assertThat(trial.finalError()).isBetween(-0.05, 0.05);
  }

  @Test
  void sixAgesWithLampreyUnderTheTreatyCap() {
    assertSound("six ages", new Trial(Stocks.SIX_AGES, cap(0.65), 500, 30));
  }

  @Test
  void twelveAgesInFewGradients() {
    Trial trial = new Trial(Stocks.TWELVE_AGES, cap(0.45), 200, 21);

    assertSound("twelve ages", trial);
    assertThat(trial.evaluationsPerRefit()).isLessThan(20);
  }

  /** The default's flat top is wrong here, and errs on the safe side. */
  @Test
  void twoDomedFleetsNeedTheirFormsStated() {
    String domed =
        Stocks.TWELVE_AGES.replace(
            "logistic, by: age, midpoint: 4, slope: 1.8",
            "double_logistic, by: age, descending_midpoint: 9, descending_slope: 0.8, midpoint: 4, slope: 1.8");
    String form = "{selectivity: {type: double_logistic}}";
    Trial byDefault = new Trial(domed, cap(0.45), 50, 3);
    Trial stated =
        new Trial(
            domed,
            cap(0.45)
                .replace(
                    "catch_at_age",
                    "catch_at_age, model: {fleets: {trap_net: "
                        + form
                        + ", gill_net: "
                        + form
                        + "}}"),
            200,
            3);

    System.out.println("two domes by default: " + byDefault);
    assertThat(byDefault.finalError()).isNegative();
    assertSound("two domes stated", stated);
  }

  @Test
  void stockedLakeTrout() {
    assertSound("mh-1-lake-trout", new Trial("library:mh-1-lake-trout", cap(0.45), 200, 10));
  }

  @Test
  void sturgeonOfSixtyFiveAges() {
    assertSound("black-lake-sturgeon", new Trial("library:black-lake-sturgeon", cap(0.11), 200, 3));
  }

  @ParameterizedTest
  @CsvSource({
    "north-shore-whitefish",
    "leland-whitefish",
    "east-traverse-whitefish",
    "wfh-01-whitefish",
    "mi-5-lake-trout",
    "mm-123-lake-trout"
  })
  void convergesOnTheOtherLibraryStocks(String name) {
    assertThat(new Trial("library:" + name, cap(0.55), 10, 20).convergedShare())
        .isGreaterThanOrEqualTo(0.99);
  }
}
