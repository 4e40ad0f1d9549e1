package org.yearclass.conditioning.stock;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.catchatage.options.FleetOptions;
import org.yearclass.assessment.fitted.FittedFleet;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.ModelFit;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.refits.Forecast;
import org.yearclass.assessment.statespace.model.StateSpaceModel;
import org.yearclass.conditioning.setup.AgeAverage;
import org.yearclass.conditioning.setup.Estimates;
import org.yearclass.conditioning.setup.Setup;
import org.yearclass.core.ByAge;
import org.yearclass.core.Estimate;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.Units;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.YamlText;
import org.yearclass.operatingmodels.stock.PastEstimates;
import org.yearclass.operatingmodels.stock.Stock;

/** The operating model that a fit implies, from 1 January of the year after its data. */
public final class StockFile {
  private static final double HIGHEST_INITIAL_F = 5;

  private final Setup setup;
  private final FittedStock model;
  private final StockData data;
  private final StockOutline outline;
  private final Forecast forecast;
  private final RecruitmentSection recruitment;
  private final @Nullable StateSpaceSections stateSpace;
  private final List<String> notes = new ArrayList<>();
  private final Node document;

  /**
   * Derives the file from a fit that has standard errors.
   *
   * @param caveats the findings that every use of the stock is to repeat
   * @param startsAtFit whether assessments in the loop are to start at the fit's estimates
   * @throws org.yearclass.files.input.InputException if the fit's uncertainty cannot be carried
   */
  public StockFile(
      Setup setup, ModelFit fit, Estimates estimates, List<Finding> caveats, boolean startsAtFit) {
    this.setup = setup;
    model = fit.model();
    data = model.data();
    outline = outline();
    forecast = new Forecast(model, outline, Set.of(), model.years(), null, null);
    recruitment = new RecruitmentSection(model);
    notes.addAll(recruitment.notes());
    stateSpace = model instanceof StateSpaceModel fitted ? new StateSpaceSections(fitted) : null;
    Section stock = population();
    if (model instanceof Model fitted) {
      SamplingSection.write(fitted, stock.at("sampling"));
    }
    double[] unseen = stateSpace == null ? new double[model.ages()] : stateSpace.survivalSigmas();
    unseen[0] = recruitment.sigma();
    for (int fleet = 0; fleet < data.fleets().size(); fleet++) {
      stock
          .at("sampling.fleets." + data.fleets().get(fleet).name())
          .put("reports_effort", state().catchability()[fleet] > 0);
    }
    notes.addAll(
        UncertaintySection.write(
            fit,
            unused -> population().estimates(),
            unseen,
            recruitment.leastViable(unfishedOutputPerRecruit()),
            stock));
    stock.put(FittedValues.KEY, FittedValues.of(stock.toNode()));
    // A stock carries the data, and the options, of the default engine too.
    Model catchAtAge =
        model instanceof Model fitted ? fitted : new Model(data, setup.options(), model.years());
    catchAtAge.evaluate();
    stock.put(
        StockBinding.ASSESSMENT_MODEL, ModelSection.of(catchAtAge, recruitment.stockingScale()));
    if (stateSpace != null) {
      stock.put(StockBinding.STATE_SPACE_MODEL, stateSpace.options());
      notes.addAll(stateSpace.notes());
    }
    HistorySection.write(catchAtAge, model, recruitment.stockingScale(), stock.at("history"));
    past(estimates, stock.at("past"));
    Node written = Caveats.added(stock.toNode(), caveats);
    String engine =
        stateSpace == null ? StockBinding.ASSESSMENT_MODEL : StockBinding.STATE_SPACE_MODEL;
    document = startsAtFit ? written.with(engine + ".start", Nodes.numbers(fit.point())) : written;
  }

  private void past(Estimates estimates, Section table) {
    table.put("year", Nodes.numbers(model.years(), model::calendarYear));
    for (String quantity : PastEstimates.QUANTITIES) {
      Estimates.Series series = estimates.of(quantity);
      table.put(quantity, series.values());
      if (!quantity.equals("yield") && DoubleStream.of(series.upper()).allMatch(Double::isFinite)) {
        table.put(quantity + "_lower", series.lower()).put(quantity + "_upper", series.upper());
      }
    }
    IntStream.range(0, model.ages())
        .forEach(
            age ->
                table.put(
                    Integer.toString(data.ages().first() + age),
                    Nodes.numbers(model.years(), year -> model.fishingMortality(year, age))));
  }

  private double unfishedOutputPerRecruit() {
    return new PerRecruit(state()).under(new double[data.fleets().size()]).spawners().output();
  }

  /** The calendar year in which it starts. */
  public int firstYear() {
    return outline.firstYear();
  }

  /** What was assumed in order to carry the fit forward. */
  public List<String> notes() {
    return notes;
  }

  /** The file's text. */
  public String yaml() {
    List<String> header = new ArrayList<>();
    header.add(
        "The operating model fitted to "
            + setup.name().replaceAll("\\s+", " ")
            + ". It starts on 1 January "
            + firstYear()
            + ".");
    header.add(
        "Biology and selectivity are those of the last year, and lamprey mortality is the mean of the last three.");
    if (setup.units() == null) {
      header.add(
          "The input states no units. Its numbers are kept, on the convention of thousands of fish and kg, which makes biomass tonnes.");
    }
    header.addAll(notes);
    return header.stream().map(line -> "# " + line + "\n").collect(Collectors.joining())
        + YamlText.of(document);
  }

  private StockOutline outline() {
    double[] shares = shares();
    List<StockOutline.Fleet> fleets =
        IntStream.range(0, shares.length)
            .mapToObj(
                i ->
                    new StockOutline.Fleet(
                        data.fleets().get(i).name(),
                        shares[i] >= 0 ? shares[i] : 0,
                        shares[i] >= 0,
                        0,
                        0))
            .toList();
    return StockOutline.builder(data.ages(), ByAge.of(model.naturalMortality(0, 0)))
        .units(
            Objects.requireNonNullElse(setup.units(), new Units(Units.Weight.T, Units.Length.MM)))
        .years(model.calendarYear(model.years()), 1, model.years())
        .spawning(
            data.spawning().time(), data.spawning().femaleFraction(), model.recruitment().lag())
        .lengths(data.known(data.biology().length(), 0, 0) > 0, null)
        .fleets(fleets)
        .build();
  }

  /**
   * The shares given, or else those of the recent landed weight; a bycatch fleet keeps its mark.
   */
  private double[] shares() {
    double[] shares = new double[data.fleets().size()];
    for (int fleet = 0; fleet < shares.length; fleet++) {
      FittedFleet fishery = model.fisheries().get(fleet);
      double recent =
          IntStream.range(Math.max(0, model.years() - 3), model.years())
              .mapToDouble(year -> fishery.landedWeight(year))
              .sum();
      shares[fleet] = setup.shares().getOrDefault(fishery.name(), recent);
    }
    boolean closed = DoubleStream.of(shares).noneMatch(share -> share > 0);
    double[] amounts = DoubleStream.of(shares).map(share -> closed ? share + 1 : share).toArray();
    double sum = DoubleStream.of(amounts).filter(share -> share >= 0).sum();
    return DoubleStream.of(amounts).map(share -> share / sum).toArray();
  }

  private StockState state() {
    Estimate estimate = new Estimate();
    forecast.fill(firstYear(), estimate);
    return estimate.state();
  }

  /** Everything that depends on the parameters, as the model now holds them. */
  private Section population() {
    StockState state = state();
    Section stock = new Section().put("format", Documents.FORMAT).put("first_year", firstYear());
    if (setup.units() == null) {
      stock.put("numbers_in", Nodes.word(Stock.Count.THOUSANDS));
    }
    stock
        .at("units")
        .put("weight", Nodes.word(outline.units().weight()))
        .put("length", Nodes.word(outline.units().length()));
    stock.at("ages").put("first", data.ages().first()).put("last", data.ages().last());
    AgeAverage mean = setup.meanAges();
    if (setup.fIsMean()) {
      stock
          .at("f_ages")
          .put("first", data.ages().first() + mean.from())
          .put("last", data.ages().first() + mean.to());
    }
    if (setup.options().mortality().young() == null) {
      stock.estimateLevel("natural_mortality", state.naturalMortality());
    } else {
      stock.estimate("natural_mortality", state.naturalMortality());
    }
    Section growth =
        stock
            .at("growth")
            .put("type", "fixed")
            .put("weight", state.stockWeight())
            .put("spawning_weight", state.spawningWeight());
    if (outline.hasLengths()) {
      growth.put("length", state.length());
    }
    stock.at("maturity").put("type", "at_age").put("values", state.maturity());
    stock
        .at("spawning")
        .put("time", outline.spawningTime())
        .put("female_fraction", outline.femaleFraction());
    int last = model.years() - 1;
    if (!Double.isNaN(data.known(data.biology().spawningOutput(), last, 0))) {
      stock.put(
          "spawning.fecundity.per_weight",
          model.spawningOutput(last) / model.spawningBiomass(last));
    }
    recruitment.write(stock);
    if (DoubleStream.of(state.lampreyMortality()).sum() > 0) {
      stock.at("lamprey").put("type", "constant").put("mortality", state.lampreyMortality());
    }
    for (int fleet = 0; fleet < state.fleets(); fleet++) {
      fleet(fleet, state, stock.at("fleets." + outline.fleets().get(fleet).name()));
    }
    int lag = recruitment.lag();
    stock
        .at("initial")
        .estimate("numbers", state.numbers())
        .estimate(
            "past_ssb",
            IntStream.range(0, lag)
                .mapToDouble(i -> model.spawningBiomass(Math.max(0, model.years() - lag + i)))
                .toArray())
        .put(
            "f",
            Math.min(
                HIGHEST_INITIAL_F,
                setup.fIsMean()
                    ? mean.of(model, last, age -> model.fishingMortality(last, age))
                    : model.highestFishingMortality(last)));
    if (stateSpace != null) {
      stateSpace.write(stock);
    } else {
      SamplingSection.writeGear((Model) model, stock.at("sampling"));
    }
    return stock;
  }

  private void fleet(int fleet, StockState state, Section section) {
    FittedFleet fishery = model.fisheries().get(fleet);
    int last = model.years() - 1;
    double catchability = state.catchability()[fleet];
    if (outline.fleets().get(fleet).managed()) {
      section.put("share", outline.fleets().get(fleet).share());
    } else {
      section.estimate(
          "effort", state.recentFishingMortality()[fleet] / (catchability > 0 ? catchability : 1));
    }
    section
        .put("selectivity.type", "at_age")
        .estimate(
            "selectivity.values", SamplingSection.toHighestOfOne(fishery.selectivityIn(last)));
    section.put("weight", state.catchWeight(fleet));
    FleetOptions.Release release = setup.options().fleet(fishery.name()).release();
    if (release != null) {
      section
          .put(
              "retention", Nodes.numbers(model.ages(), age -> fishery.landedShare(last, age, null)))
          .put("release_mortality", release.mortality());
    }
    if (catchability > 0) {
      section.estimate("catchability", catchability);
    }
  }
}
