package org.yearclass.operatingmodels.internal.fleets;

import java.util.Arrays;
import org.yearclass.core.PortableMath;
import org.yearclass.core.baranov.Mortality;
import org.yearclass.operatingmodels.Sizes;

/**
 * One sex's yield per recruit under a size limit, worked out twice: with each age's whole spread of
 * lengths every year, as the model has it, and with groups of fish that keep their place in that
 * spread for life. Both have the same mean rates until fishing has thinned the groups out.
 */
final class GrowthTypes {
  private static final int GROUPS = 500;

  /** Of a group, in SDs of length. Together they reach 5 SD each way. */
  private static final double WIDTH = 0.02;

  /** A plus group is followed until this share of a year class is left. */
  private static final double NEGLIGIBLE = 1e-4;

  private final Sizes sizes;
  private final double shortest;
  private final double longest;
  private final double[] born = new double[GROUPS];
  private final double[] relativeWeight = new double[GROUPS];

  /** Yield per recruit, with lengths drawn anew each year and with lifelong fast growers. */
  record Yields(double redrawn, double lifelong) {}

  /**
   * By age, what a fleet does to the mean fish, per year.
   *
   * @param landed the rate at which it lands legal fish
   * @param deadLegal the rate at which it kills legal fish, landed or not
   * @param deadIllegal the same for the rest
   * @param other natural and lamprey mortality
   */
  record Rates(double[] landed, double[] deadLegal, double[] deadIllegal, double[] other) {}

  GrowthTypes(Sizes sizes, double weightPower, double shortest, double longest) {
    this.sizes = sizes;
    this.shortest = shortest;
    this.longest = longest;
    Arrays.setAll(born, group -> PortableMath.exp(-0.5 * position(group) * position(group)));
    double total = Arrays.stream(born).sum();
    for (int group = 0; group < GROUPS; group++) {
      born[group] /= total;
      double length = 1 + sizes.lengthCv() * position(group);
      relativeWeight[group] =
          length > 0 ? PortableMath.exp(weightPower * PortableMath.log(length)) : 0;
    }
  }

  private static double position(int group) {
    return WIDTH * (group - 0.5 * (GROUPS - 1));
  }

  Yields perRecruit(Rates rates) {
    double[] groups = born.clone();
    double[] legal = new double[GROUPS];
    double alive = 1;
    double unfished = 1;
    double redrawn = 0;
    double lifelong = 0;
    int last = rates.other.length - 1;
    for (int years = 0; years <= last || unfished > NEGLIGIBLE; years++) {
      int age = Math.min(years, last);
      double share = fillLegal(sizes.length()[age], legal);
      double total = rates.other[age] + rates.deadLegal[age] + rates.deadIllegal[age];
      double exposed = alive * Mortality.meanSurvival(total, PortableMath.exp(-total));
      for (int group = 0; group < GROUPS; group++) {
        double ofLegal = share > 0 ? legal[group] / share : 0;
        double ofIllegal = share < 1 ? (1 - legal[group]) / (1 - share) : 0;
        double weight =
            ofLegal * rates.landed[age] * sizes.stockWeight()[age] * relativeWeight[group];
        double z =
            rates.other[age] + ofLegal * rates.deadLegal[age] + ofIllegal * rates.deadIllegal[age];
        double survival = PortableMath.exp(-z);
        redrawn += born[group] * exposed * weight;
        lifelong += groups[group] * Mortality.meanSurvival(z, survival) * weight;
        groups[group] *= survival;
      }
      alive *= PortableMath.exp(-total);
      unfished *= PortableMath.exp(-rates.other[age]);
    }
    return new Yields(redrawn, lifelong);
  }

  /** Fills the share of each group that is legal at a mean length, and gives that of all fish. */
  private double fillLegal(double meanLength, double[] legal) {
    double sd = sizes.lengthCv() * meanLength;
    double share = 0;
    for (int group = 0; group < GROUPS; group++) {
      double length = meanLength + sd * position(group);
      double half = 0.5 * WIDTH * sd;
      legal[group] =
          length - half >= shortest && length + half <= longest
              ? 1
              : half > 0
                  ? Math.max(
                          0, Math.min(longest, length + half) - Math.max(shortest, length - half))
                      / (2 * half)
                  : 0;
      share += born[group] * legal[group];
    }
    return share;
  }
}
