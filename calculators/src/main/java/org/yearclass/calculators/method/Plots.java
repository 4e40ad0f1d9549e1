package org.yearclass.calculators.method;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.assessment.classical.Measure;
import org.yearclass.files.pages.Axis;
import org.yearclass.files.pages.Chart;

/** The pieces that the methods' plots share. */
public final class Plots {
  public static final Axis AGE = Axis.of("Age", "years");

  /** The unit of a quantity whose unit only the user knows. */
  public static final String AS_GIVEN = "units of the table";

  private static final int CURVE_POINTS = 101;

  private Plots() {}

  /** Evenly spaced values, both ends included. */
  public static double[] span(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> from + (to - from) * i / (count - 1))
        .toArray();
  }

  /** Values that draw a smooth curve over the range of the data. */
  public static double[] across(double[] data) {
    return span(
        DoubleStream.of(data).min().orElse(0), DoubleStream.of(data).max().orElse(1), CURVE_POINTS);
  }

  /** Values that draw a smooth curve from zero to the largest of the data. */
  public static double[] upTo(double[] data) {
    return span(0, DoubleStream.of(data).max().orElse(1), CURVE_POINTS);
  }

  /** Draws a fitted curve with the band of its 95% limits. */
  public static Chart fitted(Chart chart, String name, double[] x, DoubleFunction<Measure> curve) {
    List<Measure> points = DoubleStream.of(x).mapToObj(curve).toList();
    if (points.stream().allMatch(point -> Double.isFinite(point.lower()))) {
      chart.band(name, x, column(points, Measure::lower), column(points, Measure::upper));
    }
    return chart.line(name, x, column(points, Measure::value));
  }

  /** Draws one estimate for each row of a table, with its 95% limits. */
  public static Chart byRow(
      String title, Axis axis, Map<String, List<String>> labels, List<Measure> rows) {
    double[] x = Chart.sequence(0, rows.size());
    List<String> names =
        IntStream.range(0, rows.size())
            .mapToObj(
                row ->
                    labels.isEmpty()
                        ? Integer.toString(row + 1)
                        : labels.values().stream()
                            .map(cells -> cells.get(row))
                            .collect(Collectors.joining(" ")))
            .toList();
    String heading = labels.isEmpty() ? "Row" : String.join(", ", labels.keySet());
    return new Chart(title, Axis.categories(heading, names), axis.fromZero())
        .intervals("Estimate", x, column(rows, Measure::lower), column(rows, Measure::upper))
        .points("Estimate", x, column(rows, Measure::value));
  }

  private static double[] column(List<Measure> measures, ToDoubleFunction<Measure> part) {
    return measures.stream()
        .mapToDouble(part)
        .map(x -> Double.isFinite(x) ? x : Double.NaN)
        .toArray();
  }
}
