package org.yearclass.assessment.lengths;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.optimiser.Minimiser;
import org.yearclass.assessment.optimiser.ObjectiveSurface;
import org.yearclass.assessment.optimiser.Vectors;
import org.yearclass.core.LengthBins;
import org.yearclass.core.PortableMath;
import org.yearclass.core.baranov.Mortality;

/**
 * Fits F / M and a logistic selectivity by length to the lengths of a catch, which are taken to be
 * those of an equilibrium.
 */
final class LengthFit implements ObjectiveSurface {
  private static final int SIZE = 3;
  private static final double STEP = 1e-5;

  /**
   * The objective is that of so many fish, whatever the sample, so that the tolerance of the search
   * means the same for all.
   */
  private static final double FISH = 1000;

  /** Keeps a fish that the model cannot explain from deciding the fit. */
  private static final double LEAST_SHARE = 1e-7;

  /**
   * The SD of a prior on each coordinate, which matters only where the lengths say nothing, as when
   * F is near 0.
   */
  private static final double PRIOR_SD = 10;

  private static final double HIGHEST_RATIO = 30;

  private final LifeCourse course;
  private final LengthBins bins;
  private final double[][] key;
  private final double[] measured;
  private final Minimiser minimiser;

  /** The logs of F / M, of the length at 50% selectivity, and of the length from there to 95%. */
  private final double[] point = new double[SIZE];

  private final double[] guess = new double[SIZE];
  private final double[] selected;
  private final double[] predicted;
  private double total;
  private double spawners;

  @SuppressWarnings("NullAway") // The minimiser only keeps this surface until it is called.
  LengthFit(LifeCourse course, LengthBins bins) {
    this.course = course;
    key = course.key(bins);
    this.bins = bins;
    measured = new double[bins.count()];
    selected = new double[measured.length];
    predicted = new double[measured.length];
    minimiser = new Minimiser(this);
  }

  /** The fish measured by bin, to be filled before each fit. */
  double[] measured() {
    return measured;
  }

  /**
   * Fits from a guess that rests on these lengths alone, and says whether it converged on a
   * credible F.
   */
  boolean fit() {
    total = StatUtils.sum(measured);
    int bin = 0;
    for (double shorter = measured[0]; shorter < 0.15 * total; shorter += measured[bin]) {
      bin++;
    }
    guess[0] = 0;
    guess[1] = PortableMath.log(bins.midpoint(bin));
    guess[2] = PortableMath.log(0.2 * bins.midpoint(bin));
    moveTo(guess);
    minimiser.inverse().clear();
    minimiser.minimise(Minimiser.TOLERANCE);
    return minimiser.largestGradient() < Minimiser.TOLERANCE
        && fishingOverNatural() < HIGHEST_RATIO;
  }

  double fishingOverNatural() {
    return PortableMath.exp(point[0]);
  }

  /**
   * The spawning per recruit under the fitted fishing and lamprey, over that under natural
   * mortality alone.
   */
  double spawningPotential() {
    follow(0, 0);
    double unfished = spawners;
    follow(fishingOverNatural(), 1);
    return spawners / unfished;
  }

  /**
   * Follows one recruit under F / M and a share of the lamprey: its catch by length per unit of F,
   * and its spawning.
   */
  private void follow(double ratio, double lamprey) {
    // A curve that rises within one bin cannot be told from a steeper one.
    double rise = 0.25 * bins.width() + PortableMath.exp(point[2]);
    double half = PortableMath.exp(point[1]);
    for (int bin = 0; bin < selected.length; bin++) {
      selected[bin] = LifeCourse.logistic(bins.midpoint(bin), half, rise);
    }
    Arrays.fill(predicted, 0);
    int last = key.length - 1;
    double f = ratio * course.natural()[last];
    double alive = 1;
    spawners = 0;
    for (int step = 0; step <= last; step++) {
      double z =
          course.natural()[step]
              + lamprey * course.lamprey()[step]
              + f * Vectors.dot(key[step], selected, selected.length);
      double survival = PortableMath.exp(-z);
      alive /= step == last ? 1 - survival : 1;
      spawners += alive * PortableMath.exp(-course.spawningTime() * z) * course.spawning()[step];
      Vectors.addScaled(
          alive * Mortality.meanSurvival(z, survival), key[step], predicted, predicted.length);
      alive *= survival;
    }
  }

  /** The multinomial deviance, halved, and the priors. */
  private double objective() {
    follow(fishingOverNatural(), 1);
    double caught = Vectors.dot(predicted, selected, selected.length);
    double sum = 0;
    for (int bin = 0; bin < measured.length; bin++) {
      double share = measured[bin] / total;
      sum +=
          share > 0
              ? FISH
                  * share
                  * PortableMath.log(
                      share / (predicted[bin] * selected[bin] / caught + LEAST_SHARE))
              : 0;
    }
    for (int i = 0; i < SIZE; i++) {
      sum += 0.5 * (point[i] - guess[i]) * (point[i] - guess[i]) / (PRIOR_SD * PRIOR_SD);
    }
    return sum;
  }

  @Override
  public double evaluate(double[] gradient) {
    double check = 0;
    for (int i = 0; i < SIZE; i++) {
      double at = point[i];
      point[i] = at + STEP;
      double above = objective();
      point[i] = at - STEP;
      gradient[i] = (above - objective()) / (2 * STEP);
      point[i] = at;
      check += gradient[i];
    }
    return Double.isFinite(check) ? objective() : Double.NaN;
  }

  @Override
  public int size() {
    return SIZE;
  }

  @Override
  public int capacity() {
    return SIZE;
  }

  @Override
  public void read(double[] into) {
    System.arraycopy(point, 0, into, 0, SIZE);
  }

  @Override
  public void move(int i, double coordinate) {
    point[i] = coordinate;
  }

  @Override
  public String name(int i) {
    return List.of("f_over_m", "selectivity_50", "selectivity_rise").get(i);
  }
}
