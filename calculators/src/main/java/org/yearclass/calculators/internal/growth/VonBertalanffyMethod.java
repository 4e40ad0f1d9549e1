package org.yearclass.calculators.internal.growth;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.classical.LeastSquares;
import org.yearclass.assessment.classical.NoEstimateException;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Field;
import org.yearclass.calculators.method.Method;
import org.yearclass.calculators.method.Plots;
import org.yearclass.calculators.method.Results;
import org.yearclass.calculators.method.Vectors;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.pages.Axis;
import org.yearclass.files.pages.Chart;
import org.yearclass.operatingmodels.growth.VonBertalanffyGrowth;
import picocli.CommandLine.Command;

/** Length = L_inf (1 - exp(-k (age - t0))), by nonlinear least squares. */
@Command(
    name = "von-bertalanffy",
    description = {
      "Fits length = Linf (1 - exp(-K (age - t0))) by least squares.",
      "Columns: age, length. One row for each fish, or for each age's mean."
    })
public final class VonBertalanffyMethod extends Method {
  private static final double[] STARTING_RATES = {0.01, 0.02, 0.05, 0.1, 0.2, 0.4, 0.8, 1.6};

  @Override
  protected void compute(Columns table, Results results) {
    table.dropIncomplete(results, Field.AGE, Field.LENGTH);
    table.dropPlusGroup(results);
    double[] ages = table.numbers(Field.AGE);
    double[] lengths = table.numbers(Field.LENGTH);
    if (DoubleStream.of(ages).distinct().count() < 3) {
      throw table.problem("the curve needs fish of three or more ages");
    }
    LeastSquares fit =
        LeastSquares.curve(
            lengths,
            p -> Vectors.map(ages, age -> VonBertalanffyGrowth.length(p[0], p[1], p[2], age)),
            start(ages, lengths));
    double asymptote = fit.coefficient(0).value();
    double rate = fit.coefficient(1).value();
    double origin = fit.coefficient(2).value();
    if (!(asymptote > 0 && rate > 0)) {
      throw new NoEstimateException("growth does not slow with age, so there is no asymptote");
    }
    Asymptote.check(fit.coefficient(0), StatUtils.max(lengths), results);
    if (fit.coefficient(1).lower() <= 0) {
      results.finding(
          "poorly_determined",
          Finding.NOTABLE,
          "The limits of k include 0: these data do not determine the rate of growth.");
    }
    double[] curve = Plots.across(ages);
    results
        .estimate("l_inf", fit.coefficient(0))
        .estimate("k", fit.coefficient(1))
        .estimate("t0", fit.coefficient(2))
        .goodness(fit)
        .chart(
            new Chart("Growth in length", Plots.AGE, Axis.of("Length", Plots.AS_GIVEN).fromZero())
                .points("Observed", ages, lengths)
                .line(
                    "Fitted",
                    curve,
                    Vectors.map(
                        curve, age -> VonBertalanffyGrowth.length(asymptote, rate, origin, age))));
  }

  /**
   * For a given K the curve is a line in exp(-K age); the best of a few such lines starts the fit.
   */
  private static double[] start(double[] ages, double[] lengths) {
    double youngest = DoubleStream.of(ages).min().orElseThrow();
    double[] best = {};
    double bestExplained = -1;
    for (double rate : STARTING_RATES) {
      LeastSquares line =
          LeastSquares.linear(
              lengths, Vectors.map(ages, age -> StrictMath.exp(-rate * (age - youngest))));
      double asymptote = line.coefficient(0).value();
      double origin = youngest + StrictMath.log(-line.coefficient(1).value() / asymptote) / rate;
      if (asymptote > 0 && Double.isFinite(origin) && line.explained() > bestExplained) {
        bestExplained = line.explained();
        best = new double[] {asymptote, rate, origin};
      }
    }
    if (best.length == 0) {
      throw new NoEstimateException("length does not increase with age");
    }
    return best;
  }
}
