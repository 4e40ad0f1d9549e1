package org.yearclass.system.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.system.rules.Trial.PLAIN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.dynamics.LivedYear;

/** Rules under slot limits and closed years. */
class RegulationsTest {
  /** All fish weigh 1, and their lengths are normal with mean 500 and SD 50. */
  private static final Trial ONE_SIZE =
      PLAIN.with("growth", "{type: fixed, weight: 1, length: 500, length_cv: 0.1}");

  private static final String TENTH_OF_THE_SLOT =
      "rule: {type: recruit_harvest, recruit_fraction: 0.1}, size_limits: [{minimum: 450, maximum: 550}]";

  /** The normal distribution has 68.27% within one SD. The first age is not selected. */
  private static double shareOfLegalFishLanded(LivedYear year) {
    return year.totalYield() / (0.682689 * Arrays.stream(year.state().numbers()).skip(1).sum());
  }

  @Test
  void theFishableStockIsTheFishInTheSlot() {
    ONE_SIZE.run(
        "{assessment: perfect, " + TENTH_OF_THE_SLOT + "}",
        1,
        (year, decision) -> assertThat(shareOfLegalFishLanded(year)).isCloseTo(0.1, within(1e-5)));
  }

  @Test
  void aTaggingStudyCountsTheFishInTheSlot() {
    DoubleSummaryStatistics shares = new DoubleSummaryStatistics();

    ONE_SIZE.run(
        "{assessment: {type: mark_recapture}, " + TENTH_OF_THE_SLOT + "}",
        8,
        (year, decision) -> shares.accept(shareOfLegalFishLanded(year)));

    assertThat(shares.getAverage()).isCloseTo(0.1, within(0.01));
  }

  @Test
  void aSizeLimitThatLeavesNoLegalFishGetsAWarning(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("limits.yaml");
    Files.writeString(
        file,
        """
        format: 1
        name: Size limits
        seed: 1
        years: 3
        replicates: 1
        stock: STOCK
        procedures:
          half: {assessment: perfect, rule: {type: constant_f, f: 0.2}, size_limits: [{minimum: 500}]}
          none: {assessment: perfect, rule: {type: constant_f, f: 0.2}, size_limits: [{minimum: 5000}]}
        """
            .replace("STOCK", ONE_SIZE.stock().toJson().replace('\n', ' ')));

    String warnings = Invocation.succeeding("check", file).err();

    assertThat(warnings)
        .contains("procedures.none.size_limits.0: next to no fish are legal for net")
        .doesNotContain("procedures.half");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{type: last_limit}", "{type: index_slope, gain: 0}"})
  void aRuleThatBuildsOnLastYearReopensAfterClosedYears(String rule) {
    List<Double> limits = new ArrayList<>();

    PLAIN.run(
        "{assessment: perfect, rule: "
            + rule
            + ", constraints: [{type: closed_years, years: [3, 4]}]}",
        1,
        (year, decision) -> limits.add(decision.limits().total()));

    double open = limits.get(0);
    assertThat(open).isPositive();
    assertThat(limits).startsWith(open, open, 0.0, 0.0, open, open);
  }
}
