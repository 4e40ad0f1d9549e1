package org.yearclass.assessment.internal.estimators;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.classical.CatchCurve;
import org.yearclass.assessment.classical.Exploitation;
import org.yearclass.core.Assessment;
import org.yearclass.core.DataKind;
import org.yearclass.core.Estimate;
import org.yearclass.core.Observations;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.ageless.AbundanceIndex;
import org.yearclass.core.keys.AgeKeys;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.loop.AgencyKnowledge;
import org.yearclass.core.loop.Belief;
import org.yearclass.core.loop.InformedAssessment;
import org.yearclass.core.loop.Reviewable;

/**
 * What the catch curve and the CPE ratio share: from Z to F = Z - M - lamprey, and from there to
 * the fishable stock as catch over exploitation rate (Patriarche 1976).
 */
abstract class MortalityAssessor implements Assessment.Assessor {
  static final String FROM_AGE_DOC =
      "Youngest fully vulnerable age. Default: the one after the commonest in the samples.";
  static final String MIN_F_DOC =
      "Where a rule needs the stock's size, a lower estimate of F fails the assessment, because"
          + " catch over exploitation rate grows without bound as F nears zero.";

  private final StockOutline stock;
  private final AbundanceIndex source;
  private final int years;
  private final int givenFirstAge;
  private final double minF;
  private final double[] naturalMortality;
  private final double[] aged;
  private final boolean wantsAbundance;
  private final double[] imprint;
  private final double[] yearWeights;

  MortalityAssessor(
      StockOutline stock,
      Set<Quantity> wanted,
      AbundanceIndex source,
      int years,
      @Nullable Integer fromAge,
      double minF) {
    this.stock = stock;
    this.source = source;
    this.years = years;
    this.minF = minF;
    givenFirstAge = fromAge == null ? -1 : AgeKeys.position("from_age", fromAge, stock.ages());
    Keys.require(
        Math.max(0, givenFirstAge) <= stock.ages().count() - 3,
        fromAge == null ? "" : "from_age",
        "needs two fully vulnerable ages below the plus group");
    naturalMortality = stock.naturalMortality().values(stock.ages());
    aged = new double[naturalMortality.length];
    imprint = new double[aged.length];
    yearWeights = new double[stock.historyYears() + stock.years()];
    wantsAbundance = wantsAbundance(wanted);
  }

  /** An assessment that works in this way. */
  interface Estimator extends InformedAssessment, Reviewable {
    @Nullable String survey();

    @Override
    default Set<DataKind> data() {
      return survey() == null
          ? EnumSet.of(DataKind.CATCH, DataKind.BIOLOGY, DataKind.EFFORT, DataKind.CATCH_AGES)
          : EnumSet.of(DataKind.CATCH, DataKind.BIOLOGY, DataKind.SURVEYS);
    }

    @Override
    default Set<Quantity> supplies() {
      return EnumSet.of(
          Quantity.TOTAL_MORTALITY,
          Quantity.FISHING_MORTALITY,
          Quantity.FISHABLE_BIOMASS,
          Quantity.FISHABLE_NUMBERS);
    }

    @Override
    default Set<Belief> beliefs(Setting setting) {
      return Set.of(Belief.NATURAL_MORTALITY);
    }
  }

  /** A survey's ages alone tell Z under any size limits, but not the fishable stock. */
  static void requireSteadyGear(
      @Nullable String survey, Set<Quantity> wanted, AgencyKnowledge known) {
    if (survey == null ? !wanted.isEmpty() : wantsAbundance(wanted)) {
      FishablePart.requireUnchanged(known);
    }
  }

  static boolean wantsAbundance(Set<Quantity> wanted) {
    return wanted.contains(Quantity.FISHABLE_BIOMASS) || wanted.contains(Quantity.FISHABLE_NUMBERS);
  }

  /**
   * Z of the ages from one position on; NaN if the data do not give it.
   *
   * @param aged the fish aged in the recent years, by age
   */
  abstract double totalMortality(Observations data, double[] aged, int firstAge);

  /**
   * Fills, by the years from it to a sample, how much a year's mortality weighs in the Z that the
   * sample gives. Any scale will do.
   */
  abstract void imprint(double z, double[] byYearsBefore);

  @Override
  public Assessment.Outcome assess(int year, Observations data, Estimate estimate) {
    int from = Math.max(0, data.years() - years);
    Arrays.fill(aged, 0);
    for (int row = from; row < data.years(); row++) {
      double[] proportions = source.ageProportions(data, row);
      for (int age = 0; age < aged.length; age++) {
        double fish = proportions[age] * source.sampleSize(data, row);
        aged[age] += fish > 0 ? fish : 0;
      }
    }
    int firstAge =
        givenFirstAge >= 0 ? givenFirstAge : Math.min(CatchCurve.peak(aged) + 1, aged.length - 3);
    double z = totalMortality(data, aged, firstAge);
    double f = Math.max(0, z - otherMortality(data, from, firstAge));
    if (!(z > 0 && Double.isFinite(f)) || (wantsAbundance && f < minF)) {
      return Assessment.Outcome.FAILED;
    }
    int rows = data.years();
    weighYears(z, rows);
    double weight = 0;
    double fish = 0;
    for (int fleet = 0; fleet < stock.fleets().size(); fleet++) {
      weight += weightedMean(data.fleet(fleet).landings(), rows);
      fish += weightedMean(data.fleet(fleet).numbers(), rows);
    }
    double exploitation = Exploitation.rate(f, z);
    estimate.set(Quantity.TOTAL_MORTALITY, z);
    estimate.set(Quantity.FISHING_MORTALITY, f / estimate.fullySelected());
    estimate.set(Quantity.FISHABLE_BIOMASS, Exploitation.abundance(weight, exploitation));
    estimate.set(Quantity.FISHABLE_NUMBERS, Exploitation.abundance(fish, exploitation));
    return wantsAbundance && !(weight > 0)
        ? Assessment.Outcome.FAILED
        : Assessment.Outcome.ASSESSED;
  }

  /**
   * Weights each year's catch as its mortality is weighted in Z. A recent catch over an older F
   * would read every rise in the limit as a larger stock, and so drive the limit round in cycles.
   */
  private void weighYears(double z, int rows) {
    imprint(z, imprint);
    Arrays.fill(yearWeights, 0, rows, 0);
    for (int sampled = Math.max(0, rows - years); sampled < rows; sampled++) {
      for (int before = 0; before < imprint.length; before++) {
        yearWeights[Math.max(0, sampled - before)] += imprint[before];
      }
    }
  }

  private double weightedMean(double[] series, int rows) {
    double sum = 0;
    double weights = 0;
    for (int row = Math.max(0, rows - years - imprint.length); row < rows; row++) {
      if (!Double.isNaN(series[row])) {
        sum += yearWeights[row] * series[row];
        weights += yearWeights[row];
      }
    }
    return sum / weights;
  }

  /** Nominal M plus lamprey mortality from wounds, averaged over the fully vulnerable fish aged. */
  private double otherMortality(Observations data, int from, int firstAge) {
    double fish = 0;
    double sum = 0;
    for (int age = firstAge; age < aged.length; age++) {
      double lamprey = 0;
      int sampled = 0;
      for (int row = from; row < data.years(); row++) {
        double rate = data.biology().lampreyMortality()[row][age];
        lamprey += rate >= 0 ? rate : 0;
        sampled += rate >= 0 ? 1 : 0;
      }
      sum += aged[age] * (naturalMortality[age] + lamprey / Math.max(1, sampled));
      fish += aged[age];
    }
    return sum / fish;
  }
}
