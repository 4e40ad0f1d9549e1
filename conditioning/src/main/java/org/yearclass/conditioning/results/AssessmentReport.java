package org.yearclass.conditioning.results;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.ModelFit;
import org.yearclass.assessment.fitted.Retrospective;
import org.yearclass.conditioning.setup.Estimates;
import org.yearclass.conditioning.setup.Rule;
import org.yearclass.conditioning.setup.Setup;
import org.yearclass.core.dynamics.ReferencePoints;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.pages.Axis;
import org.yearclass.files.pages.Chart;
import org.yearclass.files.pages.Page;
import org.yearclass.files.pages.PageTable;

/**
 * The page that shows an assessment: its advice, its estimates, and how far they can be trusted.
 */
final class AssessmentReport {
  private static final String PER_YEAR = "per year";
  private static final int MOST_YEARS_BY_FIVES = 50;

  private final AssessedStock assessed;
  private final Setup setup;
  private final FittedStock model;
  private final double[] years;
  private final Page page;

  AssessmentReport(AssessedStock assessed) {
    this.assessed = assessed;
    setup = assessed.setup();
    model = assessed.model();
    years = Chart.sequence(model.calendarYear(0), model.years());
    page = new Page(setup.name());
  }

  static String stateOfFit(ModelFit fit) {
    return String.format(
        Locale.ROOT,
        "%s: objective %.4f, largest gradient %s.",
        fit.converged() ? "Converged" : "NOT CONVERGED",
        fit.objective(),
        Numbers.format(fit.largestGradient(), 2));
  }

  /** A rule as it would be written in a file, without the keys that are unset. */
  static String asWritten(Rule rule) {
    return rule.written().entries().entrySet().stream()
        .filter(entry -> !entry.getValue().isNull())
        .map(
            entry ->
                entry.getKey()
                    + ": "
                    + (entry.getValue().isText()
                        ? entry.getValue().text()
                        : entry.getValue().toJson()))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  Page page() {
    page.paragraph(setup.describe() + ". " + stateOfFit(assessed.fit()));
    page.findings(assessed.warnings());
    status();
    advice();
    stock();
    mortality();
    if (model instanceof Model fitted) {
      new FitCharts(setup, fitted, page).add();
      RecruitmentCharts.addDeviations(setup, fitted, page);
    } else {
      new StateSpaceCharts(assessed.fit(), page).add();
    }
    retrospective();
    new HindcastResults(assessed.hindcast()).addTo(page);
    withoutSurveys();
    search();
    return page.trifles(assessed.warnings());
  }

  private void status() {
    StockStatus status = assessed.status();
    if (status == null) {
      return;
    }
    ReferencePoints points = status.points();
    page.heading("Stock status")
        .answer(status.inWords(Objects.requireNonNull(assessed.stockYaml())));
    Chart ssb = estimate("SSB against its reference points", "ssb");
    Chart f =
        estimate("Fishing mortality against its reference points", setup.fishingQuantity())
            .horizontalLine("F at 40% SPR", points.fishingAtSpr40());
    if (points.unfishedSsb() > 0 && !status.isUnbounded()) {
      ssb.horizontalLine("20% of unfished", status.limit());
    }
    if (status.hasMsy()) {
      ssb.horizontalLine("SSB at MSY", points.ssbAtMsy());
      f.horizontalLine("Fmsy", points.fishingAtMsy());
    }
    page.chart(
            ssb.caption(
                "Reference points take the last year's biology and selectivity, and have errors of their own that are not shown."))
        .chart(f.caption(setup.meaningOfF() + " SPR is the spawning potential ratio."));
    if (status.hasMsy()) {
      double[] x = relative("ssb", points.ssbAtMsy());
      double[] y = relative(setup.fishingQuantity(), points.fishingAtMsy());
      int last = x.length - 1;
      int[] dated = datedYears();
      Chart path =
          new Chart(
                  "The stock's path (Kobe plot)",
                  Axis.of("SSB / SSB at MSY", "").fromZero(),
                  Axis.of("F / Fmsy", "").fromZero())
              .line("earlier years", x, y)
              .descriptions(yearsAt(IntStream.range(0, x.length).toArray()))
              .points(
                  "earlier years",
                  IntStream.of(dated).mapToDouble(year -> x[year]).toArray(),
                  IntStream.of(dated).mapToDouble(year -> y[year]).toArray())
              .labels(yearsAt(dated))
              .points(
                  Integer.toString(status.year()), new double[] {x[last]}, new double[] {y[last]})
              .labels(List.of(Integer.toString(status.year())))
              .verticalLine("", 1)
              .horizontalLine("", 1);
      String caption =
          "Left of 1 the stock is below its level at MSY; above 1 it is fished harder than Fmsy.";
      if (status.limit() > points.ssbAtMsy()) {
        path.verticalLine("20% of unfished", status.limit() / points.ssbAtMsy());
        caption +=
            " The usual limit lies above SSB at MSY, so the stock is healthy only to the right of both.";
      }
      page.chart(path.caption(caption));
    }
    RecruitmentCharts.stockAndRecruits(setup, model).ifPresent(page::chart);
  }

  /** The first year and the round ones, which a path marks. The last has a mark of its own. */
  private int[] datedYears() {
    int step = model.years() > MOST_YEARS_BY_FIVES ? 10 : 5;
    return IntStream.range(0, model.years() - 1)
        .filter(year -> year == 0 || model.calendarYear(year) % step == 0)
        .toArray();
  }

  private List<String> yearsAt(int[] positions) {
    return IntStream.of(positions)
        .mapToObj(year -> Integer.toString(model.calendarYear(year)))
        .toList();
  }

  private double[] relative(String quantity, double reference) {
    return DoubleStream.of(assessed.estimates().of(quantity).values())
        .map(value -> value / reference)
        .toArray();
  }

  private void advice() {
    NextLimits limits = assessed.limits();
    if (limits == null) {
      return;
    }
    String unit = " (" + setup.weightUnit() + ")";
    page.heading("Limits for " + limits.year());
    page.paragraph(
        assessed.rule().inWords()
            + " "
            + setup.meaningOfF()
            + " In a file the rule is "
            + asWritten(assessed.rule())
            + ". Biomass on 1 January is projected at "
            + Numbers.format(limits.biomass(), 4)
            + unit
            + ", with recruits at the median of their curve.");
    page.paragraph(Reporting.inWords(setup, limits));
    PageTable table =
        new PageTable(
            "Landings allowed",
            List.of(
                "Fleet",
                "Limit, as reported" + unit,
                "With any unreported" + unit,
                "Effort expected to take it"));
    limits
        .fleets()
        .forEach(
            fleet -> table.row(fleet.fleet(), fleet.reported(), fleet.yield(), fleet.effort()));
    page.table(
        limits.fleets().size() > 1
            ? table.row("all", limits.reportedTotal(), limits.total(), Double.NaN)
            : table);
  }

  private Axis axis(String quantity) {
    return switch (quantity) {
      case "ssb" -> Axis.of("SSB", setup.weightUnit()).fromZero();
      case "biomass" -> Axis.of("Biomass", setup.weightUnit()).fromZero();
      case "recruits" -> Axis.of("Recruits", setup.countUnit()).fromZero();
      default -> Axis.of("F", PER_YEAR).fromZero();
    };
  }

  private static String title(String quantity) {
    return switch (quantity) {
      case "ssb" -> "Spawning stock biomass";
      case "biomass" -> "Biomass on 1 January";
      case "recruits" -> "Recruits";
      case "mean_f" -> "Mean fishing mortality";
      default -> "Highest fishing mortality over ages";
    };
  }

  private Chart estimate(String title, String quantity) {
    return withInterval(new Chart(title, Axis.years(), axis(quantity)), "estimate", quantity);
  }

  private Chart withInterval(Chart chart, String label, String quantity) {
    Estimates.Series series = assessed.estimates().of(quantity);
    if (assessed.fit().uncertainty().isKnown()) {
      chart.band(label, years, series.lower(), series.upper());
    }
    return chart.line(label, years, series.values());
  }

  private void stock() {
    page.heading("The stock")
        .paragraph(
            "Bands are lognormal 95% intervals from the Hessian. They take the model and its fixed values as true.");
    for (String quantity : List.of("ssb", "recruits", "f", "biomass")) {
      page.chart(estimate(title(quantity), quantity));
    }
  }

  private void mortality() {
    Map<String, String> sources = new LinkedHashMap<>(Map.of("mean_m", "natural"));
    if (DoubleStream.of(assessed.estimates().of("mean_lamprey").values()).sum() > 0) {
      sources.put("mean_lamprey", "lamprey");
    }
    model
        .fisheries()
        .forEach(fishery -> sources.put(Estimates.meanFishing(fishery), fishery.name()));
    Axis rate = Axis.of("Mortality", PER_YEAR).fromZero();
    Chart stacked = new Chart("Total mortality by source", Axis.years(), rate);
    Chart apart = new Chart("Each source, with its interval", Axis.years(), rate);
    sources.forEach(
        (quantity, label) -> {
          stacked.stackedArea(label, years, assessed.estimates().of(quantity).values());
          withInterval(apart, label, quantity);
        });
    page.heading("Mortality")
        .paragraph(
            "Instantaneous rates, averaged over "
                + setup.meanAges().describe(model.data().ages())
                + ".")
        .chart(stacked)
        .chart(apart);
  }

  private void retrospective() {
    List<ModelFit> peels = assessed.retrospective().peels();
    if (peels.isEmpty()) {
      return;
    }
    page.heading("Retrospective")
        .paragraph(
            "The model refitted without its last 1 to "
                + peels.size()
                + " years. Mohn's rho is the mean relative difference between a refit's last year and the full fit; above 0, the estimates were later revised down.");
    Map<String, ModelFit> named = new LinkedHashMap<>();
    peels.forEach(peel -> named.put("to " + model.calendarYear(peel.model().years() - 1), peel));
    Estimates.compared(setup.meanAges())
        .forEach(
            (name, quantity) ->
                page.chart(
                    beside(name, quantity, "all years", named)
                        .caption(
                            "Mohn's rho: "
                                + Numbers.format(assessed.retrospective().mohnsRho(quantity), 2))));
  }

  private void withoutSurveys() {
    Map<String, ModelFit> named = new LinkedHashMap<>();
    assessed.withoutSurveys().forEach((survey, fit) -> named.put("without " + survey, fit));
    if (!named.isEmpty()) {
      page.heading("Leaving out each survey")
          .paragraph(
              "A line that leaves the band shows a survey on which the estimates lean."
                  + (named.values().stream().allMatch(ModelFit::converged)
                      ? ""
                      : " Fits that did not converge are not drawn."));
      Estimates.compared(setup.meanAges())
          .forEach((name, quantity) -> page.chart(beside(name, quantity, "all surveys", named)));
    }
  }

  /** The estimates of a quantity, beside those of other fits. */
  private Chart beside(
      String name, Retrospective.Yearly quantity, String own, Map<String, ModelFit> others) {
    Chart chart = withInterval(new Chart(title(name), Axis.years(), axis(name)), own, name);
    others.forEach(
        (label, fit) -> {
          if (fit.converged()) {
            chart.line(
                label,
                Arrays.copyOf(years, fit.model().years()),
                IntStream.range(0, fit.model().years())
                    .mapToDouble(year -> quantity.in(fit.model(), year))
                    .toArray());
          }
        });
    return chart;
  }

  private void search() {
    page.heading("The fit");
    PageTable components =
        new PageTable(
            "Terms of the objective (negative log likelihoods and penalties)",
            List.of("Term", "Value"));
    assessed.fit().components().forEach(components::row);
    page.table(components);
    if (!assessed.jitters().isEmpty()) {
      PageTable starts =
          new PageTable(
              "Refits from starts jittered by an SD of "
                  + Numbers.format(BestFit.JITTER_SIGMA)
                  + " on the log scale",
              List.of(
                  "Converged",
                  "Objective above the fit's",
                  "Final SSB (" + setup.weightUnit() + ")"));
      for (ModelFit.Jitter jitter : assessed.jitters()) {
        double above = Math.rint(1e4 * (jitter.objective() - assessed.fit().objective())) / 1e4;
        starts.row(jitter.converged() ? "yes" : "no", above + 0.0, jitter.finalSsb());
      }
      page.table(starts);
    }
    if (assessed.stockYaml() != null && !assessed.assumptions().isEmpty()) {
      page.heading("What stock.yaml assumes");
      assessed.assumptions().forEach(page::note);
    }
  }
}
