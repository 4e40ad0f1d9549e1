package org.yearclass.core;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.baranov.Bycatch;

/**
 * What a procedure may know of a stock without seeing the truth.
 *
 * @param ages the ages
 * @param units the units of weights and lengths
 * @param firstYear the calendar year of the first limit
 * @param years the number of years simulated
 * @param historyYears the years of data before the first year
 * @param spawningTime the fraction of the year that passes before spawning
 * @param femaleFraction the share of mature biomass that counts as SSB
 * @param recruitmentLag the years from spawning to recruitment
 * @param naturalMortality the agency's belief about M, per year: the stock's nominal value
 * @param hasLengths whether mean lengths at age are known
 * @param fleets the fleets, in the order of every array by fleet
 * @param surveys the surveys, in the order of every array by survey
 * @param meanFishingAges the ages over which f is a mean; null where f is the highest over ages
 * @param sexes 2 where the true stock keeps females and males apart, and else 1
 * @param lengthBins those of the length compositions; null if no lengths are sampled
 */
public record StockOutline(
    Ages ages,
    Units units,
    int firstYear,
    int years,
    int historyYears,
    double spawningTime,
    double femaleFraction,
    int recruitmentLag,
    ByAge naturalMortality,
    boolean hasLengths,
    List<Fleet> fleets,
    List<Survey> surveys,
    @Nullable AgeRange meanFishingAges,
    int sexes,
    @Nullable LengthBins lengthBins) {

  /**
   * A stock of one sex, without sampled lengths, whose f is the highest fishing mortality over
   * ages.
   */
  public StockOutline(
      Ages ages,
      Units units,
      int firstYear,
      int years,
      int historyYears,
      double spawningTime,
      double femaleFraction,
      int recruitmentLag,
      ByAge naturalMortality,
      boolean hasLengths,
      List<Fleet> fleets,
      List<Survey> surveys) {
    this(
        ages,
        units,
        firstYear,
        years,
        historyYears,
        spawningTime,
        femaleFraction,
        recruitmentLag,
        naturalMortality,
        hasLengths,
        fleets,
        surveys,
        null,
        1,
        null);
  }

  /**
   * A fleet as its manager knows it.
   *
   * @param name its key in the stock file
   * @param share its share of the managed yield by weight
   * @param managed false for a bycatch fleet, which runs by effort and takes no limit
   * @param catchSigma the nominal log-scale SD of its reported catch
   * @param effortSigma the nominal log-scale SD of its F about catchability times reported effort
   */
  public record Fleet(
      String name, double share, boolean managed, double catchSigma, double effortSigma) {}

  /**
   * A survey as designed.
   *
   * @param name its key in the file
   * @param time the fraction of the year that passes before it
   * @param sigma the nominal log-scale SD of its index
   * @param inWeight whether its index follows biomass rather than numbers
   */
  public record Survey(String name, double time, double sigma, boolean inWeight) {}

  /** The same with other ages and sexes told apart. */
  public StockOutline with(Ages otherAges, int otherSexes) {
    return new StockOutline(
        otherAges,
        units,
        firstYear,
        years,
        historyYears,
        spawningTime,
        femaleFraction,
        recruitmentLag,
        naturalMortality,
        hasLengths,
        fleets,
        surveys,
        meanFishingAges,
        otherSexes,
        lengthBins);
  }

  /** The same with the fish of its plus group told apart up to an age, if they are not yet. */
  public StockOutline followedTo(int age) {
    return age <= ages.last() ? this : with(new Ages(ages.first(), age, ages.statedLast()), sexes);
  }

  /** A new array of the fleets' shares, with NaN for a fleet that takes no limit. */
  public double[] shares() {
    double[] shares = new double[fleets.size()];
    for (int fleet = 0; fleet < shares.length; fleet++) {
      shares[fleet] = fleets.get(fleet).managed() ? fleets.get(fleet).share() : Bycatch.SHARE;
    }
    return shares;
  }
}
