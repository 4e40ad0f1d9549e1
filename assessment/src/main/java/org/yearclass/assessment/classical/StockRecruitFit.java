package org.yearclass.assessment.classical;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A stock-recruit curve fitted with lognormal errors. Covariates add to ln(recruits), and are
 * centred, so that the curve is that of their means.
 *
 * @param parameters by their keys in a stock file, and then the covariates' effects in order
 * @param curve the median recruits from a stock
 */
public record StockRecruitFit(
    LeastSquares fit, Map<String, Measure> parameters, DoubleUnaryOperator curve) {
  /** Smale's larvae for each unit of spawning stock and per cent of ice cover. */
  public static final double EGG_SURVIVAL = 0.06;

  /** A Beverton-Holt curve within this share of a straight line over all the data is that line. */
  private static final double LEAST_BEND = 1e-3;

  /** ln(R / S) = ln(alpha) - beta S. */
  public static StockRecruitFit ricker(
      double[] stock, double[] recruits, List<double[]> covariates) {
    double[] survival = byRow(stock, row -> StrictMath.log(recruits[row] / stock[row]));
    LeastSquares fit = LeastSquares.linear(survival, predictors(stock, covariates));
    double logAlpha = fit.coefficient(0).value();
    double slope = fit.coefficient(1).value();
    return of(
        fit,
        fit.coefficient(0).exp(),
        fit.coefficient(1).times(-1),
        s -> s * StrictMath.exp(logAlpha + slope * s));
  }

  /** ln R = ln(alpha) + beta ln S. */
  public static StockRecruitFit power(
      double[] stock, double[] recruits, List<double[]> covariates) {
    LeastSquares fit =
        LeastSquares.linear(
            LeastSquares.logs(recruits), predictors(LeastSquares.logs(stock), covariates));
    Measure alpha = fit.coefficient(0).exp();
    Measure beta = fit.coefficient(1);
    return of(fit, alpha, beta, s -> alpha.value() * StrictMath.pow(s, beta.value()));
  }

  /** ln R = ln(alpha) + ln S - ln(1 + beta S), in the logarithms of alpha and beta. */
  public static StockRecruitFit bevertonHolt(
      double[] stock, double[] recruits, List<double[]> covariates) {
    double[][] terms = predictors(stock, covariates);
    double[] start = new double[terms.length + 1];
    start[0] =
        StrictMath.log(2 * StatUtils.geometricMean(recruits) / StatUtils.geometricMean(stock));
    start[1] = -StrictMath.log(StatUtils.geometricMean(stock));
    UnaryOperator<double[]> logRecruits =
        p ->
            byRow(
                stock,
                row ->
                    StrictMath.log(
                            saturating(StrictMath.exp(p[0]), StrictMath.exp(p[1]), stock[row]))
                        + IntStream.range(1, terms.length)
                            .mapToDouble(i -> p[i + 1] * terms[i][row])
                            .sum());
    LeastSquares fit;
    try {
      fit = LeastSquares.curve(LeastSquares.logs(recruits), logRecruits, start);
    } catch (NoEstimateException e) {
      throw noBevertonHolt(stock, recruits, covariates);
    }
    Measure beta = fit.coefficient(1).exp();
    if (!bends(beta.value(), stock)) {
      throw noBevertonHolt(stock, recruits, covariates);
    }
    return bevertonHolt(fit, fit.coefficient(0).exp(), beta);
  }

  /** False where a fit has run off to a line through the origin or to a level line. */
  private static boolean bends(double beta, double[] stock) {
    return beta * StatUtils.max(stock) > LEAST_BEND && beta * StatUtils.min(stock) < 1 / LEAST_BEND;
  }

  /** The curve's slope on log scales lies between 0 and 1; the data's says which end they pass. */
  private static NoEstimateException noBevertonHolt(
      double[] stock, double[] recruits, List<double[]> covariates) {
    double slope = power(stock, recruits, covariates).fit().coefficient(1).value();
    return new NoEstimateException(
        "no Beverton-Holt curve fits: "
            + (slope > 0.5
                ? "recruits per spawner rise with the stock or stay level, so recruits have no ceiling; try --curve power"
                : "recruits do not rise with the stock, so the slope at the origin is unknown; try --curve ricker"));
  }

  private static StockRecruitFit bevertonHolt(LeastSquares fit, Measure alpha, Measure beta) {
    return of(fit, alpha, beta, s -> saturating(alpha.value(), beta.value(), s));
  }

  /** The textbook line 1 / R = beta / alpha + (1 / alpha) / S, which the weakest years dominate. */
  public static StockRecruitFit linearisedBevertonHolt(double[] stock, double[] recruits) {
    LeastSquares fit =
        LeastSquares.linear(
            DoubleStream.of(recruits).map(r -> 1 / r).toArray(),
            DoubleStream.of(stock).map(s -> 1 / s).toArray());
    double alpha = 1 / fit.coefficient(1).value();
    double beta = fit.coefficient(0).value() * alpha;
    if (!(alpha > 0 && bends(beta, stock))) {
      throw noBevertonHolt(stock, recruits, List.of());
    }
    return bevertonHolt(
        fit, fit.function(alpha, 0, -alpha * alpha), fit.function(beta, alpha, -alpha * beta));
  }

  private static double saturating(double alpha, double beta, double stock) {
    return alpha * stock / (1 + beta * stock);
  }

  /** ln R = intercept + (power + spring effect x warmth) ln L, with L = 0.06 x S x ice cover. */
  public static StockRecruitFit iceAndSpring(
      double[] stock, double[] recruits, double[] ice, double[] warmth) {
    double[] logLarvae = byRow(stock, row -> StrictMath.log(EGG_SURVIVAL * stock[row] * ice[row]));
    LeastSquares fit =
        LeastSquares.linear(
            LeastSquares.logs(recruits),
            logLarvae,
            byRow(stock, row -> warmth[row] * logLarvae[row]));
    Map<String, Measure> parameters = new LinkedHashMap<>();
    parameters.put("intercept", fit.coefficient(0));
    parameters.put("power", fit.coefficient(1));
    parameters.put("spring_effect", fit.coefficient(2));
    double meanIce = StatUtils.mean(ice);
    double meanWarmth = StatUtils.mean(warmth);
    return new StockRecruitFit(
        fit,
        parameters,
        s -> {
          double larvae = StrictMath.log(EGG_SURVIVAL * s * meanIce);
          return s > 0
              ? StrictMath.exp(fit.combination(1, larvae, meanWarmth * larvae).value())
              : 0;
        });
  }

  private static StockRecruitFit of(
      LeastSquares fit, Measure alpha, Measure beta, DoubleUnaryOperator curve) {
    Map<String, Measure> parameters = new LinkedHashMap<>();
    parameters.put("alpha", alpha);
    parameters.put("beta", beta);
    return new StockRecruitFit(fit, parameters, curve);
  }

  /** What one unit of a covariate adds to ln(recruits). */
  public Measure effect(int covariate) {
    return fit.coefficient(parameters.size() + covariate);
  }

  private static double[][] predictors(double[] first, List<double[]> covariates) {
    List<double[]> columns = new ArrayList<>();
    columns.add(first);
    for (double[] covariate : covariates) {
      double mean = StatUtils.mean(covariate);
      columns.add(DoubleStream.of(covariate).map(value -> value - mean).toArray());
    }
    return columns.toArray(double[][]::new);
  }

  private static double[] byRow(double[] like, IntToDoubleFunction value) {
    return IntStream.range(0, like.length).mapToDouble(value).toArray();
  }
}
