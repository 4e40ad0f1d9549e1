package org.yearclass.assessment.refits;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.optimiser.Vectors;

/**
 * How far the log recruits that no data have seen may lie from their forecast.
 *
 * @param sigma their SD about the curve
 * @param autocorrelation from one year to the next
 * @param first the SD of the error in the first year after the fit
 */
record RecruitNoise(double sigma, double autocorrelation, double first) {
  /** Where a forecast is a curve, from which the last year's deviation may fade. */
  static RecruitNoise aboutCurve(double sigma, double autocorrelation, boolean fades) {
    RecruitNoise plain = new RecruitNoise(sigma, autocorrelation, sigma);
    return fades ? new RecruitNoise(sigma, autocorrelation, plain.later()) : plain;
  }

  /** Where it keeps the mean of the last years' deviations from a curve, which errs too. */
  static RecruitNoise aboutMean(FittedStock model, ScaledCurve curve, int years) {
    double[] deviations = curve.deviations(model);
    double mean = StatUtils.mean(deviations);
    double sigma = Math.sqrt(StatUtils.variance(deviations));
    double[] centred = DoubleStream.of(deviations).map(each -> each - mean).toArray();
    return new RecruitNoise(
        sigma,
        Vectors.autocorrelation(centred),
        sigma * Math.sqrt(1 + 1.0 / Math.min(years, deviations.length)));
  }

  /** The SD of what is new in each later year. */
  double later() {
    return sigma * Math.sqrt(1 - autocorrelation * autocorrelation);
  }
}
