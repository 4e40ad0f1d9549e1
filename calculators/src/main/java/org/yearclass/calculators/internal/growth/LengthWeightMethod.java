package org.yearclass.calculators.internal.growth;

import org.yearclass.assessment.classical.LeastSquares;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Field;
import org.yearclass.calculators.method.Method;
import org.yearclass.calculators.method.Plots;
import org.yearclass.calculators.method.Results;
import org.yearclass.files.pages.Axis;
import org.yearclass.files.pages.Chart;
import picocli.CommandLine.Command;

/** ln(weight) = ln(a) + b ln(length), by least squares. */
@Command(
    name = "length-weight",
    description = {
      "Fits weight = a x length^b, as a line in the logarithms.",
      "Columns: length, weight. One row for each fish, or for each length class's mean."
    })
public final class LengthWeightMethod extends Method {
  @Override
  protected void compute(Columns table, Results results) {
    table.dropIncomplete(results, Field.LENGTH, Field.WEIGHT);
    double[] lengths = table.numbers(Field.LENGTH);
    double[] weights = table.numbers(Field.WEIGHT);
    LeastSquares line = LeastSquares.linear(LeastSquares.logs(weights), LeastSquares.logs(lengths));
    Chart chart =
        new Chart(
                "Weight at length",
                Axis.of("Length", Plots.AS_GIVEN),
                Axis.of("Weight", Plots.AS_GIVEN).fromZero())
            .points("Observed", lengths, weights);
    results
        .estimate("a", line.coefficient(0).exp())
        .estimate("b", line.coefficient(1))
        .estimate("ln_a", line.coefficient(0))
        .goodness(line)
        .note(
            "The curve gives the median weight; the mean is exp(residual_sd^2 / 2) times as much.")
        .chart(
            Plots.fitted(
                chart,
                "Fitted",
                Plots.across(lengths),
                length -> line.combination(1, StrictMath.log(length)).exp()));
  }
}
