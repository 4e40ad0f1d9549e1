package org.yearclass.assessment.internal.estimators;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.classical.CatchCurve;
import org.yearclass.assessment.classical.Exploitation;
import org.yearclass.assessment.fitted.UnseenFish;
import org.yearclass.assessment.internal.equilibrium.SteadyFishery;
import org.yearclass.core.Assessment;
import org.yearclass.core.DataKind;
import org.yearclass.core.Estimate;
import org.yearclass.core.Observations;
import org.yearclass.core.PortableMath;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.ageless.AbundanceIndex;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.keys.AgeKeys;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.loop.AgencyKnowledge;
import org.yearclass.core.loop.Belief;
import org.yearclass.core.loop.FallbackCause;
import org.yearclass.core.loop.InformedAssessment;
import org.yearclass.core.loop.Reviewable;

/**
 * What the catch curve and the CPE ratio share. F is that under which the known fishery's samples
 * would give the same Z, and the stock is that which would then give the reported landings. With
 * one knife-edge gear these are F = Z - M - lamprey, and catch over exploitation rate (Patriarche
 * 1976).
 */
abstract class MortalityAssessor implements Assessment.Assessor, FallbackCause.Witness {
  static final String FROM_AGE_DOC =
      "Youngest age that is read. Default: the one after the commonest in the samples.";
  static final String MIN_F_DOC =
      "Where a rule needs the stock's size, a lower estimate of F fails the assessment, because"
          + " catch over exploitation rate grows without bound as F nears zero. Default: a tenth of M, at most 0.02.";

  /** Expected samples are of so many fish that no estimator corrects for their number. */
  private static final double MANY_FISH = 1e12;

  private static final double LEAST_SHARE = 1e-7;

  private final StockOutline stock;
  private final AbundanceIndex source;
  private final int years;
  private final int givenFirstAge;
  private final double minF;
  private final SteadyFishery fishery;
  private final boolean flatTopped;
  private final double[] sampled;
  private final double[] expected;
  private final DoubleUnaryOperator expectedMortality = this::expectedMortality;
  private final @Nullable PressureBesideRefuge besideRefuge;
  private final double[] aged;
  private final boolean wantsAbundance;
  private final double[] imprint;
  private final double[] yearWeights;
  private int firstAge;
  private boolean ranAway;

  MortalityAssessor(
      StockOutline stock, Set<Quantity> wanted, AgencyKnowledge known, Estimator method) {
    if (method.survey() == null ? !wanted.isEmpty() : wantsAbundance(wanted)) {
      // A survey's ages alone tell Z under any size limits, but not the fishable stock.
      SteadyGear.require(known);
    }
    this.stock = stock;
    source = new AbundanceIndex(method.fleet(), method.survey(), stock);
    years = method.years();
    minF = Objects.requireNonNullElse(method.minF(), Math.min(0.02, 0.1 * stock.adultMortality()));
    flatTopped = method.flatTopped();
    Integer fromAge = method.fromAge();
    givenFirstAge = fromAge == null ? -1 : AgeKeys.position("from_age", fromAge, stock.ages());
    Keys.require(
        Math.max(0, givenFirstAge) <= stock.ages().count() - 3,
        fromAge == null ? "" : "from_age",
        "needs two fully vulnerable ages below the plus group");
    fishery = new SteadyFishery(stock, known);
    sampled = new double[fishery.state().cells()];
    takeGear();
    aged = new double[stock.ages().count()];
    expected = new double[aged.length];
    imprint = new double[aged.length];
    yearWeights = new double[stock.historyYears() + stock.years()];
    wantsAbundance = wantsAbundance(wanted);
    StockState nominal = fishery.state();
    double sheltered =
        IntStream.range(0, nominal.areas())
            .filter(nominal.layout()::inRefuge)
            .mapToDouble(area -> nominal.recruitShare()[area])
            .sum();
    besideRefuge =
        sheltered > 0 ? new PressureBesideRefuge(expectedMortality, this::misfit, sheltered) : null;
  }

  /** An assessment that works in this way. */
  interface Estimator extends InformedAssessment, Reviewable {
    int years();

    @Nullable Integer fromAge();

    @Nullable Double minF();

    @Nullable String fleet();

    @Nullable String survey();

    boolean flatTopped();

    @Override
    default List<String> unmetAssumptions(Setting setting) {
      return flatTopped() && survey() == null && UnseenFish.pastDome(setting.truth(), fleet())
          ? List.of("it takes the old fish that the gear misses to be dead")
          : List.of();
    }

    @Override
    default Set<DataKind> data() {
      return SteadyFishery.dataWith(
          Set.of(survey() == null ? DataKind.CATCH_AGES : DataKind.SURVEYS));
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
      return Set.of(Belief.NATURAL_MORTALITY, Belief.WEIGHT, Belief.CATCH_WEIGHT);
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
   * The same of a stock whose samples are alike in every year. It may change them.
   *
   * @param expected such a sample, by age
   */
  abstract double steadyMortality(double[] expected, double[] aged, int firstAge);

  /**
   * Fills, by the years from it to a sample, how much a year's mortality weighs in the Z that the
   * sample gives. Any scale will do.
   */
  abstract void imprint(double z, double[] byYearsBefore);

  @Override
  public Assessment.Outcome assess(int year, Observations data, Estimate estimate) {
    int rows = source.agedYears(data);
    Arrays.fill(aged, 0);
    for (int row = Math.max(0, rows - years); row < rows; row++) {
      double[] proportions = source.ageProportions(data, row);
      for (int age = 0; age < aged.length; age++) {
        double fish = proportions[age] * source.sampleSize(data, row);
        aged[age] += fish > 0 ? fish : 0;
      }
    }
    firstAge =
        givenFirstAge >= 0 ? givenFirstAge : Math.min(CatchCurve.peak(aged) + 1, aged.length - 3);
    double z = totalMortality(data, aged, firstAge);
    if (fishery.regulate(data.firstYear() + rows - 1)) {
      takeGear();
    }
    fishery.read(data, years);
    double pressure = z > 0 ? pressureGiving(z) : Double.NaN;
    ranAway = wantsAbundance && pressure < minF;
    if (ranAway || Double.isNaN(pressure)) {
      return Assessment.Outcome.FAILED;
    }
    // Where the samples show fewer deaths than there are without fishing, Z is as they show it.
    double unexplained = pressure > 0 ? 0 : z - expectedMortality(0);
    FishedStock steady = fishery.settle(pressure);

    weighYears(z, rows);
    double weight = 0;
    double fish = 0;
    double fishPerRecruit = 0;
    for (int fleet = 0; fleet < stock.fleets().size(); fleet++) {
      weight += weightedMean(data.fleet(fleet).landings(), rows);
      fish += weightedMean(data.fleet(fleet).numbers(), rows);
      fishPerRecruit += StatUtils.sum(steady.landed(fleet));
    }
    double[] alive = fishery.state().numbers();
    double biomass =
        Exploitation.abundance(weight, steady.totalYield() / fishery.fishableBiomass(alive));
    estimate.set(Quantity.TOTAL_MORTALITY, steady.highestTotal() + unexplained);
    estimate.set(Quantity.FISHING_MORTALITY, steady.fishingLevel());
    estimate.set(Quantity.FISHABLE_BIOMASS, biomass);
    estimate.set(
        Quantity.FISHABLE_NUMBERS,
        Exploitation.abundance(fish, fishPerRecruit / fishery.fishableNumbers(alive)));
    fishery.describe(biomass, estimate);
    return wantsAbundance && !(weight > 0)
        ? Assessment.Outcome.FAILED
        : Assessment.Outcome.ASSESSED;
  }

  @Override
  public FallbackCause cause() {
    return ranAway ? FallbackCause.ESTIMATE_RAN_AWAY : FallbackCause.NO_ESTIMATE;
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

  private void takeGear() {
    fishery.known().fillSampled(source.position(stock), fishery.state().layout(), sampled);
    if (flatTopped) {
      fishery.flatten(source.position(stock), sampled);
    }
  }

  private double pressureGiving(double z) {
    return besideRefuge == null
        ? fishery.pressureAt(expectedMortality, z, z)
        : besideRefuge.giving(z);
  }

  /** The Z that the method would find in the equilibrium of a pressure. */
  private double expectedMortality(double pressure) {
    expectSample(pressure);
    return steadyMortality(expected, aged, firstAge);
  }

  /** Minus the multinomial log-likelihood, per fish aged. A fish of any age has some chance. */
  private double misfit(double pressure) {
    expectSample(pressure);
    double all = StatUtils.sum(expected);
    double sum = 0;
    for (int age = 0; age < aged.length; age++) {
      sum -= aged[age] * PortableMath.log(expected[age] / all + LEAST_SHARE);
    }
    return sum / StatUtils.sum(aged);
  }

  private void expectSample(double pressure) {
    FishedStock steady = fishery.settle(pressure);
    boolean isFleet = source.position(stock) < stock.fleets().size();
    double[] survival = isFleet ? null : steady.survivalTo(source.time(stock));
    int oldest = fishery.known().units().get(0).gear().oldestRead(source.position(stock));
    Arrays.fill(expected, 0);
    for (int cell = 0; cell < sampled.length; cell++) {
      double alive = survival == null ? steady.meanSurvival(cell) : survival[cell];
      expected[Math.min(oldest, steady.layout().age(cell))] +=
          MANY_FISH * steady.state().numbers()[cell] * alive * sampled[cell];
    }
  }
}
