package org.yearclass.conditioning.results;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.ModelFit;
import org.yearclass.assessment.fitted.Residual;
import org.yearclass.assessment.statespace.model.Source;
import org.yearclass.assessment.statespace.model.StateSpaceModel;
import org.yearclass.files.pages.Axis;
import org.yearclass.files.pages.Chart;
import org.yearclass.files.pages.Page;

/**
 * For a state-space fit: each source of data beside its predictions, and the residuals of the data
 * and of the processes.
 */
final class StateSpaceCharts {
  private final ModelFit fit;
  private final Page page;

  StateSpaceCharts(ModelFit fit, Page page) {
    this.fit = fit;
    this.page = page;
  }

  void add() {
    Map<String, List<Residual>> bySource =
        fit.residuals().stream()
            .collect(
                Collectors.groupingBy(Residual::source, LinkedHashMap::new, Collectors.toList()));
    List<Residual> numbers = Objects.requireNonNull(bySource.remove(StateSpaceModel.NUMBERS));
    List<Residual> fishing = Objects.requireNonNull(bySource.remove(StateSpaceModel.FISHING));
    page.heading("Fits to the data")
        .paragraph(
            "Residuals are one step ahead: each compares an observation with its prediction from all earlier ones. If the model is right, they are independent and standard normal. Filled circles are observations above their predictions. The first few have none, since nothing came before them.");
    bySource.forEach(
        (source, residuals) -> {
          page.subheading(
              source.equals(Source.CATCH) ? "Catch" : source.replace("surveys.", "Survey "));
          observations(residuals.stream().filter(each -> each.age() != null).toList());
          totals(residuals.stream().filter(each -> each.age() == null).toList());
        });
    page.heading("The processes")
        .paragraph(
            "These residuals are the standardised steps of one random draw of all the states, and so are also independent and standard normal if the model is right.");
    bubbles("Recruitment and survival: residuals", numbers);
    bubbles("Fishing mortality: residuals", fishing);
    FittedStock model = fit.model();
    Chart byAge =
        new Chart("Fishing mortality by age", Axis.years(), Axis.of("F", "per year").fromZero())
            .wide();
    double[] years = Chart.sequence(model.calendarYear(0), model.years());
    for (int age = 0; age < model.ages(); age++) {
      int own = age;
      double[] f = new double[years.length];
      Arrays.setAll(f, year -> model.fishingMortality(year, own));
      byAge.line("age " + (model.data().ages().first() + age), years, f);
    }
    page.chart(byAge);
  }

  /** Ages differ by orders of magnitude, so each is drawn over its own mean. */
  private void observations(List<Residual> cells) {
    if (cells.isEmpty()) {
      return;
    }
    Chart chart =
        new Chart("Each age", Axis.years(), Axis.of("Relative", "").fromZero())
            .caption("Each age is drawn over its own mean.");
    cells.stream()
        .collect(Collectors.groupingBy(FitCharts::age, TreeMap::new, Collectors.toList()))
        .forEach(
            (age, own) -> {
              double mean = StatUtils.mean(FitCharts.column(own, Residual::observed));
              double[] years = FitCharts.column(own, Residual::year);
              chart
                  .panel("age " + age)
                  .points("observed", years, FitCharts.column(own, each -> each.observed() / mean))
                  .line("fitted", years, FitCharts.column(own, each -> each.predicted() / mean));
            });
    page.chart(chart);
    bubbles("Residuals", cells);
  }

  private void totals(List<Residual> totals) {
    if (!totals.isEmpty()) {
      double[] years = FitCharts.column(totals, Residual::year);
      page.chart(
          new Chart("Total", Axis.years(), Axis.of("Total", "").fromZero())
              .points("observed", years, FitCharts.column(totals, Residual::observed))
              .line("fitted", years, FitCharts.column(totals, Residual::predicted)));
      page.chart(FitCharts.residualBars("Total", known(totals)));
    }
  }

  private static List<Residual> known(List<Residual> all) {
    return all.stream().filter(each -> Double.isFinite(each.standardised())).toList();
  }

  private void bubbles(String title, List<Residual> all) {
    page.chart(FitCharts.residualBubbles(title, known(all)));
  }
}
