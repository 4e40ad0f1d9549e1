package org.yearclass.calculators.internal.abundance;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.classical.LeastSquares;
import org.yearclass.assessment.classical.Measure;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Field;
import org.yearclass.calculators.method.Method;
import org.yearclass.calculators.method.Plots;
import org.yearclass.calculators.method.Results;
import org.yearclass.calculators.method.Sheet;
import org.yearclass.calculators.method.ValueRanges;
import org.yearclass.calculators.method.Vectors;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.pages.Axis;
import org.yearclass.files.pages.Chart;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Density = a + b x catch per effort, fitted where density is known and applied to the other
 * waters.
 */
@Command(
    name = "cpe-regression",
    description = {
      "Standing crop from catch per effort, by a line fitted where the density is known.",
      "Columns: cpe, density, and optionally area (default 1). Rows with a density calibrate the"
          + " line; rows without one are predicted, times their area."
    })
public final class CpeRegressionMethod extends Method {
  private static final Field DENSITY =
      Field.of(ValueRanges.NON_NEGATIVE, "density", "standing_crop");
  private static final Field AREA = Field.of(ValueRanges.POSITIVE, "area");

  @Option(
      names = "--line",
      split = ",",
      paramLabel = "INTERCEPT,SLOPE",
      hideParamSyntax = true,
      description = "Predict every row from this line instead of fitting one.")
  private double[] given = {};

  @Override
  protected void compute(Columns table, Results results) {
    double[] cpe = table.numbers(Field.CPE);
    double[] density =
        given.length > 0 ? Vectors.map(cpe, x -> Double.NaN) : table.withGaps(DENSITY);
    int[] unknown =
        IntStream.range(0, cpe.length).filter(row -> Double.isNaN(density[row])).toArray();
    double[] area = table.has(AREA) ? table.withGaps(AREA) : table.numbers(AREA, 1);
    for (int row : unknown) {
      if (Double.isNaN(area[row])) {
        throw table.problem(row, AREA, "a row to be predicted needs an area");
      }
    }
    Predictor predictor = given.length > 0 ? givenLine() : fit(cpe, density, results);
    if (unknown.length == 0) {
      return;
    }
    double[] areas = Vectors.pick(area, unknown);
    double[] rates = Vectors.pick(cpe, unknown);
    List<Measure> crops =
        IntStream.range(0, areas.length)
            .mapToObj(row -> predictor.total(1, rates[row], 1).times(areas[row]))
            .toList();
    double weightedCpe =
        IntStream.range(0, areas.length).mapToDouble(row -> areas[row] * rates[row]).sum();
    Sheet sheet = new Sheet("standing_crop", "Predicted density x area");
    table
        .takeLabels()
        .forEach(
            (heading, cells) ->
                sheet.texts(heading, IntStream.of(unknown).mapToObj(cells::get).toList()));
    results
        .estimate(
            "total_standing_crop",
            predictor.total(StatUtils.sum(areas), weightedCpe, StatUtils.sumSq(areas)))
        .sheet(sheet.numbers("cpe", rates).measures("standing_crop", crops));
    if (crops.stream().anyMatch(crop -> crop.value() < 0)) {
      results.finding(
          "impossible_estimate",
          Finding.GRAVE,
          "A prediction is negative: the line does not hold at so low a catch per effort.");
    }
  }

  /** The sum of area x density over some rows, from their sums of area, area x CPE and area^2. */
  private interface Predictor {
    Measure total(double area, double weightedCpe, double squaredAreas);
  }

  private Predictor givenLine() {
    double[] line = exactly(2, "--line", given);
    return (area, weightedCpe, squaredAreas) ->
        Measure.point(line[0] * area + line[1] * weightedCpe);
  }

  private static Predictor fit(double[] cpe, double[] density, Results results) {
    int[] known =
        IntStream.range(0, cpe.length).filter(row -> !Double.isNaN(density[row])).toArray();
    LeastSquares line = LeastSquares.linear(Vectors.pick(density, known), Vectors.pick(cpe, known));
    double[] calibrated = Vectors.pick(cpe, known);
    if (StatUtils.min(cpe) < StatUtils.min(calibrated)
        || StatUtils.max(cpe) > StatUtils.max(calibrated)) {
      results.finding(
          "extrapolation",
          Finding.NOTABLE,
          "Some predictions are extrapolations: the line was fitted to a cpe of "
              + Numbers.format(StatUtils.min(calibrated), 4)
              + " to "
              + Numbers.format(StatUtils.max(calibrated), 4)
              + ".");
    }
    if (line.coefficient(1).value() <= 0 || line.coefficient(1).lower() <= 0) {
      results.finding(
          "poorly_determined",
          Finding.NOTABLE,
          "Density does not rise clearly with cpe, so the line is a poor guide to it.");
    }
    Chart chart =
        new Chart(
            "Density against catch per effort",
            Axis.of("Catch per effort", Plots.AS_GIVEN),
            Axis.of("Density", Plots.AS_GIVEN));
    results
        .estimate("intercept", line.coefficient(0))
        .estimate("slope", line.coefficient(1))
        .estimate(
            "r",
            Math.copySign(Math.sqrt(Math.max(0, line.explained())), line.coefficient(1).value()))
        .goodness(line)
        .chart(
            Plots.fitted(chart, "Regression", Plots.across(cpe), x -> line.combination(1, x))
                .points("Known", cpe, density));
    return (area, weightedCpe, squaredAreas) ->
        line.prediction(new double[] {area, weightedCpe}, squaredAreas);
  }
}
