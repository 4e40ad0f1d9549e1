package org.yearclass.conditioning.results;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.assessment.catchatage.model.Fishery;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.catchatage.model.SampleLikelihood;
import org.yearclass.assessment.catchatage.model.SurveyIndex;
import org.yearclass.assessment.catchatage.options.CatchabilityOptions.Variation;
import org.yearclass.assessment.fitted.Residual;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.optimiser.Vectors;
import org.yearclass.conditioning.setup.Setup;
import org.yearclass.core.PortableMath;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.pages.Axis;
import org.yearclass.files.pages.Chart;
import org.yearclass.files.pages.Page;

/** For every source of data: what was seen, what the model predicts, and the residuals. */
final class FitCharts {
  private static final int MOST_CURVES = 6;
  private static final double Z = 1.96;
  static final Axis AGE = Axis.whole("Age", "years");
  static final Axis PROPORTION = Axis.of("Proportion", "").fromZero();

  private final Setup setup;
  private final Model model;
  private final Page page;
  private final List<Residual> residuals;
  private final double[] ages;

  FitCharts(Setup setup, Model model, Page page) {
    this.setup = setup;
    this.model = model;
    this.page = page;
    residuals = model.residuals();
    ages = Chart.sequence(model.data().ages().first(), model.ages());
  }

  void add() {
    page.heading("Fits to the data")
        .paragraph(
            "A standardised residual is ln(observed / predicted) over its SD, or Pearson's for a proportion at age. Filled circles are ages seen more often than predicted. Runs of one sign, or many values beyond 2, mean that the model misses something.");
    for (int i = 0; i < model.fisheries().size(); i++) {
      Fishery fishery = model.fisheries().get(i);
      StockData.Fleet fleet = model.data().fleets().get(i);
      String key = "fleets." + fishery.name();
      page.subheading("Fleet " + fishery.name());
      removals("Landings", key + ".landings", fleet.landings(), fishery.landings());
      SampleLikelihood discards = fishery.discards();
      if (discards != null) {
        removals("Discards", key + ".discards", fleet.discards(), discards);
      }
      effort(key, fleet);
      selectivity((year) -> fishery.selectivity().row(year));
      catchability(year -> fishery.intensity(year) / fleet.effort()[year]);
    }
    for (SurveyIndex survey : model.surveys()) {
      String source = "surveys." + survey.surveyName() + ".index";
      page.subheading("Survey " + survey.surveyName());
      totals("Index", "", totalsOf(source), survey.index());
      compositions("Ages", source);
      selectivity(
          year ->
              IntStream.range(0, model.ages())
                  .mapToDouble(age -> ResultTables.surveySelectivity(model, survey, year, age))
                  .toArray());
      catchability(year -> survey.index().hasTotal(year) ? survey.catchability(year) : Double.NaN);
    }
  }

  private List<Residual> totalsOf(String source) {
    return residuals.stream()
        .filter(each -> each.source().equals(source) && each.age() == null)
        .toList();
  }

  private void removals(
      String what, String source, StockData.Samples samples, SampleLikelihood likelihood) {
    for (boolean inWeight : new boolean[] {true, false}) {
      totals(
          what + (inWeight ? " in weight" : " in numbers"),
          inWeight ? setup.weightUnit() : setup.countUnit(),
          totalsOf(source).stream()
              .filter(
                  each -> samples.totalInWeight()[each.year() - model.calendarYear(0)] == inWeight)
              .toList(),
          likelihood);
    }
    compositions(what + " at age", source);
  }

  private void totals(
      String what, String unit, List<Residual> fitted, SampleLikelihood likelihood) {
    if (fitted.isEmpty()) {
      return;
    }
    double[] years = column(fitted, Residual::year);

    DoubleFunction<double[]> end =
        z ->
            column(
                fitted,
                each ->
                    each.observed()
                        * PortableMath.exp(
                            z * likelihood.sigma(each.year() - model.calendarYear(0))));
    page.chart(
        new Chart(what, Axis.years(), Axis.of(what, unit).fromZero())
            .caption("Bars are the 95% intervals that the fit takes each observation to have.")
            .intervals("observed", years, end.apply(-Z), end.apply(Z))
            .points("observed", years, column(fitted, Residual::observed))
            .line("predicted", years, column(fitted, Residual::predicted)));
    page.chart(residualBars(what, fitted));
  }

  /**
   * The model holds effort's error as a year's catchability q over the q that it expected. So the
   * effort that the year's F would have needed is effort x q / expected q.
   */
  private void effort(String key, StockData.Fleet fleet) {
    List<Residual> fitted =
        totalsOf(key + ".catchability").stream()
            .map(
                q -> {
                  double effort = fleet.effort()[q.year() - model.calendarYear(0)];
                  double needed = effort * q.observed() / q.predicted();
                  return new Residual(key, q.year(), null, effort, needed, -q.standardised());
                })
            .toList();
    // Where F is free, its steps have the same name, and effort is not fitted.
    if (fitted.isEmpty()
        || model.options().fleet(fleet.name()).catchability().process() == Variation.FREE) {
      return;
    }
    double[] years = column(fitted, Residual::year);
    page.chart(
        new Chart("Effort", Axis.years(), Axis.of("Effort", "").fromZero())
            .caption(
                "Predicted effort is the year's F over the catchability that was expected for it.")
            .points("observed", years, column(fitted, Residual::observed))
            .line("predicted", years, column(fitted, Residual::predicted)));
    page.chart(residualBars("Effort", fitted));
  }

  private void compositions(String what, String source) {
    List<Residual> cells =
        residuals.stream()
            .filter(each -> each.source().equals(source) && each.age() != null)
            .toList();
    if (cells.isEmpty()) {
      return;
    }
    ToDoubleFunction<Residual> age = FitCharts::age;
    double[] sampledYears = DoubleStream.of(column(cells, Residual::year)).distinct().toArray();
    double[] sampledAges = DoubleStream.of(column(cells, age)).distinct().toArray();
    Function<ToDoubleFunction<Residual>, double[]> overYears =
        value ->
            DoubleStream.of(sampledAges)
                .map(a -> where(cells, age, a).mapToDouble(value).average().orElseThrow())
                .toArray();
    Function<ToDoubleFunction<Residual>, double[]> meanAge =
        value ->
            DoubleStream.of(sampledYears)
                .map(
                    year ->
                        where(cells, Residual::year, year)
                            .mapToDouble(each -> age(each) * value.applyAsDouble(each))
                            .sum())
                .toArray();
    page.chart(
        new Chart(what + ": mean of the years", AGE, PROPORTION)
            .points("observed", sampledAges, overYears.apply(Residual::observed))
            .line("predicted", sampledAges, overYears.apply(Residual::predicted)));
    page.chart(
        new Chart(what + ": mean age", Axis.years(), Axis.of("Mean age", "years"))
            .points("observed", sampledYears, meanAge.apply(Residual::observed))
            .line("predicted", sampledYears, meanAge.apply(Residual::predicted)));
    page.chart(residualBubbles(what + ": residuals", cells));
    Chart byYear = new Chart(what + ": each year", AGE, PROPORTION);
    for (double year : sampledYears) {
      List<Residual> sample = where(cells, Residual::year, year).toList();
      byYear
          .panel(Numbers.format(year))
          .points("observed", column(sample, age), column(sample, Residual::observed))
          .line("predicted", column(sample, age), column(sample, Residual::predicted));
    }
    page.chart(byYear);
  }

  /**
   * Each curve from the year in which it starts, or a few spread over the years if it changes
   * often.
   */
  private void selectivity(IntFunction<double[]> byYear) {
    int[] changes =
        IntStream.range(0, model.years())
            .filter(year -> year == 0 || !Arrays.equals(byYear.apply(year), byYear.apply(year - 1)))
            .toArray();
    int shown = Math.min(MOST_CURVES, changes.length);
    Chart chart = new Chart("Selectivity", AGE, Axis.of("Selectivity", "").fromZero());
    for (int i = 0; i < shown; i++) {
      int year = changes[i * (changes.length - 1) / Math.max(1, shown - 1)];
      chart.line(
          (shown == changes.length ? "from " : "") + model.calendarYear(year),
          ages,
          byYear.apply(year).clone());
    }
    page.chart(chart);
  }

  private void catchability(IntToDoubleFunction byYear) {
    double[] values =
        IntStream.range(0, model.years())
            .mapToDouble(byYear)
            .map(value -> value > 0 && Double.isFinite(value) ? value : Double.NaN)
            .toArray();
    if (DoubleStream.of(values)
            .filter(Double::isFinite)
            .map(value -> Numbers.round(value, 9))
            .distinct()
            .count()
        > 1) {
      double[] years = Chart.sequence(model.calendarYear(0), model.years());
      page.chart(
          new Chart(
                  "Catchability",
                  Axis.years(),
                  Axis.of("Catchability", "per unit of effort").fromZero())
              .line("estimate", years, values)
              .points("estimate", years, values));
    }
  }

  static Chart residualBars(String what, List<Residual> totals) {
    double[] values = column(totals, Residual::standardised);
    return new Chart(what + ": residuals", Axis.years(), Axis.of("Standardised residual", ""))
        .bars("residual", column(totals, Residual::year), values)
        .caption(spread(values));
  }

  static Chart residualBubbles(String title, List<Residual> cells) {
    double[] values = column(cells, Residual::standardised);
    return new Chart(title, Axis.years(), AGE)
        .bubbles("residual", column(cells, Residual::year), column(cells, FitCharts::age), values)
        .caption(spread(values))
        .wide();
  }

  static int age(Residual cell) {
    return Objects.requireNonNull(cell.age());
  }

  private static Stream<Residual> where(
      List<Residual> all, ToDoubleFunction<Residual> key, double value) {
    return all.stream().filter(each -> key.applyAsDouble(each) == value);
  }

  static String spread(double[] values) {
    return "Root mean square: "
        + Numbers.format(Math.sqrt(Vectors.dot(values, values, values.length) / values.length), 2);
  }

  static double[] column(List<Residual> residuals, ToDoubleFunction<Residual> value) {
    return residuals.stream().mapToDouble(value).toArray();
  }
}
