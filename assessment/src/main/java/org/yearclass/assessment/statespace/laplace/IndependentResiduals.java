package org.yearclass.assessment.statespace.laplace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.assessment.fitted.Residual;
import org.yearclass.assessment.optimiser.Vectors;
import org.yearclass.core.PortableMath;
import org.yearclass.core.RandomStream;
import org.yearclass.core.RandomStreams;

/**
 * Residuals that are independent and standard normal if the model is right (Thygesen et al. 2017).
 * Those at the mode are neither.
 *
 * <p>An observation is compared with its prediction from all that came before it, by year, source
 * and age, which a Kalman filter of the model linearised at its mode gives. A step of a process is
 * taken from one draw of all the states.
 */
final class IndependentResiduals {
  /** The variance of a state of which nothing is known yet. */
  private static final double UNKNOWN = 1e4;

  /** A prediction with a larger variance on the log scale rests on that, and not on data. */
  private static final double MOST_VARIANCE = 10;

  private final JointDensity density;
  private final double[] states;
  private final double[] draw;

  /**
   * The filter's mean and covariance of the latest states, about their mode. A state lies at its
   * position modulo their number.
   */
  private final double[] mean;

  private final double[][] covariance;

  private int entered;

  IndependentResiduals(
      JointDensity density, BandMatrix hessian, double[] states, int statesInYear) {
    this.density = density;
    this.states = states;
    mean = new double[density.width() + 2 * statesInYear];
    covariance = new double[mean.length][mean.length];
    draw = hessian.newVector();
    RandomStream random = new RandomStreams(0, 1, 0).process("process residuals");
    IntStream.range(0, states.length).forEach(state -> draw[state] = random.nextNormal());
    hessian.correlate(draw);
  }

  List<Residual> list() {
    List<Residual> residuals = new ArrayList<>();
    for (Terms.Block block : density.terms.blocks) {
      double[][] whitening = whitening(block.errors());
      for (int i = 0; i < whitening.length; i++) {
        residuals.add(residual(block.firstRow(), i, whitening[i]));
      }
    }
    return residuals;
  }

  /**
   * The lower triangular T with T' T = W, whose row i gives error i less its regression on those
   * before.
   */
  private double[][] whitening(Errors errors) {
    double[][] rows = new double[errors.size()][errors.size()];
    for (int i = rows.length - 1; i >= 0; i--) {
      for (int j = i; j >= 0; j--) {
        double rest = density.precision[errors.entry(i, j)];
        for (int later = i + 1; later < rows.length; later++) {
          rest -= rows[later][i] * rows[later][j];
        }
        rows[i][j] = i == j ? Math.sqrt(rest) : rest / rows[i][i];
      }
    }
    return rows;
  }

  private Residual residual(int firstRow, int position, double[] whitening) {
    double[] slopes = new double[mean.length];
    double atMode = 0;
    double atDraw = 0;
    for (int j = 0; j <= position; j++) {
      atMode += whitening[j] * density.residuals[firstRow + j];
      for (int slot = density.firstSlots[firstRow + j];
          slot < density.firstSlots[firstRow + j + 1];
          slot++) {
        int state = density.slotStates[slot];
        enter(state);
        slopes[state % mean.length] += whitening[j] * density.slopes[slot];
        atDraw += whitening[j] * density.slopes[slot] * draw[state];
      }
    }
    int row = firstRow + position;
    Terms.Label label = density.terms.labels.get(row);
    double surprise =
        filter(atMode, slopes, MOST_VARIANCE * whitening[position] * whitening[position]);
    boolean isStep = Double.isNaN(label.observed());
    double observed = isStep ? PortableMath.exp(states[density.added[row]]) : label.observed();
    return new Residual(
        label.source(),
        label.year(),
        label.age(),
        observed,
        observed * PortableMath.exp(-density.residuals[row]),
        isStep ? atMode + atDraw : surprise);
  }

  /** Makes room for the states up to one, in place of the oldest. */
  private void enter(int state) {
    for (; entered <= state; entered++) {
      int place = entered % mean.length;
      mean[place] = 0;
      for (int other = 0; other < mean.length; other++) {
        covariance[place][other] = 0;
        covariance[other][place] = 0;
      }
      covariance[place][place] = UNKNOWN;
    }
  }

  /**
   * Takes in a residual of variance 1, and returns it over the SD of its prediction; NaN if that is
   * too wide.
   */
  private double filter(double atMode, double[] slopes, double widest) {
    double[] moved =
        Stream.of(covariance).mapToDouble(row -> Vectors.dot(row, slopes, slopes.length)).toArray();
    double variance = 1 + Vectors.dot(slopes, moved, slopes.length);
    double surprise = atMode + Vectors.dot(slopes, mean, slopes.length);
    Vectors.addScaled(-surprise / variance, moved, mean, mean.length);
    for (int i = 0; i < mean.length; i++) {
      Vectors.addScaled(-moved[i] / variance, moved, covariance[i], mean.length);
    }
    return variance - 1 > widest ? Double.NaN : surprise / Math.sqrt(variance);
  }
}
