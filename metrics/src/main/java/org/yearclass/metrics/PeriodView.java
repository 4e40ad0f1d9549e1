package org.yearclass.metrics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.dynamics.ReferencePoints;

/**
 * The arithmetic that metrics apply to one replicate over one period. Years with NaN are left out.
 */
public final class PeriodView {
  /** A rule that aims exactly at a level counts as meeting it, whatever the rounding. */
  private static final double SLACK = 1 + 1e-6;

  private final Trajectory trajectory;
  private final Span span;
  private final double[] sums;
  private final double[] lowest;
  private final double[] flat;

  PeriodView(Trajectory trajectory, Span span) {
    this.trajectory = trajectory;
    this.span = span;
    sums = new double[trajectory.width()];
    lowest = new double[(int) (0.1 * (span.length() - 1)) + 2];
    flat = new double[trajectory.years()];
    Arrays.fill(flat, 1);
  }

  /** Sums the replicate that the trajectory now holds. */
  void refresh() {
    double[] rows = trajectory.rows();
    int width = sums.length;
    Arrays.fill(sums, 0);
    for (int row = span.start() * width; row < span.end() * width; row += width) {
      for (int column = 0; column < width; column++) {
        sums[column] += rows[row + column];
      }
    }
  }

  Yardsticks levels() {
    return trajectory.yardsticks();
  }

  double sum(Variable variable) {
    return sums[trajectory.columns().position(variable)];
  }

  double mean(Variable variable) {
    return mean(trajectory.columns().position(variable));
  }

  /** The mean of the column at a position. */
  double mean(int column) {
    return Double.isNaN(sums[column])
        ? meanOfDefined(column, value -> value)
        : sums[column] / span.length();
  }

  double meanOfDefined(Variable variable, DoubleUnaryOperator transform) {
    return meanOfDefined(trajectory.columns().position(variable), transform);
  }

  private double meanOfDefined(int column, DoubleUnaryOperator transform) {
    double sum = 0;
    int count = 0;
    for (int year = span.start(); year < span.end(); year++) {
      double value = trajectory.at(year, column);
      if (!Double.isNaN(value)) {
        sum += transform.applyAsDouble(value);
        count++;
      }
    }
    return sum / count;
  }

  double ssbOver(double level) {
    return level > 0 ? mean(Variable.SSB) / level : Double.NaN;
  }

  /** The 10% quantile of the yearly yields, interpolated as R's type 7. */
  double lowYield() {
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    for (int year = span.start(); year < span.end(); year++) {
      double value = trajectory.at(year, Variable.YIELD);
      int place = lowest.length - 1;
      if (value < lowest[place]) {
        for (; place > 0 && value < lowest[place - 1]; place--) {
          lowest[place] = lowest[place - 1];
        }
        lowest[place] = value;
      }
    }
    int below = lowest.length - 2;
    double fraction = 0.1 * (span.length() - 1) - below;
    return fraction > 0
        ? lowest[below] + fraction * (lowest[below + 1] - lowest[below])
        : lowest[below];
  }

  double annualVariation() {
    double change = 0;
    double landed = 0;
    for (int year = span.start() + 1; year < span.end(); year++) {
      landed += trajectory.at(year, Variable.YIELD);
      change +=
          Math.abs(trajectory.at(year, Variable.YIELD) - trajectory.at(year - 1, Variable.YIELD));
    }
    // A constant quota is landed to about 12 digits, and the rest is no variation.
    if (span.length() > 1 && change <= 1e-10 * landed) {
      return 0;
    }
    return landed > 0 ? change / landed : Double.NaN;
  }

  /** The share of years in which a variable has a given code, which is above 0. */
  double shareCoded(Variable variable, int code) {
    return sum(variable) > 0 ? shareBetween(variable, code, code) : 0;
  }

  /** The share of years in which a variable lies within two bounds, or on one. */
  double shareBetween(Variable variable, double low, double high) {
    int years = 0;
    for (int year = span.start(); year < span.end(); year++) {
      double value = trajectory.at(year, variable);
      years += value >= low && value <= high ? 1 : 0;
    }
    return (double) years / span.length();
  }

  /** An estimate is of the year before, so the first year of a run has no truth to go with it. */
  double fishingBias() {
    double estimated = 0;
    double truth = 0;
    for (int year = Math.max(1, span.start()); year < span.end(); year++) {
      double estimate = trajectory.at(year, Variable.F_ESTIMATE);
      if (!Double.isNaN(estimate)) {
        estimated += estimate;
        truth += trajectory.at(year - 1, Variable.F);
      }
    }
    return truth > 0 ? estimated / truth - 1 : Double.NaN;
  }

  double shareAboveMortalityTarget() {
    double highest = levels().highestTotalMortality() * SLACK;
    return shareBetween(Variable.Z, Math.nextUp(highest), Double.MAX_VALUE);
  }

  double greenShare() {
    if (!levels().judgesByMsy()) {
      return Double.NaN;
    }
    ReferencePoints points = levels().points();
    double lowestSsb = Math.max(levels().ssbLimit(), levels().greenSsb() / SLACK);
    double highestF = points.fishingAtMsy() * SLACK;
    Variable fishing = trajectory.columns().isLake() ? Variable.POPULATION_F : Variable.F;
    int green = 0;
    for (int year = span.start(); year < span.end(); year++) {
      green +=
          trajectory.at(year, Variable.SSB) >= lowestSsb
                  && trajectory.at(year, Variable.BELOW_LIMIT) == 0
                  && trajectory.at(year, fishing) <= highestF
              ? 1
              : 0;
    }
    return (double) green / span.length();
  }

  /** A period neither restarts the clock nor stops it. The run's length if it is never rebuilt. */
  int yearsToRebuild() {
    int year = 0;
    while (year < trajectory.years()
        && (trajectory.at(year, Variable.SSB) < levels().rebuiltSsb()
            || trajectory.at(year, Variable.BELOW_LIMIT) > 0)) {
      year++;
    }
    return year;
  }

  /** By the period's last year. */
  boolean isRebuilt() {
    return yearsToRebuild() < span.end();
  }

  Trends trends() {
    return trajectory.trends();
  }

  /**
   * The SD about a trend, over that trend's root mean square. The trend is first scaled to the
   * replicate by least squares, so about a flat one this is the plain CV.
   */
  double variation(Variable variable, double[] trend) {
    double products = 0;
    double squares = 0;
    for (int year = span.start(); year < span.end(); year++) {
      products += trend[year] * trajectory.at(year, variable);
      squares += trend[year] * trend[year];
    }
    if (products == 0) {
      // Noise alone opens this fishery, or keeps this stock alive, in these years.
      return sum(variable) > 0 ? variation(variable, flat) : Double.NaN;
    }
    double scale = products / squares;
    double errors = 0;
    for (int year = span.start(); year < span.end(); year++) {
      double error = trajectory.at(year, variable) / scale - trend[year];
      errors += error * error;
    }
    double variation = Math.sqrt(errors / (span.length() - 1) / (squares / span.length()));
    // A constant quota is landed to about 12 digits, and the rest is no variation.
    return span.length() == 1 ? Double.NaN : variation < 1e-10 ? 0 : variation;
  }

  /** The least-squares slope over the years, as a share of the mean. */
  double yearlyChange(Variable variable) {
    double middle = (span.start() + span.end() - 1) / 2.0;
    double mean = mean(variable);
    double products = 0;
    double squares = 0;
    for (int year = span.start(); year < span.end(); year++) {
      products += (year - middle) * (trajectory.at(year, variable) / mean - 1);
      squares += (year - middle) * (year - middle);
    }
    return products / squares;
  }

  /**
   * The response to the first forced failure, from the failure on, whenever the period starts; null
   * unless those fish would reach their prime in time.
   *
   * @param byPeriodsEnd whether it is cut off there, as a time must not be
   */
  @Nullable FailureResponse failure(boolean byPeriodsEnd) {
    Span failure = levels().failure();
    if (failure == null) {
      return null;
    }
    int end = byPeriodsEnd ? Math.min(failure.end(), span.end()) : failure.end();
    return failure.start() + levels().start().yearsToPrime() >= end
        ? null
        : FailureResponse.of(trajectory::outputOverTwin, failure.start(), end);
  }
}
