package org.yearclass.calculators.internal.mortality;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.yearclass.assessment.classical.LeastSquares;
import org.yearclass.calculators.method.AgeRange;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Field;
import org.yearclass.calculators.method.Method;
import org.yearclass.calculators.method.Plots;
import org.yearclass.calculators.method.Results;
import org.yearclass.calculators.method.Sheet;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.pages.Axis;
import org.yearclass.files.pages.Chart;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Paloheimo's line: Z = M + q x effort, with each year's Z from catch per effort. */
@Command(
    name = "paloheimo",
    description = {
      "Catchability and natural mortality from Paloheimo's line, Z = M + q x mean effort.",
      "Columns: year, age, cpe (in numbers), effort; or year, effort and one column for each age."
          + " Each year's Z is the mean over the ages used, which should be fully vulnerable."
    })
public final class PaloheimoMethod extends Method {
  @Mixin private final AgeRange range = new AgeRange();

  @Override
  protected void compute(Columns table, Results results) {
    Map<Integer, Double> efforts = effortByYear(table);
    Map<Integer, Double> mortality =
        CohortStep.of(table, range, results).stream()
            .filter(step -> !step.isScarce())
            .collect(
                Collectors.groupingBy(
                    CohortStep::year,
                    TreeMap::new,
                    Collectors.averagingDouble(CohortStep::totalMortality)));
    List<Integer> years = List.copyOf(mortality.keySet());
    double[] total = mortality.values().stream().mapToDouble(z -> z).toArray();
    double[] effort =
        years.stream()
            .mapToDouble(
                year -> (efforts.getOrDefault(year, 0.0) + efforts.getOrDefault(year + 1, 0.0)) / 2)
            .toArray();
    LeastSquares line = LeastSquares.linear(total, effort);
    if (line.coefficient(0).value() < 0 || line.coefficient(1).value() < 0) {
      results.finding(
          "impossible_estimate",
          Finding.GRAVE,
          "A negative M or q is impossible: these data do not separate the two.");
    } else if (line.coefficient(0).lower() < 0 || line.coefficient(1).lower() < 0) {
      results.finding(
          "poorly_determined",
          Finding.NOTABLE,
          "The limits of M or q include 0: effort varies too little to separate the two.");
    }
    results.note(
        "The line takes cpe as the mean over each year's fishing. It does not hold for a survey at the start of the year.");
    Chart chart =
        new Chart(
            "Mortality against effort",
            Axis.of("Mean effort", Plots.AS_GIVEN),
            Axis.of("Z", "per year"));
    results
        .estimate("natural_mortality", line.coefficient(0))
        .estimate("catchability", line.coefficient(1))
        .goodness(line)
        .sheet(
            new Sheet("mortality", "From each year to the next")
                .numbers("year", years, year -> year)
                .numbers("mean_effort", effort)
                .numbers("z", total))
        .chart(
            Plots.fitted(chart, "Regression", Plots.upTo(effort), f -> line.combination(1, f))
                .points("Years", effort, total));
  }

  private static Map<Integer, Double> effortByYear(Columns table) {
    double[] years = table.numbers(Field.YEAR);
    double[] effort = table.numbers(Field.EFFORT);
    Map<Integer, Double> byYear = new TreeMap<>();
    for (int row = 0; row < years.length; row++) {
      Double earlier = byYear.put((int) years[row], effort[row]);
      if (earlier != null && earlier != effort[row]) {
        throw table.problem(row, Field.EFFORT, "differs from another row of the same year");
      }
    }
    return byYear;
  }
}
