package org.yearclass.experiments.internal.pulse;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How a closed loop at its steady state answers a small change in one year's recruits.
 *
 * @param steadiness whether there is such a state
 * @param measures in the order of {@link StabilityMetrics#ofSteadyState()}
 * @param spawning h(t): by years after recruitment, the change in ln spawning output over that in
 *     ln recruits
 * @param yield the same for ln yield; NaN if nothing is landed
 */
public record PulseResponse(
    Steadiness steadiness, double[] measures, double[] spawning, double[] yield) {
  /** Stands in where the response is left to another block. */
  public static final PulseResponse ABSENT =
      new PulseResponse(Steadiness.STEADY, new double[0], new double[0], new double[0]);

  private static final double RETURNED_SHARE = 0.95;

  /** A smaller gain is the rounding of the solvers. */
  private static final double LEAST_GAIN = 1e-4;

  static PulseResponse none(Steadiness why) {
    return new PulseResponse(
        why,
        new double[] {Double.NaN, Double.NaN, Double.NaN, Double.NaN},
        new double[0],
        new double[0]);
  }

  static PulseResponse of(double[] spawning, double[] yield) {
    return of(spawning, yield, spawning, yield);
  }

  /**
   * The response to a pulse in any year of a cycle of decisions. Year classes come in all of them,
   * so the variance that they pass on is the mean of h(t)^2. The curves are the mean of h(t).
   */
  static PulseResponse overCycle(List<PulseResponse> byPhase) {
    if (byPhase.size() == 1) {
      return byPhase.get(0);
    }
    List<double[]> spawning = byPhase.stream().map(PulseResponse::spawning).toList();
    List<double[]> yield = byPhase.stream().map(PulseResponse::yield).toList();
    return of(
        byYear(spawning, StatUtils::mean),
        byYear(yield, StatUtils::mean),
        byYear(spawning, PulseResponse::rootMeanSquare),
        byYear(yield, PulseResponse::rootMeanSquare));
  }

  private static double rootMeanSquare(double[] values) {
    return Math.sqrt(StatUtils.sumSq(values) / values.length);
  }

  /** A curve is 0 once it has ended. */
  private static double[] byYear(List<double[]> curves, ToDoubleFunction<double[]> average) {
    return IntStream.range(0, curves.stream().mapToInt(curve -> curve.length).max().orElseThrow())
        .mapToObj(
            year ->
                curves.stream()
                    .mapToDouble(curve -> year < curve.length ? curve[year] : 0)
                    .toArray())
        .mapToDouble(average)
        .toArray();
  }

  private static PulseResponse of(
      double[] spawning, double[] yield, double[] spawningSize, double[] yieldSize) {
    double gain = gain(spawningSize);
    return new PulseResponse(
        Steadiness.STEADY,
        new double[] {
          gain,
          gain(yieldSize),
          gain == 0 ? 0 : returnTime(spawningSize),
          gain == 0 ? Double.NaN : Spectrum.cyclePeriod(spawning)
        },
        spawning,
        yield);
  }

  private static double gain(double[] response) {
    double gain = Math.sqrt(StatUtils.sumSq(response));
    return gain < LEAST_GAIN ? 0 : gain;
  }

  private static int returnTime(double[] response) {
    double wanted = RETURNED_SHARE * StatUtils.sumSq(response);
    int years = 0;
    for (double held = 0; held < wanted; years++) {
      held += response[years] * response[years];
    }
    return years;
  }

  /** The measures alone. */
  public PulseResponse withoutCurves() {
    return new PulseResponse(steadiness, measures, new double[0], new double[0]);
  }
}
