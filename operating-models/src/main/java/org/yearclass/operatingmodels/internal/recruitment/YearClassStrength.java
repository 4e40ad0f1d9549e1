package org.yearclass.operatingmodels.internal.recruitment;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByYear;
import org.yearclass.core.PortableMath;
import org.yearclass.core.RandomStream;
import org.yearclass.core.RandomStreams;
import org.yearclass.operatingmodels.Recruitment;
import org.yearclass.operatingmodels.internal.noise.BlockResampler;

/**
 * Wild recruits of one replicate under given deviations, resampled residuals and random regimes.
 */
final class YearClassStrength implements Recruitment.Recruiter {
  private final Recruitment.Recruiter curve;
  private final @Nullable ByYear deviations;
  private final Chance past;
  private final Chance future;
  private final int firstYear;
  private final int firstDeviating;
  private final int start;
  private final @Nullable RandomStream switches;
  private boolean shifted;

  /**
   * What is drawn in the years before the first, or in those from it on.
   *
   * @param withoutNoise the factor that stands for the draws where none are made
   */
  private record Chance(YearClasses given, @Nullable BlockResampler rows, double withoutNoise) {
    static Chance of(YearClasses given, int firstYear, @Nullable RandomStreams random) {
      return new Chance(
          given,
          random == null || given.residuals().isEmpty()
              ? null
              : new BlockResampler(
                  random.process("recruitment residuals"),
                  given.residuals().size(),
                  given.blockYears(),
                  firstYear + 1),
          random == null ? given.meanFactor() : 1);
    }

    double residual(int year) {
      return rows == null ? 0 : given.residuals().get(rows.row(year));
    }
  }

  YearClassStrength(
      Recruitment.Recruiter curve,
      YearClasses given,
      int firstYear,
      int start,
      boolean drawsFirstRecruits,
      @Nullable RandomStreams random) {
    this.curve = curve;
    this.firstYear = firstYear;
    deviations = given.deviations();
    past = Chance.of(given.usual(), firstYear, random);
    future = Chance.of(given, firstYear, random);
    this.start = past.given().randomRegimes() == null ? firstYear : start;
    firstDeviating = drawsFirstRecruits ? firstYear : firstYear + 1;
    switches = random == null ? null : random.process("recruitment regime");
  }

  @Override
  public double recruits(int year, double spawningOutput) {
    Chance chance = year < firstYear ? past : future;
    double deviation = chance.residual(year);
    double recruits = chance.withoutNoise() * curve.recruits(year, spawningOutput);
    if (year >= firstDeviating && deviations != null) {
      deviation += deviations.at(year, firstYear);
    }
    if (year > start) {
      recruits *= randomRegime(chance.given().randomRegimes(), year);
    }
    return recruits * PortableMath.exp(deviation);
  }

  private double randomRegime(YearClasses.@Nullable RandomRegimes chain, int year) {
    if (chain == null || switches == null) {
      return 1;
    }
    if (switches.inYear(year).nextDouble() * (shifted ? chain.shiftedYears() : chain.normalYears())
        < 1) {
      shifted = !shifted;
    }
    return shifted ? chain.multiplier() : 1;
  }
}
