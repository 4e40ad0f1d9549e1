package org.yearclass.calculators.internal.growth;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.classical.LeastSquares;
import org.yearclass.assessment.classical.Measure;
import org.yearclass.assessment.classical.NoEstimateException;
import org.yearclass.calculators.method.AgeRange;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Field;
import org.yearclass.calculators.method.Method;
import org.yearclass.calculators.method.Plots;
import org.yearclass.calculators.method.Results;
import org.yearclass.calculators.method.Vectors;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.pages.Axis;
import org.yearclass.files.pages.Chart;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Walford's line: L(age + 1) = L_inf (1 - exp(-k)) + exp(-k) L(age). */
@Command(
    name = "walford",
    description = {
      "Asymptotic length and K from the line of each age's mean length on that of the age before.",
      "Columns: age, length. One row for each fish, or for each age's mean."
    })
public final class WalfordMethod extends Method {
  @Mixin private final AgeRange range = new AgeRange();

  @Override
  protected void compute(Columns table, Results results) {
    table.dropIncomplete(results, Field.AGE, Field.LENGTH);
    table.dropPlusGroup(results);
    double[] ages = table.numbers(Field.AGE);
    double[] lengths = table.numbers(Field.LENGTH);
    Map<Double, Double> means =
        IntStream.range(0, ages.length)
            .filter(row -> range.holds(ages[row]))
            .boxed()
            .collect(
                Collectors.groupingBy(
                    row -> rounded(ages[row]),
                    TreeMap::new,
                    Collectors.averagingDouble(row -> lengths[row])));
    List<Double> paired =
        means.keySet().stream().filter(age -> means.containsKey(rounded(age + 1))).toList();
    double[] now = paired.stream().mapToDouble(age -> means.getOrDefault(age, 0.0)).toArray();
    double[] next =
        paired.stream().mapToDouble(age -> means.getOrDefault(rounded(age + 1), 0.0)).toArray();
    if (paired.size() < 2) {
      throw table.problem("the line needs two or more pairs of ages that are one year apart");
    }
    LeastSquares line = LeastSquares.linear(next, now);
    double slope = line.coefficient(1).value();
    if (!(slope > 0 && slope < 1)) {
      throw new NoEstimateException(
          "the slope is "
              + Numbers.format(slope, 4)
              + ", not between 0 and 1, so there is no asymptote; see --from-age");
    }
    double asymptote = line.coefficient(0).value() / (1 - slope);
    Measure limit = line.function(asymptote, 1 / (1 - slope), asymptote / (1 - slope));
    Asymptote.check(limit, StatUtils.max(next), results);
    double[] ends = {0, asymptote};
    results
        .estimate("l_inf", limit)
        .estimate("k", line.function(-StrictMath.log(slope), 0, -1 / slope))
        .estimate("intercept", line.coefficient(0))
        .estimate("slope", line.coefficient(1))
        .goodness(line)
        .note("Each mean is used twice, so the limits are approximate.")
        .chart(
            new Chart(
                    "Walford plot",
                    Axis.of("Length at one age", Plots.AS_GIVEN),
                    Axis.of("Length a year later", Plots.AS_GIVEN))
                .points("Means", now, next)
                .line(
                    "Regression",
                    ends,
                    Vectors.map(ends, length -> line.combination(1, length).value()))
                .dashedLine("No growth", ends, ends));
  }

  /** In binary arithmetic 0.14 + 1 is not 1.14, so ages are matched to a millionth of a year. */
  private static double rounded(double age) {
    return Math.rint(age * 1e6) / 1e6;
  }
}
