package org.yearclass.calculators.method;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.yearclass.assessment.classical.LeastSquares;
import org.yearclass.assessment.classical.Measure;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.pages.Chart;

/** What a method found, in the order in which it is shown. */
public final class Results {
  private final Map<String, Measure> estimates = new LinkedHashMap<>();
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<Chart> charts = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final List<String> block = new ArrayList<>();

  public Results estimate(String quantity, Measure measure) {
    estimates.put(quantity, measure);
    return this;
  }

  public Results estimate(String quantity, double value) {
    return estimate(quantity, Measure.point(value));
  }

  /** Adds how well a fit describes its data. */
  public Results goodness(LeastSquares fit) {
    if (Double.isNaN(fit.residualSd())) {
      finding(
          "no_residuals",
          Finding.NOTABLE,
          "The fit passes through every point, so it has no errors or limits.");
    }
    return estimate("r_squared", fit.explained())
        .estimate("residual_sd", fit.residualSd())
        .estimate("points", fit.points());
  }

  public Results sheet(Sheet sheet) {
    sheets.add(sheet);
    return this;
  }

  public Results chart(Chart chart) {
    charts.add(chart);
    return this;
  }

  /** Adds a fact about the user's table. */
  public Results finding(String kind, double weight, String text) {
    findings.add(new Finding(kind, "", text, weight));
    return this;
  }

  /** Adds what the method assumes, or how to read its results. */
  public Results note(String note) {
    notes.add(note);
    return this;
  }

  /** Adds a line of the YAML that the user can paste into a stock file. */
  public Results blockLine(String line) {
    block.add(line);
    return this;
  }

  /** The estimates, if there are any, and then the other tables. */
  List<Sheet> sheets() {
    List<Sheet> all = new ArrayList<>(sheets);
    if (!estimates.isEmpty()) {
      all.add(
          0,
          new Sheet("estimates", "Estimates")
              .texts("quantity", List.copyOf(estimates.keySet()))
              .measures("value", List.copyOf(estimates.values())));
    }
    return all;
  }

  List<Chart> charts() {
    return charts;
  }

  List<Finding> findings() {
    return findings;
  }

  List<String> notes() {
    return notes;
  }

  /** The YAML to paste; empty if the method gives none. */
  String block() {
    return block.stream().map(line -> line + "\n").collect(Collectors.joining());
  }
}
