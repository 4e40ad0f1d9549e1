package org.yearclass.system.selftest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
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
  void recoversSixAgesWithLampreyUnderTheTreatyCap() {
    assertSound("six ages", new Trial(Stocks.SIX_AGES, cap(0.65), 500, 30));
  }

  @Test
  void recoversTwelveAgesInFewGradients() {
    Trial trial = new Trial(Stocks.TWELVE_AGES, cap(0.45), 200, 21);

    assertSound("twelve ages", trial);
    assertThat(trial.evaluationsPerRefit()).isLessThan(20);
  }

  /** Only changes in fishing tell two falling logistics from old fish that are dead. */
  @Test
  void recoversTwoDomedFleetsByDefault() {
    List<Double> risingAndFalling =
        IntStream.range(0, 30)
            .mapToDouble(year -> (year + 0.5) / 18)
            .mapToObj(progress -> 0.3 + 0.3 * Math.max(0, 4 * progress * (1 - progress)))
            .toList();
    String domed =
        Stocks.TWELVE_AGES
            .replace("history: {years: 30}", "history: {f: " + risingAndFalling + "}")
            .replace(
                "logistic, by: age, midpoint: 4, slope: 1.8",
                "double_logistic, by: age, descending_midpoint: 9, descending_slope: 0.8, midpoint: 4, slope: 1.8");
    assertSound("two domes", new Trial(domed, cap(0.45), 200, 3));
  }

  @Test
  void recoversStockedLakeTrout() {
    assertSound("mh-1-lake-trout", new Trial("library:mh-1-lake-trout", cap(0.45), 200, 10));
  }

  @Test
  void recoversLakeTroutThatHaveARefuge() {
    assertSound("mm-123-lake-trout", new Trial("library:mm-123-lake-trout", cap(0.45), 100, 3));
  }

  @Test
  void recoversASturgeonOfSixtyFiveAges() {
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
    // An assessment needs past catches, and East Traverse Bay is closed.
    String past = name.startsWith("east") ? ", initial: {f: 0.1}" : "";
    assertThat(
            new Trial("{base: 'library:" + name + "'" + past + "}", cap(0.55), 10, 20)
                .convergedShare())
        .isGreaterThanOrEqualTo(0.99);
  }
}
