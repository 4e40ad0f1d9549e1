package org.yearclass.experiments.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.metrics.Objective;

/**
 * A guess at a metric between the trials, on its {@link Scale}. It only chooses what to try next.
 *
 * <p>Its shape is a quadratic in the shares of the ranges, fitted to trials of every size, with
 * most weight on those that are large and near a centre. Each size has its own intercept. That
 * takes out the luck of the first draws, which all trials of a size share, and the upward bias that
 * the worst year's risk has on few replicates. The shape is then bent to pass through the trials of
 * one size.
 */
final class Surface {
  /** Keeps at 0 the terms that no trial tells of. */
  private static final double RIDGE = 1e-4;

  private final double[] centre;
  private final double radius;
  private final double[] coefficients;
  private final List<double[]> points = new ArrayList<>();
  private final List<Double> residuals = new ArrayList<>();

  /** It passes through the trials of a size, or of the largest below it that has any. */
  Surface(Trials trials, Objective objective, int size, double[] centre, double radius) {
    this.centre = centre;
    this.radius = radius;
    Scale scale = Scale.of(objective, trials.sizes());
    coefficients = fit(trials, scale);
    for (int own = size; own >= 0 && points.isEmpty(); own--) {
      for (Trial trial : defined(trials, own, scale)) {
        double[] shares = trials.shares(trial);
        points.add(shares);
        residuals.add(scale.of(trial) - shape(shares));
      }
    }
  }

  private static List<Trial> defined(Trials trials, int size, Scale scale) {
    return trials.all(size).stream().filter(trial -> Double.isFinite(scale.of(trial))).toList();
  }

  /** Weighted least squares, in which each size is measured from its own weighted mean. */
  private double[] fit(Trials trials, Scale scale) {
    Sizes sizes = trials.sizes();
    int width = terms(centre).length;
    // The stairs of a chance are smoothed over a wider region than other metrics need.
    double reach = radius * (scale.isChance() ? 3 : 0.5);
    List<double[]> rows = new ArrayList<>();
    for (int size = 0; size <= sizes.full(); size++) {
      List<double[]> own = new ArrayList<>();
      List<Double> weights = new ArrayList<>();
      double[] sums = new double[width + 1];
      double total = 0;
      for (Trial trial : defined(trials, size, scale)) {
        double[] shares = trials.shares(trial);
        double far = 1 + square(MathArrays.distance(shares, centre) / reach);
        double weight =
            scale.weight(trial) * sizes.replicates(size) / sizes.replicates(0) / (far * far * far);
        double[] row = MathArrays.concatenate(terms(shares), new double[] {scale.of(trial)});
        own.add(row);
        weights.add(weight);
        sums = MathArrays.ebeAdd(sums, MathArrays.scale(weight, row));
        total += weight;
      }
      for (int i = 0; i < own.size(); i++) {
        double[] centred = MathArrays.ebeSubtract(own.get(i), MathArrays.scale(1 / total, sums));
        rows.add(MathArrays.scale(Math.sqrt(weights.get(i)), centred));
      }
    }
    for (int term = 0; term < width; term++) {
      double[] row = new double[width + 1];
      row[term] = term < centre.length ? RIDGE * RIDGE : RIDGE;
      rows.add(row);
    }
    return new QRDecomposition(
            new Array2DRowRealMatrix(
                rows.stream().map(row -> MathArrays.copyOf(row, width)).toArray(double[][]::new)))
        .getSolver()
        .solve(new ArrayRealVector(rows.stream().mapToDouble(row -> row[width]).toArray()))
        .toArray();
  }

  /** The distances from the centre in radii, and then their products. */
  private double[] terms(double[] shares) {
    int count = shares.length;
    double[] terms = new double[count * (count + 3) / 2];
    for (int i = 0, next = count; i < count; i++) {
      terms[i] = (shares[i] - centre[i]) / radius;
      for (int j = 0; j <= i; j++) {
        terms[next++] = terms[i] * terms[j];
      }
    }
    return terms;
  }

  private double shape(double[] shares) {
    return new ArrayRealVector(terms(shares), false)
        .dotProduct(new ArrayRealVector(coefficients, false));
  }

  /** The shape, and the trials' residuals weighted by their inverse squared distances. */
  double at(double[] shares) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < points.size(); i++) {
      double weight = 1 / (square(MathArrays.distance(shares, points.get(i))) + 1e-30);
      sum += weight * residuals.get(i);
      total += weight;
    }
    return shape(shares) + (total > 0 ? sum / total : 0);
  }

  /** At the centre, by the share of each range. */
  double[] slopes() {
    return IntStream.range(0, centre.length).mapToDouble(i -> coefficients[i] / radius).toArray();
  }

  /** About how much it changes within the radius; above 0. */
  double spread() {
    double spread = MathArrays.safeNorm(coefficients);
    return spread > 0 ? spread : 1;
  }

  private static double square(double value) {
    return value * value;
  }
}
