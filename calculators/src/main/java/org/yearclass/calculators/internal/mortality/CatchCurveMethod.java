package org.yearclass.calculators.internal.mortality;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.assessment.classical.CatchCurve;
import org.yearclass.assessment.classical.CatchCurveFits;
import org.yearclass.assessment.classical.LeastSquares;
import org.yearclass.assessment.classical.Measure;
import org.yearclass.calculators.method.AgeRange;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Domain;
import org.yearclass.calculators.method.Field;
import org.yearclass.calculators.method.Findings;
import org.yearclass.calculators.method.Method;
import org.yearclass.calculators.method.Plots;
import org.yearclass.calculators.method.Vectors;
import org.yearclass.files.pages.Axis;
import org.yearclass.files.pages.Chart;
import org.yearclass.files.tables.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Total mortality Z from ln(catch at age) = a - Z x age, and by Chapman and Robson's estimator. */
@Command(
    name = "catch-curve",
    description = {
      "Total mortality from catch at age, by regression and by Chapman-Robson.",
      "Columns: age, catch (numbers of aged fish); or one for each age. By default the ages run from that of the"
          + " largest catch to the oldest, leaving out a plus group such as 10+."
    })
public final class CatchCurveMethod extends Method {
  private static final Field NUMBERS =
      Field.of(Domain.NON_NEGATIVE, "catch", "count", "number", "numbers", "frequency", "n");

  @Mixin private final AgeRange range = new AgeRange();

  @Override
  protected void compute(Columns table, Findings findings) {
    Table.Series series = table.byAge(NUMBERS);
    double[] ages = IntStream.of(series.keys()).asDoubleStream().toArray();
    double[] catches = series.values();
    int youngest = (int) ages[0];
    int oldest = youngest + ages.length - 1;
    if (table.hasPlusGroup()) {
      findings.note(AgeRange.PLUS_GROUP);
      oldest--;
    }
    int from =
        range.from(youngest + CatchCurve.peak(Arrays.copyOf(catches, oldest - youngest + 1)));
    int to = range.to(oldest);
    if (from < youngest || to > oldest || from >= to) {
      throw table.problem(
          "a catch curve needs two or more of the ages %d to %d, but would use %d to %d; see --from-age and --to-age"
              .formatted(youngest, oldest, from, to));
    }
    double[] used = Arrays.copyOfRange(catches, from - youngest, to - youngest + 1);
    CatchCurveFits fits = new CatchCurveFits(from, used);
    LeastSquares line = fits.regression();
    Measure total = line.coefficient(1).times(-1);
    findings
        .estimate("z_regression", total)
        .estimate("annual_mortality_regression", total.asAnnualMortality());
    fits.weightedRegression()
        .ifPresentOrElse(
            fit -> findings.estimate("z_weighted", fit.coefficient(1).times(-1)),
            () -> findings.note("No weighted regression: a fitted catch is not above 1."));
    if (DoubleStream.of(used).allMatch(count -> count == Math.rint(count))) {
      findings
          .estimate("survival_chapman_robson", fits.chapmanRobsonSurvival())
          .estimate("z_chapman_robson", fits.chapmanRobsonMortality())
          .note("Chapman-Robson takes the catches as counts of independently sampled, aged fish.");
    } else {
      findings.note("No Chapman-Robson estimate: it needs whole counts of aged fish.");
    }
    if (line.points() < used.length) {
      findings.note("Ages with no catch are left out of the regressions, which biases Z low.");
    }
    findings.estimate("from_age", from).estimate("to_age", to).goodness(line);
    Chart chart = new Chart("Catch curve", Plots.AGE, Axis.of("ln(catch)", ""));
    Plots.fitted(
        chart,
        "Regression",
        Plots.across(new double[] {from, to}),
        age -> line.combination(1, age));
    findings.chart(
        chart.points(
            "Catch", ages, Vectors.map(catches, c -> c > 0 ? StrictMath.log(c) : Double.NaN)));
  }
}
