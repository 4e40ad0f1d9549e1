package org.yearclass.conditioning.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.fitted.FittedRecruitment;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.Residual;
import org.yearclass.conditioning.setup.Setup;
import org.yearclass.core.PortableMath;
import org.yearclass.files.pages.Axis;
import org.yearclass.files.pages.Chart;
import org.yearclass.files.pages.Page;

/** A fit's recruits, against their parents and against their curve. */
final class RecruitmentCharts {
  private static final int CURVE_POINTS = 60;

  private RecruitmentCharts() {}

  /**
   * Each year class whose parents lie within the data, with the fitted curve unless the recruits
   * are stocked.
   */
  static Optional<Chart> stockAndRecruits(Setup setup, FittedStock model) {
    FittedRecruitment recruitment = model.recruitment();
    int lag = recruitment.lag();
    if (lag >= model.years()) {
      return Optional.empty();
    }
    double[] parents =
        IntStream.range(0, model.years() - lag).mapToDouble(model::spawningOutput).toArray();
    double[] recruits = IntStream.range(lag, model.years()).mapToDouble(model::recruits).toArray();
    boolean eggs = !Double.isNaN(model.data().known(model.data().biology().spawningOutput(), 0, 0));
    Axis spawners = eggs ? Axis.of("Spawning output", "eggs") : Axis.of("SSB", setup.weightUnit());
    Chart chart =
        new Chart("Stock and recruits", spawners.fromZero(), count(setup))
            .points("estimate", parents, recruits);
    if (recruitment.shape() == FittedRecruitment.Shape.STOCKED) {
      return Optional.of(
          chart.caption(
              "The fit takes its recruits to follow the stocking, and not the spawners."));
    }
    double most = StatUtils.max(parents);
    double[] grid =
        IntStream.rangeClosed(1, CURVE_POINTS).mapToDouble(i -> most * i / CURVE_POINTS).toArray();
    chart.line(
        "median",
        grid,
        DoubleStream.of(grid)
            .map(output -> PortableMath.exp(recruitment.logRecruits(output, 0)))
            .toArray());
    return Optional.of(
        recruitment.shape() != FittedRecruitment.Shape.CONSTANT
            ? chart
            : chart.caption("The fit's recruits do not depend on spawners."));
  }

  private static Axis count(Setup setup) {
    return Axis.of("Recruits", setup.countUnit()).fromZero();
  }

  static void addDeviations(Setup setup, Model model, Page page) {
    List<Residual> fitted =
        model.residuals().stream()
            .filter(each -> each.source().equals(model.recruitment().name()))
            .toList();
    if (fitted.isEmpty()) {
      return;
    }
    double[] years = FitCharts.column(fitted, Residual::year);
    double[] deviations =
        FitCharts.column(fitted, each -> PortableMath.log(each.observed() / each.predicted()));
    page.subheading("Recruits about their curve")
        .chart(
            new Chart("Recruits and their median", Axis.years(), count(setup))
                .points("estimate", years, FitCharts.column(fitted, Residual::observed))
                .line("median", years, FitCharts.column(fitted, Residual::predicted)))
        .chart(
            new Chart(
                    "Deviations from the curve", Axis.years(), Axis.of("ln(recruits / median)", ""))
                .bars("deviation", years, deviations)
                .caption(FitCharts.spread(deviations)));
  }
}
