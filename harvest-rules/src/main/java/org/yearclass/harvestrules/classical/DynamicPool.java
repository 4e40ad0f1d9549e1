package org.yearclass.harvestrules.classical;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.PortableMath;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.core.numerics.Roots;

/**
 * Ricker's (1975) equilibrium yield model. A year class's biomass changes by exp(G - M - F) at each
 * age; yield is F and production is G times its mean over the year. There is no plus group. The
 * arrays are not copied, so a rule can refill them yearly.
 *
 * @param initialBiomass the weight of the recruits at the start of the first age
 * @param growth by age, G = ln(weight at the end of the year / weight at its start)
 * @param natural by age, the instantaneous rate of all deaths that are not landed
 * @param fishing by age, the instantaneous rate of landing
 * @param mean how the mean biomass of a year is taken
 */
public record DynamicPool(
    double initialBiomass, double[] growth, double[] natural, double[] fishing, Mean mean) {
  /** The mean of a biomass that changes at a steady instantaneous rate. */
  public enum Mean {
    /** Its integral, B (exp(G - Z) - 1) / (G - Z). */
    EXACT,
    /** Half the sum of its start and its end, as in Ricker's tables. This is always higher. */
    ARITHMETIC;

    /** The mean, where the change is G - Z over the interval, and so ln(end / start). */
    public double of(double start, double end, double change) {
      if (this == ARITHMETIC) {
        return 0.5 * (start + end);
      }
      return change == 0 ? start : start * StrictMath.expm1(change) / change;
    }
  }

  /**
   * The pool by age.
   *
   * @param startBiomass at the start of each age, and at the end of the last
   * @param meanBiomass over each age
   * @param yields weight landed at each age
   * @param productions weight grown at each age
   */
  public record Result(
      double[] startBiomass, double[] meanBiomass, double[] yields, double[] productions) {
    /** The yield of all ages. */
    public double totalYield() {
      return Arrays.stream(yields).sum();
    }

    /** The production of all ages. */
    public double totalProduction() {
      return Arrays.stream(productions).sum();
    }
  }

  /** The pool with every F multiplied. */
  public Result at(double multiplier) {
    int ages = growth.length;
    Result result =
        new Result(new double[ages + 1], new double[ages], new double[ages], new double[ages]);
    result.startBiomass[0] = initialBiomass;
    weigh(multiplier, 0, 0, result);
    return result;
  }

  /** The yield with every F multiplied. Allocates nothing. */
  public double totalYield(double multiplier) {
    return weigh(multiplier, 0, 1, null);
  }

  /** Production less yield with every F multiplied. Allocates nothing. */
  public double surplus(double multiplier) {
    return weigh(multiplier, 1, -1, null);
  }

  /** Follows the year class, and returns a weighted sum of its production and its yield. */
  private double weigh(
      double multiplier, double perProduction, double perYield, @Nullable Result table) {
    double start = initialBiomass;
    double sum = 0;
    for (int age = 0; age < growth.length; age++) {
      double f = multiplier * fishing[age];
      double change = growth[age] - natural[age] - f;
      double end = start * PortableMath.exp(change);
      double held = mean.of(start, end, change);
      sum += (perProduction * growth[age] + perYield * f) * held;
      if (table != null) {
        table.startBiomass[age + 1] = end;
        table.meanBiomass[age] = held;
        table.yields[age] = f * held;
        table.productions[age] = growth[age] * held;
      }
      start = end;
    }
    return sum;
  }

  /** The factor on every F at which yield equals production; NaN if there is none. */
  public double equalisingMultiplier() {
    double highestF = Arrays.stream(fishing).max().orElse(0);
    double highest = PerRecruit.HIGHEST_F / highestF;
    if (!(highestF > 0 && surplus(0) >= 0 && surplus(highest) <= 0)) {
      return Double.NaN;
    }
    return Roots.between(this::surplus, 0, highest);
  }

  /** Patriarche's (1976) quota, given the weight caught under this pool's F; NaN if it has none. */
  public double equilibriumQuota(double catchWeight) {
    return quota(catchWeight, totalYield(1), totalYield(equalisingMultiplier()));
  }

  /** A catch, scaled from the pool's yield under the F that took it to that under another F. */
  public static double quota(double catchWeight, double actualYield, double equalisedYield) {
    return catchWeight * equalisedYield / actualYield;
  }
}
