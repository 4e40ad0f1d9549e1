package org.yearclass.sensitivity.indices;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.sensitivity.design.Design;
import org.yearclass.sensitivity.design.Estimate;
import org.yearclass.sensitivity.design.Outcomes;

/**
 * A surrogate's indices, corrected by the scenarios that it was not fitted to.
 *
 * <p>Let f be a part of the true response, such as the effect of one input alone, g the same part
 * of the surrogate, and r a left-out residual. Then E[g^2 + 2 r g] = Var f - Var(f - g). Noise
 * averages out of this, the surrogate's error enters only as its square, and the scatter of 2 r g
 * gives a standard error. What the surrogate misses in all, E[r^2] less the noise, bounds Var(f -
 * g), and widens the interval.
 */
final class LeftOutIndices {
  /** What the classes of the inputs can cost an index, and what averaging over nodes can. */
  private static final double OF_CLASSES = 0.001;

  private static final double OF_NODES = 0.005;

  /** A variance must be so many standard errors above 0 to be told from noise. */
  private static final double SIGNAL = 3;

  private final Surrogate surrogate;
  private final int inputs;

  /** Sums over the scenarios of g^2 + 2 r g: for the whole, each input alone, and each in total. */
  private final double[] parts;

  /**
   * Sums over the points of each part's 2 r g, of its square, and of its product with the whole's.
   */
  private final double[] corrections;

  private final double[] squares;
  private final double[] products;
  private final int points;
  private final double missed;

  LeftOutIndices(Surrogate surrogate, Design design, Outcomes outcomes) {
    this.surrogate = surrogate;
    inputs = design.inputs().size();
    points = design.points();
    parts = new double[1 + 2 * inputs];
    corrections = new double[parts.length];
    squares = new double[parts.length];
    products = new double[parts.length];
    int folds = surrogate.polynomials().size();
    for (int fold = 0; fold < folds; fold++) {
      addFold(surrogate.polynomials().get(fold), design.fold(fold, folds));
    }
    // Common draws bend the response itself, so a surrogate should follow them too.
    double noise = 0;
    for (int scenario = 0; design.hasOwnDraws() && scenario < design.size(); scenario++) {
      noise += outcomes.noise(scenario) / (surrogate.range() * surrogate.range());
    }
    missed = Math.max(0, StatUtils.sumSq(surrogate.residuals()) - noise);
  }

  private void addFold(Polynomial polynomial, int[][] fold) {
    Variances own = polynomial.variances();
    int scenarios = Arrays.stream(fold).mapToInt(point -> point.length).sum();
    int[][][] levels = new int[inputs][][];
    parts[0] += scenarios * own.variance();
    for (int input = 0; input < inputs; input++) {
      parts[1 + input] += scenarios * own.firstOrder(input);
      parts[1 + inputs + input] += scenarios * own.totals()[input];
      levels[input] = polynomial.levelsToAverage(input);
    }
    double[] terms = new double[parts.length];
    for (int at = 0; at < fold.length; at++) {
      Arrays.fill(terms, 0);
      for (int scenario : fold[at]) {
        int[] point = surrogate.basis().pointOf(scenario);
        double sum = polynomial.sumAt(point);
        double value = polynomial.valueOf(sum);
        double twice = 2 * surrogate.residuals()[scenario];
        terms[0] += twice * (value - own.mean());
        for (int input = 0; input < inputs; input++) {
          double[] line =
              polynomial.along(input, levels[input][at % Polynomial.SHIFTS], point, sum);
          terms[1 + input] += twice * own.alone()[input][point[input]];
          terms[1 + inputs + input] += twice * (value - Design.sum(line) / line.length);
        }
      }
      for (int part = 0; part < parts.length; part++) {
        parts[part] += terms[part];
        corrections[part] += terms[part];
        squares[part] += terms[part] * terms[part];
        products[part] += terms[part] * terms[0];
      }
    }
  }

  /** Whether the surrogate found any variance that is not noise. */
  boolean foundSignal() {
    return parts[0] > SIGNAL * Math.sqrt(squares[0]);
  }

  /** The share of the variance beyond noise that the surrogate predicts. */
  double explained() {
    return parts[0] > 0 ? parts[0] / (parts[0] + missed) : 0;
  }

  List<Effect> effects() {
    return IntStream.range(0, inputs)
        .mapToObj(input -> new Effect(index(1 + input), index(1 + inputs + input)).inOrder())
        .toList();
  }

  /** The delta method gives the ratio's error. All that was missed, or none, may be this part's. */
  private Index index(int part) {
    double share = Math.max(0, Math.min(1, parts[part] / parts[0]));
    double sum = corrections[part] - share * corrections[0];
    double scatter =
        squares[part]
            - 2 * share * products[part]
            + share * share * squares[0]
            - sum * sum / points;
    double margin =
        StrictMath.hypot(
            Estimate.Z * Math.sqrt(Math.max(0, scatter)) / parts[0],
            surrogate.polynomials().get(0).isLogistic() ? OF_NODES : OF_CLASSES);
    double unexplained = 1 - explained();
    return Index.of(
        share,
        share - StrictMath.hypot(margin, share * unexplained),
        share + StrictMath.hypot(margin, (1 - share) * unexplained));
  }
}
