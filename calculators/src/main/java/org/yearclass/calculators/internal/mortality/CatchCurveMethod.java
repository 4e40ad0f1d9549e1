package org.yearclass.calculators.internal.mortality;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.classical.CatchCurve;
import org.yearclass.assessment.classical.CatchCurveFits;
import org.yearclass.assessment.classical.LeastSquares;
import org.yearclass.assessment.classical.Measure;
import org.yearclass.calculators.method.AgeRange;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Field;
import org.yearclass.calculators.method.Method;
import org.yearclass.calculators.method.Plots;
import org.yearclass.calculators.method.Results;
import org.yearclass.calculators.method.ValueRanges;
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
          + " largest catch to the oldest. The regressions leave out a plus group such as 10+, and Chapman-Robson counts it."
    })
public final class CatchCurveMethod extends Method {
  private static final Field NUMBERS =
      Field.of(ValueRanges.NON_NEGATIVE, "catch", "count", "number", "numbers", "frequency", "n");

  /** A Z below this is the rounding error of a level catch. */
  private static final double LEAST_MORTALITY = 1e-9;

  /** Where so many fish are expected, a sample has none less than one time in twenty. */
  private static final double MISSED_FISH = 3;

  /** And where so many are, less than one time in twenty thousand. */
  private static final double SURELY_CUT_OFF = 10;

  private static final int LEAST_AGES = 3;

  @Mixin private final AgeRange range = new AgeRange();

  @Override
  protected void compute(Columns table, Results results) {
    Table.Series series = table.byAge(NUMBERS);
    double[] ages = IntStream.of(series.keys()).asDoubleStream().toArray();
    double[] catches = series.values();
    int youngest = (int) ages[0];
    int oldest = youngest + ages.length - 1;
    boolean plusGroup = table.hasPlusGroup();
    boolean countsPlusGroup = plusGroup && range.to(oldest) == oldest;
    if (plusGroup) {
      oldest--;
      results.note(
          countsPlusGroup
              ? "The regressions leave out the plus group: it holds more than one age."
              : AgeRange.PLUS_GROUP);
    }
    int from =
        range.from(youngest + CatchCurve.peak(Arrays.copyOf(catches, oldest - youngest + 1)));
    int to = countsPlusGroup ? oldest : range.to(oldest);
    if (from < youngest || to > oldest || from >= to) {
      throw table.problem(
          "a catch curve needs two or more of the ages %d to %d, but would use %d to %d; see --from-age and --to-age"
              .formatted(youngest, oldest, from, to));
    }
    double[] used = Arrays.copyOfRange(catches, from - youngest, to - youngest + 1);
    CatchCurveFits fits = new CatchCurveFits(from, used);
    int regressed = beforeScarceAges(used);
    CatchCurveFits logs = new CatchCurveFits(from, Arrays.copyOf(used, regressed));
    LeastSquares line = logs.regression();
    Measure total = line.coefficient(1).times(-1);
    if (!(total.value() > LEAST_MORTALITY)) {
      throw table.problem(
          "the catch does not fall from age %d to %d, so it gives no mortality; see --from-age and --to-age"
              .formatted(from, to));
    }
    results
        .estimate("z_regression", total)
        .estimate("annual_mortality_regression", total.asAnnualMortality());
    logs.weightedRegression()
        .ifPresentOrElse(
            fit -> results.estimate("z_weighted", fit.coefficient(1).times(-1)),
            () -> results.note("No weighted regression: a fitted catch is not above 1."));
    double older = countsPlusGroup ? catches[catches.length - 1] : 0;
    if (DoubleStream.concat(DoubleStream.of(used), DoubleStream.of(older))
        .allMatch(count -> count == Math.rint(count))) {
      results.note(
          "Chapman-Robson takes the catches as counts of independently sampled, aged fish.");
      if (older > 0) {
        chapmanRobson(fits.plusGroupMortality(older), results);
        results.note(
            "Chapman-Robson counts the plus group as fish of age " + (to + 1) + " or more.");
      } else if (range.hasOldest() && !countsPlusGroup) {
        truncated(fits, to, results);
      } else {
        complete(fits, used, to, results);
      }
    } else {
      results.note("No Chapman-Robson estimate: it needs whole counts of aged fish.");
    }
    if (line.points() < used.length) {
      results.finding(
          "zero_catches",
          1 - line.points() / (double) used.length,
          "Some ages have no catch, so the regressions take only those with fish from "
              + from
              + " to "
              + (from + regressed - 1)
              + ".");
    }
    results.estimate("from_age", from).estimate("to_age", to).goodness(line);
    Chart chart = new Chart("Catch curve", Plots.AGE, Axis.of("ln(catch)", ""));
    Plots.fitted(
        chart,
        "Regression",
        Plots.across(new double[] {from, to}),
        age -> line.combination(1, age));
    results.chart(
        chart.points(
            "Catch", ages, Vectors.map(catches, c -> c > 0 ? StrictMath.log(c) : Double.NaN)));
  }

  /**
   * The number of ages before the first that is empty, after three with fish. Beyond it only the
   * ages that were lucky enough to be caught have a log, and they would flatten the line.
   */
  private static int beforeScarceAges(double[] catches) {
    int withFish = 0;
    int age = 0;
    for (; age < catches.length && (catches[age] > 0 || withFish < LEAST_AGES); age++) {
      withFish += catches[age] > 0 ? 1 : 0;
    }
    return age;
  }

  private static void chapmanRobson(Measure total, Results results) {
    results
        .estimate("survival_chapman_robson", total.times(-1).exp())
        .estimate("z_chapman_robson", total);
  }

  private static void truncated(CatchCurveFits fits, int to, Results results) {
    fits.truncatedMortality()
        .ifPresentOrElse(
            total -> {
              chapmanRobson(total, results);
              results.note(
                  "Chapman-Robson allows for the sample being cut off after age " + to + ".");
            },
            () ->
                results.note(
                    "No Chapman-Robson estimate: the older ages hold as many fish as the younger."));
  }

  /** The classical estimator, unless the sample plainly does not run to its oldest fish. */
  private static void complete(CatchCurveFits fits, double[] used, int to, Results results) {
    Measure survival = fits.chapmanRobsonSurvival();
    double beyond = StrictMath.pow(survival.value(), used.length);
    double expected = StatUtils.sum(used) * beyond / (1 - beyond);
    if (expected > SURELY_CUT_OFF) {
      truncated(fits, to, results);
    } else {
      results
          .estimate("survival_chapman_robson", survival)
          .estimate("z_chapman_robson", fits.chapmanRobsonMortality());
      if (expected > MISSED_FISH) {
        fits.truncatedMortality().ifPresent(z -> results.estimate("z_if_cut_off", z));
      }
    }
    if (expected > MISSED_FISH) {
      results.finding(
          "old_fish_absent",
          beyond,
          "The table has no fish older than %d, where its survival implies %d or more. If the last age includes them, write it as %d+."
              .formatted(to, Math.round(expected), to));
    }
  }
}
