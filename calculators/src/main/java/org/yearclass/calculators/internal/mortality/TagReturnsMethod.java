package org.yearclass.calculators.internal.mortality;

import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.classical.TagReturns;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Field;
import org.yearclass.calculators.method.Method;
import org.yearclass.calculators.method.Results;
import org.yearclass.calculators.method.ValueRanges;
import org.yearclass.core.findings.Finding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Survival = the second year's tag returns / the first year's; exploitation = the first year's
 * returns / fish tagged.
 */
@Command(
    name = "tag-returns",
    description = {
      "Total, fishing and natural mortality from the tags returned in two years at large.",
      "Columns: tagged, first_year_returns, second_year_returns. The rows (releases) are added up."
    })
public final class TagReturnsMethod extends Method {
  private static final Field TAGGED =
      Field.of(ValueRanges.POSITIVE, "tagged", "marked", "released");
  private static final Field FIRST = Field.of(ValueRanges.NON_NEGATIVE, "first_year_returns");
  private static final Field SECOND = Field.of(ValueRanges.NON_NEGATIVE, "second_year_returns");
  private static final double IMPLAUSIBLE = 0.001;
  private static final int FEW_RETURNS = 10;

  @Option(
      names = "--tag-loss",
      paramLabel = "RATE",
      description = "Instantaneous yearly rate at which tags are shed (default 0).")
  private double tagLoss;

  @Option(
      names = "--reporting",
      paramLabel = "SHARE",
      description = "Share of recaptured tags that are returned (default 1).")
  private double reporting = 1;

  @Override
  protected void compute(Columns table, Results results) {
    double[] tagged = table.numbers(TAGGED);
    double[] first = table.numbers(FIRST);
    double[] second = table.numbers(SECOND);
    ValueRanges.CHANCE.check("--reporting", reporting);
    for (int row = 0; row < tagged.length; row++) {
      if (first[row] + second[row] > tagged[row] * reporting) {
        throw table.problem(
            row, TAGGED, "more tags were recaptured (returns / --reporting) than released");
      }
    }
    TagReturns returns =
        new TagReturns(
            StatUtils.sum(tagged),
            StatUtils.sum(first),
            StatUtils.sum(second),
            ValueRanges.RATE.check("--tag-loss", tagLoss),
            reporting);
    double ratio = returns.secondYear() / returns.firstYear();
    for (int row = 0; row < tagged.length; row++) {
      // The chance that a release like the others has all its returns in its first year.
      if (second[row] == 0 && StrictMath.pow(1 + ratio, -first[row]) < IMPLAUSIBLE) {
        throw table.problem(
            row,
            SECOND,
            "none, where all the releases together imply about "
                + Math.round(ratio * first[row])
                + "; leave out a release that has not been at large for two years, for it makes Z too high");
      }
    }
    if (returns.secondYear() < FEW_RETURNS) {
      results.finding(
          "few_fish",
          Finding.NOTABLE,
          "With fewer than 10 returns in the second year, the estimates and their limits are rough.");
    }
    if (returns.totalMortality().value() <= 0) {
      throw table.problem("returns fall no faster than --tag-loss alone would make them");
    }
    if (returns.naturalMortality().value() < 0) {
      results.finding(
          "impossible_estimate",
          Finding.GRAVE,
          "A negative M is impossible: check --reporting and --tag-loss.");
    }
    results
        .estimate("z", returns.totalMortality())
        .estimate("f", returns.fishingMortality())
        .estimate("m", returns.naturalMortality())
        .estimate("annual_mortality", returns.totalMortality().asAnnualMortality())
        .estimate("exploitation_rate", returns.exploitationRate())
        .note("The limits take the rates of tag loss and reporting as known.");
  }
}
