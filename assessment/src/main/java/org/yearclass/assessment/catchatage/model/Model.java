package org.yearclass.assessment.catchatage.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.objective.Estimable;
import org.yearclass.assessment.catchatage.objective.ModelFrame;
import org.yearclass.assessment.catchatage.objective.Parameters;
import org.yearclass.assessment.catchatage.objective.Stage;
import org.yearclass.assessment.catchatage.objective.Term;
import org.yearclass.assessment.catchatage.options.AsapTerms;
import org.yearclass.assessment.catchatage.options.ModelOptions;
import org.yearclass.assessment.catchatage.options.SampleOptions;
import org.yearclass.assessment.catchatage.selectivity.AutoForm;
import org.yearclass.assessment.catchatage.selectivity.Gear;
import org.yearclass.assessment.catchatage.selectivity.KnownKind;
import org.yearclass.assessment.catchatage.selectivity.SelectivityCurve;
import org.yearclass.assessment.catchatage.selectivity.SelectivityForm;
import org.yearclass.assessment.catchatage.selectivity.SharedCurves;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.KnownAreas;
import org.yearclass.assessment.fitted.Residual;
import org.yearclass.assessment.fitted.SizeOfStock;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.fitted.Traces;
import org.yearclass.core.ByYear;
import org.yearclass.core.PortableMath;

/**
 * A statistical catch-at-age model of one data set: its parameters, its objective and the exact
 * gradient. Years and ages in its methods count from 0. It can gain years, and neither that nor an
 * evaluation allocates.
 */
public final class Model implements ModelFrame, FittedStock {
  private final StockData data;
  private final ModelOptions options;
  private final int ages;
  private final Parameters parameters = new Parameters();
  private final List<Stage> curves = new ArrayList<>();
  private final SharedCurves sharedCurves = new SharedCurves();
  private final List<Term> terms = new ArrayList<>();
  private final List<Fishery> fisheries = new ArrayList<>();
  private final List<SurveyIndex> surveys = new ArrayList<>();
  private final int sigmaScaleSlot;
  private final FishCells fishCells;
  private final NaturalMortality mortality;
  private final Population population;
  private final RecruitDeviations recruitment;
  private final StartingValues startingValues;
  private int years;

  /**
   * Builds the model of the first years of the data, at its starting values.
   *
   * @throws org.yearclass.core.InvalidParameterException if the options do not suit the data
   */
  @SuppressWarnings("NullAway") // Each part reads only those of the model that precede it.
  public Model(StockData data, ModelOptions options, int years) {
    this.data = data;
    this.options = options;
    ages = data.ages().count();
    options.check(
        data.ages(),
        data.known(data.biology().length(), 0, ages - 1) > 0,
        data.fleets().stream().map(StockData.Fleet::name).toList(),
        data.surveys().stream().map(StockData.Survey::name).toList());
    Estimable scale = options.sigmaScale();
    sigmaScaleSlot = scale == null ? Parameters.ZERO : parameters.add("sigma_scale", scale, 1);
    terms.add(parameters.priors());
    fishCells = new FishCells(this);
    mortality = new NaturalMortality(this);
    population = new Population(this);
    terms.add(new InitialDecline(this));
    recruitment = add(new RecruitDeviations(this));
    int setUp = Math.min(years, data.setUpYears());
    double guessAtF = StartingValues.fishingMortality(data) / new Traces(data, setUp).fleets();
    for (StockData.Fleet fleet : data.fleets()) {
      Fishery fishery = new Fishery(this, fleet, guessAtF);
      fisheries.add(fishery);
      sharedCurves.fleets().put(fleet.name(), fishery.selectivity());
    }
    for (StockData.Survey survey : data.surveys()) {
      surveys.add(add(new SurveyIndex(this, survey, options.survey(survey.name()))));
    }
    startingValues = new StartingValues(this);
    if (setUp < years) {
      addYears(setUp);
      startingValues.guessAll();
      parameters.settlePriors();
    }
    addYears(years);
    int perYear = Math.max(1 + fisheries.size(), parameters.size() / Math.max(1, years));
    parameters.reserve(parameters.size() + perYear * (data.capacity() - years));
    startingValues.guessAll();
    AsapTerms asap = options.asap();
    if (asap != null) {
      addAsapTerms(asap);
    }
  }

  private void addAsapTerms(AsapTerms asap) {
    terms.add(new CentredRecruits(this, asap.recruitsDeviate(), asap.logExpectedWeight()));
    terms.add(new FishingCeiling(this, asap.highestF()));
    AsapTerms.FirstNumbers first = asap.firstNumbers();
    if (first != null) {
      terms.add(
          new FirstYearNumbers(
              this,
              first.expected() == null ? null : first.expected().values(data.ages()),
              first.sigma(),
              first.weight()));
    }
  }

  /** Takes in the data up to a number of years, with starting values for the new parameters. */
  public void extendTo(int newYears) {
    while (years < newYears) {
      addYears(years + 1);
      startingValues.guessLastYear();
    }
  }

  private void addYears(int newYears) {
    while (years < newYears) {
      int year = years++;
      mortality.addYear(year);
      population.addYear(year);
      recruitment.addYear(year);
      for (int i = 0; i < fisheries.size(); i++) {
        fisheries.get(i).addYear(year);
      }
      for (int i = 0; i < surveys.size(); i++) {
        surveys.get(i).addYear(year);
      }
    }
  }

  /** Computes the population from the parameters, and zeroes all adjoints. */
  public void forward() {
    parameters.clearAdjoints();
    for (int i = 0; i < curves.size(); i++) {
      curves.get(i).forward();
    }
    mortality.forward();
    FirstYearSplit split = population.split();
    if (split != null) {
      split.noteNatural(population.totalMortality());
    }
    for (int i = 0; i < fisheries.size(); i++) {
      fisheries.get(i).forward();
    }
    population.forward();
    recruitment.forward();
  }

  /** Predicts the data, and returns the objective without its gradient. */
  double predict() {
    forward();
    double objective = 0;
    for (int i = 0; i < terms.size(); i++) {
      objective += terms.get(i).evaluate();
    }
    return objective;
  }

  /** Returns the objective, and leaves its gradient in {@link Parameters#gradient}. */
  public double evaluate() {
    double objective = predict();
    reverse();
    return objective;
  }

  /** Leaves the gradient of the {@link SizeOfStock} there instead. */
  public void differentiateSize() {
    forward();
    double perOutput = PortableMath.exp(-SizeOfStock.of(this));
    for (int year = 0; year < years; year++) {
      population.spawningOutputAdjoint()[year] = SizeOfStock.counts(data, year) ? perOutput : 0;
    }
    reverse();
  }

  private void reverse() {
    recruitment.reverse();
    population.reverse();
    for (int i = 0; i < fisheries.size(); i++) {
      fisheries.get(i).reverse();
    }
    FirstYearSplit split = population.split();
    if (split != null) {
      split.reverseNatural(population.totalMortalityAdjoint());
    }
    mortality.reverse();
    for (int i = curves.size() - 1; i >= 0; i--) {
      curves.get(i).reverse();
    }
  }

  /** The terms of the objective that are not zero, with age compositions apart from totals. */
  public Map<String, Double> components() {
    forward();
    Map<String, Double> components = new LinkedHashMap<>();
    for (Term term : terms) {
      double value = term.evaluate();
      double ofAges = term instanceof SampleTerm samples ? samples.likelihood.ofAges() : 0;
      components.merge(term.name(), value - ofAges, Double::sum);
      components.merge(term.name() + ".ages", ofAges, Double::sum);
    }
    components.values().removeIf(value -> value == 0);
    return components;
  }

  /** The residuals of every term. */
  public List<Residual> residuals() {
    evaluate();
    List<Residual> residuals = new ArrayList<>();
    terms.forEach(term -> term.addResiduals(residuals));
    return residuals;
  }

  @Override
  public <T extends Term> T add(T term) {
    terms.add(term);
    return term;
  }

  @Override
  public <T extends Stage> T addCurve(T curve) {
    curves.add(curve);
    return curve;
  }

  /** Builds the selectivity of a fleet or a survey, whose options lie at a key. */
  SelectivityCurve selectivity(
      SelectivityForm form,
      String key,
      StockData.Samples samples,
      SampleOptions sampled,
      KnownAreas.@Nullable Gear known) {
    Gear gear =
        new Gear(
            this,
            sharedCurves,
            key + ".selectivity",
            samples,
            sampled.from(data.ages()),
            sampled.to(data.ages()));
    KnownAreas areas = data.areas();
    return known != null && areas != null && known.isTold() && form instanceof AutoForm
        ? KnownKind.build(gear, known, areas)
        : form.build(gear);
  }

  /** A new array with a cell for each age in every year that the model can hold, and one more. */
  public double[] newCells() {
    return new double[(data.capacity() + 1) * ages];
  }

  /** The position of a year and an age in a flat array. */
  public int cell(int year, int age) {
    return year * ages + age;
  }

  /** The number of cells in use. */
  public int cells() {
    return years * ages;
  }

  @Override
  public int calendarYear(int year) {
    return data.firstYear() + year;
  }

  /** An option's value in a year, or a default where the option was not given. */
  public double inYear(@Nullable ByYear option, int year, double otherwise) {
    return option == null ? otherwise : option.at(calendarYear(year), data.firstYear());
  }

  @Override
  public double numbers(int year, int age) {
    return fishCells.merges()
        ? fishCells.sum(population.numbers(), year, age)
        : population.numbers()[cell(year, age)];
  }

  @Override
  public double numbersInCell(int year, int cell) {
    return population.numbers()[fishCells.at(year, cell)];
  }

  @Override
  public double mortalityInCell(int year, int cell) {
    return population.totalMortality()[fishCells.at(year, cell)];
  }

  FishCells fishCells() {
    return fishCells;
  }

  @Override
  public double totalMortality(int year, int age) {
    return population.totalMortality(year, age);
  }

  @Override
  public double fishingMortality(int year, int age) {
    double sum = 0;
    for (int i = 0; i < fisheries.size(); i++) {
      sum += fisheries.get(i).mortality(year, age);
    }
    return sum;
  }

  @Override
  public StockData data() {
    return data;
  }

  public ModelOptions options() {
    return options;
  }

  @Override
  public int ages() {
    return ages;
  }

  @Override
  public int years() {
    return years;
  }

  @Override
  public Parameters parameters() {
    return parameters;
  }

  @Override
  public int sigmaScaleSlot() {
    return sigmaScaleSlot;
  }

  public NaturalMortality mortality() {
    return mortality;
  }

  public Population population() {
    return population;
  }

  @Override
  public RecruitDeviations recruitment() {
    return recruitment;
  }

  @Override
  public List<Fishery> fisheries() {
    return fisheries;
  }

  public List<SurveyIndex> surveys() {
    return surveys;
  }

  @Override
  public double naturalMortality(int year, int age) {
    return mortality.natural(year, age);
  }

  @Override
  public double lampreyMortality(int year, int age) {
    return mortality.lamprey(year, age);
  }

  @Override
  public double lampreyInput(int year, int age) {
    return mortality.lampreyInput(year, age);
  }

  @Override
  public double spawningOutput(int year) {
    return population.spawningOutput()[year];
  }

  @Override
  public boolean hasAbsoluteSurvey() {
    for (int i = 0; i < surveys.size(); i++) {
      Estimable level = options.survey(surveys.get(i).surveyName()).catchability().level();
      if (level != null && (level.phase() == 0 || level.prior() != null)) {
        return true;
      }
    }
    return false;
  }
}
