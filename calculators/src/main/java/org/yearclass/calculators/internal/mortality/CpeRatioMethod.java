package org.yearclass.calculators.internal.mortality;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.yearclass.assessment.classical.Exploitation;
import org.yearclass.assessment.classical.LeastSquares;
import org.yearclass.assessment.classical.Measure;
import org.yearclass.calculators.method.AgeRange;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Method;
import org.yearclass.calculators.method.Results;
import org.yearclass.calculators.method.Sheet;
import org.yearclass.calculators.method.ValueRanges;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.input.InputException;
import org.yearclass.files.pages.Axis;
import org.yearclass.files.pages.Chart;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Z = ln(a year class's catch per effort / its catch per effort a year later). */
@Command(
    name = "cpe-ratio",
    description = {
      "Survival and mortality from a year class's catch per effort in successive years.",
      "Columns: year, age, cpe (in numbers); or year and one column for each age."
    })
public final class CpeRatioMethod extends Method {
  @Mixin private final AgeRange range = new AgeRange();

  @Option(
      names = "--natural-mortality",
      paramLabel = "M",
      split = ",",
      description = "One M, or one for each age used, to get F and the exploitation rate.")
  private double[] natural = {};

  @Override
  protected void compute(Columns table, Results results) {
    List<CohortStep> steps = CohortStep.of(table, range, results);
    List<Integer> ages = steps.stream().map(CohortStep::age).distinct().sorted().toList();
    Sheet sheet =
        new Sheet("mortality", "From each year and age to the next")
            .numbers("year", steps, CohortStep::year)
            .numbers("age", steps, CohortStep::age)
            .numbers("survival", steps, step -> step.later() / step.earlier())
            .numbers("z", steps, CohortStep::totalMortality);
    if (ValueRanges.RATE.check("--natural-mortality", natural).length > 0) {
      if (natural.length != 1 && natural.length != ages.size()) {
        throw new InputException(
            "--natural-mortality: expected one value, or one for each of the ages " + ages);
      }
      ToDoubleFunction<CohortStep> fishing =
          step ->
              step.totalMortality() - natural[natural.length == 1 ? 0 : ages.indexOf(step.age())];
      sheet
          .numbers("f", steps, fishing)
          .numbers(
              "exploitation_rate",
              steps,
              step ->
                  fishing.applyAsDouble(step) < 0
                      ? Double.NaN
                      : Exploitation.rate(fishing.applyAsDouble(step), step.totalMortality()));
      if (steps.stream().mapToDouble(fishing).anyMatch(f -> f < 0)) {
        results.finding(
            "z_below_m",
            Finding.NOTABLE,
            "Where Z is below M, F is negative and there is no exploitation rate.");
      }
    }
    Measure mean =
        LeastSquares.linear(
                steps.stream()
                    .filter(step -> !step.isScarce())
                    .mapToDouble(CohortStep::totalMortality)
                    .toArray())
            .coefficient(0);
    if (mean.value() < 0) {
      results.finding(
          "impossible_estimate",
          Finding.GRAVE,
          "The mean Z is negative, so it and annual_mortality are no measure of mortality.");
    }
    Chart chart = new Chart("Total mortality by age", Axis.years(), Axis.of("Z", "per year"));
    for (int age : ages) {
      List<CohortStep> ofAge = steps.stream().filter(step -> step.age() == age).toList();
      chart.points(
          "Age " + age,
          ofAge.stream().mapToDouble(CohortStep::year).toArray(),
          ofAge.stream().mapToDouble(CohortStep::totalMortality).toArray());
    }
    results
        .estimate("mean_z", mean)
        .estimate("annual_mortality", mean.asAnnualMortality())
        .note("The limits of the mean treat the ratios as independent.")
        .sheet(sheet)
        .chart(chart.horizontalLine("Mean", mean.value()));
  }
}
