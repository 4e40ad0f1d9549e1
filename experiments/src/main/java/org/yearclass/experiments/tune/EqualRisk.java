package org.yearclass.experiments.tune;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.metrics.Objective;
import org.yearclass.metrics.PickedYear;

/**
 * A tuned procedure's yield at exactly the risk of the goal.
 *
 * <p>A search ends near the goal's level L, at a risk R and a yield Y. With b the slope of yield on
 * risk among its trials, the yield at L is Y + b (L - R). Other draws would have given another R,
 * and so another setting; the error of the result is therefore that of the mean of y - b r over
 * replicates, and not that of y alone.
 *
 * @param risk the value that the tuned setting gave the goal's bounded metric
 * @param byReplicate y - b r
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record EqualRisk(double yield, double risk, double[] byReplicate) {
  /** A result without Monte Carlo error meets a level if it is within this share of it. */
  private static final double NEAR = 0.01;

  /** The bound that an answer lies at, if any. */
  static Optional<Objective> binding(Trial answer, Goal goal, int replicates) {
    return goal.levels().stream()
        .filter(
            bound ->
                bound.isInDoubt(answer.metrics().get(bound.column()), replicates, PickedYear.NONE)
                    || answer.distance(bound) <= NEAR * Math.abs(bound.level()))
        .min(
            Comparator.comparingDouble(
                bound -> answer.distance(bound) / Math.max(1e-9, Math.abs(bound.level()))));
  }

  /** Takes the replicates' yields and risks, and the slope. */
  static EqualRisk of(
      double yield, double risk, double level, double slope, double[] yields, double[] risks) {
    return new EqualRisk(
        yield + slope * (level - risk),
        risk,
        MathArrays.ebeSubtract(yields, MathArrays.scale(slope, risks)));
  }

  /**
   * Makes the trials that {@link #slope} needs, a standard error or more to each side of the
   * answer. They lie along the line on which the risk changes fastest.
   */
  static void flank(Trials trials, Trial answer, Objective bound) {
    double error = answer.metrics().get(bound.column()).standardError();
    int full = trials.sizes().full();
    double[] centre = trials.shares(answer);
    double[] slopes = new Surface(trials, bound, full, centre, Search.GRID_STEP).slopes();
    double steepness = MathArrays.safeNorm(slopes);
    Scale scale = Scale.of(bound, trials.sizes());
    double value = answer.value(bound);
    double change = Math.abs(scale.of(value - bound.sign() * error) - scale.of(value));
    for (int side = -1; side <= 1 && steepness > 0; side += 2) {
      int sign = side;
      double step = Math.min(Search.GRID_STEP, 1.5 * change / steepness);
      while (step > 0
          && step < 1
          && trials.all().stream()
              .noneMatch(trial -> sign * (trial.merit(bound) - answer.merit(bound)) >= error)) {
        trials.near(
            full, MathArrays.ebeAdd(centre, MathArrays.scale(side * step / steepness, slopes)));
        step *= 2;
      }
    }
  }

  /**
   * The secant of the trials' curve, from one standard error below the answer's risk to one above.
   * A narrower one shows only the steps that single replicates make. One between whichever trials
   * the search made would differ by chance between designs, and so undo some of their pairing.
   */
  static double slope(List<Trial> trials, Trial answer, Objective yield, Objective bound) {
    Point above = onSide(1, trials, answer, yield, bound);
    Point below = onSide(-1, trials, answer, yield, bound);
    double run = above.distance() + below.distance();
    return run > 0 ? (above.gain() - below.gain()) / run : 0;
  }

  /** How far a risk lies to one side of the answer's, and the yield there less the answer's. */
  private record Point(double distance, double gain) {}

  /** The point at one standard error, or at the last trial if that is nearer. */
  private static Point onSide(
      int side, List<Trial> trials, Trial answer, Objective yield, Objective bound) {
    double error = answer.metrics().get(bound.column()).standardError();
    List<Point> points =
        trials.stream()
            .map(
                trial ->
                    new Point(
                        side * (trial.value(bound) - answer.value(bound)),
                        trial.value(yield) - answer.value(yield)))
            .filter(point -> point.distance() > 0)
            .sorted(
                Comparator.comparingDouble(Point::distance)
                    .thenComparingDouble(point -> Math.abs(point.gain())))
            .toList();
    Point near = new Point(0, 0);
    for (Point far : points) {
      if (far.distance() > error) {
        double share = (error - near.distance()) / (far.distance() - near.distance());
        return error > 0 ? new Point(error, near.gain() + share * (far.gain() - near.gain())) : far;
      }
      near = far.distance() > near.distance() ? far : near;
    }
    return near;
  }

  /** The trials that no other beats on both yield and risk. */
  static List<Trial> efficient(List<Trial> trials, Objective yield, Objective bound) {
    return trials.stream()
        .filter(
            trial ->
                trials.stream()
                    .noneMatch(
                        other ->
                            other.merit(yield) > trial.merit(yield)
                                && other.merit(bound) >= trial.merit(bound)))
        .toList();
  }

  double standardError() {
    return errorOfMean(byReplicate);
  }

  /** The error of its difference from another, which met the same draws. */
  double pairedError(EqualRisk other) {
    return errorOfMean(MathArrays.ebeSubtract(byReplicate, other.byReplicate));
  }

  /** What that would be, had each its own draws. */
  double unpairedError(EqualRisk other) {
    return StrictMath.hypot(standardError(), other.standardError());
  }

  private static double errorOfMean(double[] values) {
    double[] defined = DoubleStream.of(values).filter(Double::isFinite).toArray();
    return defined.length < 2
        ? Double.NaN
        : Math.sqrt(StatUtils.variance(defined) / defined.length);
  }
}
