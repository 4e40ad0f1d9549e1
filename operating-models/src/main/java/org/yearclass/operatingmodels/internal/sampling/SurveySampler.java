package org.yearclass.operatingmodels.internal.sampling;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.CellLayout;
import org.yearclass.core.DataKind;
import org.yearclass.core.Observations;
import org.yearclass.core.PortableMath;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.operatingmodels.Sizes;
import org.yearclass.operatingmodels.internal.fleets.Depletion;
import org.yearclass.operatingmodels.internal.noise.AgeNoise;
import org.yearclass.operatingmodels.internal.noise.ByReplicate;
import org.yearclass.operatingmodels.internal.noise.Lognormal;

/** One survey's index and ages. */
final class SurveySampler implements Sampler {
  private final Survey survey;
  private final Observations.Survey results;
  private final double[][] weighed;
  private final int firstYear;
  private final SurveySelection selection;
  private final Lognormal error;
  private final Lognormal steps;
  private final CompositionSampler ages;
  private final double[] selected;
  private final double[] takenByCell;
  private final double[] takenShare;
  private final double[] weightByCell;

  /** By sex; empty where its fish have the stock weights. */
  private final double[][] ownWeight;

  private final @Nullable AgeNoise ageErrors;
  private final double @Nullable [] power;
  private final @Nullable LengthSampler lengths;

  /** By age, the fish that are there, and the weight of those selected. */
  private final double[] present;

  private final double[] selectedWeight;
  private final double reference;
  private double walk = 1;

  SurveySampler(
      String name,
      Survey survey,
      SamplingDesign design,
      Observations data,
      int position,
      @Nullable RandomStreams random) {
    StockOutline stock = design.initial().outline();
    this.survey = survey;
    results = data.survey(position);
    weighed = data.surveyWeight(position);
    lengths =
        data.has(DataKind.LENGTHS)
            ? new LengthSampler(
                "survey lengths ",
                name,
                sex -> sex.survey(name),
                design,
                data.surveyLengths(position),
                random)
            : null;
    firstYear = stock.firstYear();
    selection = new SurveySelection(name, survey, design.sexes(), design.initial());
    ageErrors = design.errors(random, "survey by age " + name, survey.errors());
    RandomStreams unlessByAge = ageErrors == null ? random : null;
    error =
        design.error(
            unlessByAge, "survey index " + name, survey.sigma(), ByReplicate.SURVEYS + name);
    steps = design.error(random, "catchability walk of survey " + name, survey.stepSigma());
    ages =
        new CompositionSampler(
            unlessByAge,
            "survey ages " + name,
            survey.sampleSize(),
            survey.designEffect(),
            design.readings());
    selected = new double[stock.ages().stated().count()];
    takenByCell = new double[design.initial().cells()];
    takenShare = takenByCell.clone();
    weightByCell = takenByCell.clone();
    ownWeight =
        design.sexes().stream()
            .map(sex -> sex.surveyWeights().get(name))
            .map(own -> own == null ? new double[0] : own.values(stock.ages()))
            .toArray(double[][]::new);
    power = survey.power() == null ? null : survey.power().values(stock.ages());
    present = new double[selected.length];
    selectedWeight = new double[selected.length];
    FishedStock initial = new FishedStock(design.initial());
    initial.applyRecentFishing();
    reference = select(firstYear, initial, design.initialSizes());
    selection.drift(design.drift().start(name, stock, random));
  }

  @Override
  public void sample(int year, int row, SampledYear truth) {
    if (year > firstYear) {
      walk *= steps.next(year);
    }
    boolean isIdle = survey.proposed() || (!survey.continues() && year >= firstYear);
    boolean isReal = !Double.isNaN(results.index()[row]);
    if (isIdle
        || isReal
        || (year - firstYear) % survey.interval() != 0
        || Sampler.isListed(survey.missingYears(), year)) {
      return;
    }
    double abundance = select(year, truth.lived(), truth.sizes());
    results.index()[row] =
        survey.catchability()
            * walk
            * (ageErrors == null ? abundance : scale(ageErrors.in(year)))
            * Depletion.power(abundance, reference, -survey.hyperstability())
            * error.next(year);
    results.sampleSize()[row] = ages.sample(year, selected, results.ageProportions()[row]);
    if (survey.inWeight() && weighed.length > 0) {
      weigh(truth, weighed[row]);
    }
    if (lengths != null) {
      lengths.sample(year, row, truth, takenByCell, 0, Double.POSITIVE_INFINITY);
    }
  }

  /** Fills the selected fish by age at the time of the survey; returns their number or weight. */
  private double select(int year, LivedYear lived, List<Sizes> sizes) {
    StockState state = lived.state();
    CellLayout layout = state.layout();
    double[] survival = lived.survivalTo(survey.time());
    Arrays.fill(selected, 0);
    Arrays.fill(present, 0);
    Arrays.fill(selectedWeight, 0);
    selection.update(year, sizes);
    double[] share = selection.byCell();
    int oldest = selection.oldestRead();
    double abundance = 0;

    for (int area = 0; area < layout.areas(); area++) {
      for (int age = 0; selection.covers(area) && age < layout.ages(); age++) {
        int cell = layout.cell(area, age);
        int read = Math.min(age, oldest);
        double alive = survival[cell];
        double fish = share[cell] * state.numbers()[cell] * alive;
        double weight = weightOf(state, sizes, area, age);
        present[read] += state.numbers()[cell] * alive;
        selected[read] += fish;
        takenByCell[cell] = fish;
        selectedWeight[read] += fish * weight;
        abundance += survey.inWeight() ? fish * weight : fish;
      }
    }
    if (power == null) {
      return abundance;
    }
    for (int age = 0; age < present.length; age++) {
      present[age] =
          present[age] > 0
              ? PortableMath.exp((power[age] - 1) * PortableMath.log(present[age]))
              : 0;
    }
    return scale(present);
  }

  private double weightOf(StockState state, List<Sizes> sizes, int area, int age) {
    CellLayout layout = state.layout();
    int group = layout.growthGroup(area);
    double[] own = ownWeight[layout.sexOfGrowthGroup(group)];
    return own.length == 0
        ? state.stockWeight()[layout.cell(area, age)]
        : own[age] * sizes.get(group).weightMultiplier();
  }

  /**
   * Fills the mean weight of the fish last selected, by stated age. They may hold other shares of
   * the sexes, or of the ages in the plus group, than the stock does.
   */
  private void weigh(SampledYear truth, double[] byAge) {
    StockState state = truth.lived().state();
    CellLayout layout = state.layout();
    for (int cell = 0; cell < weightByCell.length; cell++) {
      weightByCell[cell] = weightOf(state, truth.sizes(), layout.area(cell), layout.age(cell));
      takenShare[cell] = takenByCell[cell] > 0 ? takenByCell[cell] / state.numbers()[cell] : 0;
    }
    Observer.mean(weightByCell, takenShare, state, byAge);
  }

  /** Multiplies the selected fish of each age; returns their number or weight. */
  private double scale(double[] factors) {
    for (int age = 0; age < selected.length; age++) {
      selected[age] *= factors[age];
      selectedWeight[age] *= factors[age];
    }
    return StatUtils.sum(survey.inWeight() ? selectedWeight : selected);
  }
}
