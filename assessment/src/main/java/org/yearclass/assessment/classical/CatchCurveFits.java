package org.yearclass.assessment.classical;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.core.numerics.Roots;

/** {@link CatchCurve}'s estimates with their errors, from the catch at consecutive ages. */
public final class CatchCurveFits {
  private final double[] catches;
  private final double[] ages;
  private final double[] logCatches;

  /** Uses all the given ages, of which at least two must have a catch. */
  public CatchCurveFits(int firstAge, double[] catches) {
    this.catches = catches;
    int[] caught = IntStream.range(0, catches.length).filter(age -> catches[age] > 0).toArray();
    if (caught.length < 2) {
      throw new NoEstimateException(
          "a catch curve needs a catch at two or more of its ages, which start at " + firstAge);
    }
    ages = IntStream.of(caught).mapToDouble(age -> firstAge + age).toArray();
    logCatches = LeastSquares.logs(IntStream.of(caught).mapToDouble(age -> catches[age]).toArray());
  }

  /** ln(catch) on age; Z is minus its slope. */
  public LeastSquares regression() {
    return LeastSquares.linear(logCatches, ages);
  }

  /**
   * The regression again, weighted by the first one's fitted ln(catch), which quiets the scarce old
   * ages. Empty where a fitted catch is not above 1, for then its weight is not positive.
   */
  public Optional<LeastSquares> weightedRegression() {
    double[] residuals = regression().residuals();
    double[] weights = new double[ages.length];
    Arrays.setAll(weights, age -> logCatches[age] - residuals[age]);
    return DoubleStream.of(weights).allMatch(weight -> weight > 0)
        ? Optional.of(LeastSquares.weighted(logCatches, weights, ages))
        : Optional.empty();
  }

  /** Annual survival, with variance S (S - (T - 1) / (n + T - 2)). */
  public Measure chapmanRobsonSurvival() {
    int last = catches.length - 1;
    double survival = CatchCurve.chapmanRobsonSurvival(catches, 0, last);
    double fish = CatchCurve.fish(catches, 0, last);
    double years = CatchCurve.yearsPastFirstAge(catches, 0, last);
    return Measure.normal(
        survival, Math.sqrt(survival * (survival - (years - 1) / (fish + years - 2))));
  }

  /** The bias-corrected Z, with standard error SE(S) / S. */
  public Measure chapmanRobsonMortality() {
    Measure survival = chapmanRobsonSurvival();
    return Measure.normal(
        CatchCurve.chapmanRobsonMortality(catches, 0, catches.length - 1),
        survival.standardError() / survival.value());
  }

  /**
   * Z where the fish older than these ages were counted but not aged. Each of the n - m + T years
   * that a fish is known to have begun is a trial of survival, so var S = S (1 - S) / (n - m + T).
   */
  public Measure plusGroupMortality(double older) {
    double[] all = Arrays.copyOf(catches, catches.length + 1);
    all[catches.length] = older;
    double total = CatchCurve.plusGroupMortality(all, 0, catches.length);
    // var Z = var S / S^2 = (1 - S) / T
    double years = CatchCurve.yearsPastFirstAge(all, 0, catches.length);
    return Measure.normal(total, Math.sqrt(Exploitation.annualMortality(total) / years));
  }

  /**
   * Z where nothing is known of older fish: the maximum-likelihood estimate, at which a geometric
   * distribution cut off after the last age has the sample's mean age. Its variance is 1 / (n var
   * age). Empty unless the mean age is below the middle of the range, for Z is then not positive.
   */
  public Optional<Measure> truncatedMortality() {
    int last = catches.length - 1;
    double fish = CatchCurve.fish(catches, 0, last);
    double meanAge = CatchCurve.yearsPastFirstAge(catches, 0, last) / fish;
    if (meanAge >= last / 2.0) {
      return Optional.empty();
    }
    double survival = Roots.between(s -> truncatedMoment(s, 1) - meanAge, 0, 1);
    double variance = truncatedMoment(survival, 2) - meanAge * meanAge;
    return Optional.of(Measure.normal(-StrictMath.log(survival), 1 / Math.sqrt(fish * variance)));
  }

  /** The mean of a power of the age above the first, where numbers fall as survival^age. */
  private double truncatedMoment(double survival, int power) {
    double alive = 1;
    double fish = 0;
    double sum = 0;
    for (int age = 0; age < catches.length; age++) {
      fish += alive;
      sum += alive * StrictMath.pow(age, power);
      alive *= survival;
    }
    return sum / fish;
  }
}
