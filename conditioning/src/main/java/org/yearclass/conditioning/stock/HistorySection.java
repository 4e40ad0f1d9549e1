package org.yearclass.conditioning.stock;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.model.Fishery;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.catchatage.model.SampleLikelihood;
import org.yearclass.assessment.catchatage.options.FleetOptions;
import org.yearclass.assessment.catchatage.options.SampleOptions;
import org.yearclass.assessment.catchatage.recruitment.StockedRecruits;
import org.yearclass.assessment.fitted.FittedFleet;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.StockData;

/** The data that were fitted, whole, as the tables from which an assessment in the loop goes on. */
final class HistorySection {
  private final Model model;
  private final StockData data;

  private final FittedStock estimated;

  private HistorySection(Model model, FittedStock fitted) {
    estimated = fitted;
    this.model = model;
    data = model.data();
  }

  /** A value by year and age, with NaN where there is none. */
  private interface Cells {
    double at(int year, int age);
  }

  /** Takes a catch-at-age model, which reads the data, and the model that was fitted to them. */
  static void write(Model model, FittedStock fitted, double stockingScale, Section history) {
    HistorySection section = new HistorySection(model, fitted);
    for (StockData.Fleet fleet : model.data().fleets()) {
      section.fleet(fleet, history.at("fleets." + fleet.name()));
    }
    for (StockData.Survey survey : model.data().surveys()) {
      section.survey(survey, history.at("surveys." + survey.name()));
    }
    section.biology(stockingScale, history);
    history.put("last_year", model.calendarYear(model.years() - 1));
  }

  /** The effective sample size that the fit gave a year; NaN without a sample. */
  static double sampleSize(StockData.Samples samples, SampleOptions options, int year) {
    return options.ageWeight()
        * Math.min(
            samples.sampleSize()[year],
            Objects.requireNonNullElse(options.maxSampleSize(), Double.POSITIVE_INFINITY));
  }

  /**
   * Landings are corrected for under-reporting, so that an assessment with default options sees all
   * of them.
   */
  private void fleet(StockData.Fleet fleet, Section section) {
    FleetOptions options = model.options().fleet(fleet.name());
    Fishery fishery = model.fisheries().get(data.fleets().indexOf(fleet));
    StockData.Samples landings = fleet.landings();
    boolean[] inWeight = landings.totalInWeight();
    IntToDoubleFunction reported = year -> model.inYear(options.reportedFraction(), year, 1);
    Section totals = years(section, "totals");
    column(
        totals,
        "landings",
        year -> landedWeight(fleet, fishery, year) / reported.applyAsDouble(year));
    column(
        totals,
        "numbers",
        year ->
            inWeight[year] ? Double.NaN : landings.total()[year] / reported.applyAsDouble(year));
    if (holdsAny(year -> inWeight[year] ? Double.NaN : landings.total()[year])) {
      column(
          totals,
          "in_numbers",
          year -> Double.isNaN(landings.total()[year]) ? Double.NaN : inWeight[year] ? 0 : 1);
    }
    sigma(totals, "sigma", fishery.landings());
    column(totals, "effort", year -> fleet.effort()[year]);
    column(
        totals,
        "effort_sigma",
        year -> fleet.effort()[year] > 0 ? fishery.nominalEffortSigma(year) : Double.NaN);
    ages(section, totals, landings, options.landings());
    table(section, "weight", (year, age) -> data.weight(landings.weight(), year, age));
    FittedFleet gear = estimated.fisheries().get(data.fleets().indexOf(fleet));
    if (IntStream.range(1, model.years())
        .anyMatch(year -> !Arrays.equals(gear.selectivityIn(year), gear.selectivityIn(0)))) {
      table(
          section,
          "selectivity",
          (year, age) -> SamplingSection.toHighestOfOne(gear.selectivityIn(year))[age]);
    }
    SampleLikelihood fitted = fishery.discards();
    if (fitted != null) {
      StockData.Samples discards = fleet.discards();
      column(totals, "discards", year -> releasedFish(fleet, options.release(), year));
      column(
          totals,
          "discarded_weight",
          year -> discards.totalInWeight()[year] ? discards.total()[year] : Double.NaN);
      sigma(totals, "discard_sigma", fitted);
      column(totals, "discard_sample_size", year -> discards.sampleSize()[year]);
      table(section, "discard_ages", (year, age) -> discards.ageProportions()[year][age]);
      known(section, "discard_weight", discards.weight());
    }
  }

  /** As reported; where only numbers were, those at the predicted mean weight of a landed fish. */
  private double landedWeight(StockData.Fleet fleet, Fishery fishery, int year) {
    double total = fleet.landings().total()[year];
    if (fleet.landings().totalInWeight()[year] || !(total > 0)) {
      return total;
    }
    return fleet.landedWeight()[year] > 0
        ? fleet.landedWeight()[year]
        : total * fishery.landedWeight(year) / fishery.landings().predictedTotal(year);
  }

  private void sigma(Section totals, String name, SampleLikelihood fitted) {
    column(totals, name, year -> fitted.hasTotal(year) ? fitted.nominalSigma(year) : Double.NaN);
  }

  /**
   * A stock counts released fish, alive or dead; a weight of them is converted at the predicted
   * mean weight.
   */
  private double releasedFish(
      StockData.Fleet fleet, FleetOptions.@Nullable Release release, int year) {
    SampleLikelihood fitted = model.fisheries().get(data.fleets().indexOf(fleet)).discards();
    if (release == null || fitted == null || !fitted.hasTotal(year)) {
      return Double.NaN;
    }
    double predictedFish =
        Arrays.stream(fitted.predicted(), model.cell(year, 0), model.cell(year + 1, 0)).sum();
    double fish =
        fleet.discards().total()[year]
            * (fleet.discards().totalInWeight()[year]
                ? predictedFish / fitted.predictedTotal(year)
                : 1);
    return release.deadOnly() ? fish / release.mortality() : fish;
  }

  private void survey(StockData.Survey survey, Section section) {
    SampleOptions options = model.options().survey(survey.name()).index();
    StockData.Samples index = survey.index();
    Section totals = years(section, "totals");
    column(totals, "index", year -> index.total()[year]);
    sigma(totals, "sigma", model.surveys().get(data.surveys().indexOf(survey)).index());
    ages(section, totals, index, options);
    known(section, "weight", index.weight());
    if (Double.isNaN(survey.time())) {
      section.put("follows_mean_numbers", true);
    } else if (survey.time() < 0) {
      section.put("time", survey.time());
    }
  }

  /**
   * A history counts fish, and scales each year's ages to a sum of 1. So proportions by weight are
   * turned to numbers, and any other sum goes into the sample size.
   */
  private void ages(
      Section section, Section totals, StockData.Samples samples, SampleOptions options) {
    column(
        totals,
        "sample_size",
        year ->
            sampleSize(samples, options, year)
                * DoubleStream.of(samples.ageProportions()[year]).filter(share -> share > 0).sum());
    table(
        section,
        "ages",
        (year, age) ->
            samples.ageProportions()[year][age]
                / (options.agesInWeight() ? data.weight(samples.weight(), year, age) : 1));
  }

  private void biology(double stockingScale, Section history) {
    StockData.Biology biology = data.biology();
    known(history, "natural_mortality", biology.naturalMortality());
    if (!Double.isNaN(data.known(biology.spawningOutput(), 0, 0))) {
      history.put(
          "eggs_per_weight", model.population().spawningOutput()[0] / model.spawningBiomass(0));
    }
    known(history, "stock_weight", biology.stockWeight());
    table(
        history,
        "spawning_weight",
        (year, age) -> data.weight(biology.spawningWeight(), year, age));
    known(history, "length", biology.length());
    known(history, "maturity", biology.maturity());
    if (!Double.isNaN(data.known(biology.lampreyMortality(), 0, 0))) {
      table(history, "lamprey_mortality", model.mortality()::lamprey);
    }
    if (model.recruitment().form() instanceof StockedRecruits) {
      column(years(history, "stocked"), "stocked", year -> stockingScale * data.stocked(year));
    }
  }

  private Section years(Section section, String key) {
    return section.at(key).put("year", Nodes.numbers(model.years(), model::calendarYear));
  }

  private boolean holdsAny(IntToDoubleFunction value) {
    return IntStream.range(0, model.years()).mapToDouble(value).anyMatch(Double::isFinite);
  }

  private void column(Section table, String name, IntToDoubleFunction value) {
    if (holdsAny(value)) {
      table.put(name, Nodes.numbers(model.years(), value));
    }
  }

  private void known(Section section, String key, double[][] values) {
    table(section, key, (year, age) -> data.known(values, year, age));
  }

  private void table(Section section, String key, Cells cells) {
    if (IntStream.range(0, model.ages()).anyMatch(age -> holdsAny(year -> cells.at(year, age)))) {
      Section table = years(section, key);
      IntStream.range(0, model.ages())
          .forEach(
              age ->
                  column(
                      table,
                      Integer.toString(data.ages().first() + age),
                      year -> cells.at(year, age)));
    }
  }
}
