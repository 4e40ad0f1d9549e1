package org.yearclass.assessment.statespace.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.FittedFleet;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.statespace.laplace.Cells;
import org.yearclass.assessment.statespace.laplace.Laplace;
import org.yearclass.assessment.statespace.laplace.SumOfAges;
import org.yearclass.assessment.statespace.laplace.Terms;
import org.yearclass.assessment.statespace.options.ParameterKind;
import org.yearclass.assessment.statespace.options.StateSpaceOptions;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.PortableMath;
import org.yearclass.core.baranov.Mortality;

/**
 * A state-space model of one data set, after Nielsen and Berg (2014). Each year's states are log N
 * by age and then each log F. What it says of the stock is read from those states as they stand.
 */
public final class StateSpaceModel implements FittedStock {
  /** The sources of the residuals of the two processes. */
  public static final String NUMBERS = "process.numbers";

  public static final String FISHING = "process.fishing";

  private final StockData data;
  private final StateSpaceOptions options;
  private final Extent extent;
  private final int ages;
  private final Removals removals;
  private final Couplings couplings;
  private final Coefficients parameters;
  private final StateSpaceRecruitment recruitment;
  private final List<PartialFleet> fleets;
  private final int statesInYear;
  private final double[] states;
  private final double[] otherMortality;
  private final @Nullable KnownFishing known;

  private final Laplace laplace;

  /**
   * The part of the data that is fitted.
   *
   * @param catchYears the first years, whose catch counts
   * @param withoutSurvey the position of a survey that is left out, or -1
   * @param peeled the years that each survey loses, counted back from its own last
   */
  public record Extent(int years, int catchYears, int withoutSurvey, int peeled) {
    /** All of the first years. */
    public static Extent of(int years) {
      return new Extent(years, years, -1, 0);
    }
  }

  /**
   * Builds the model, with its states at 0.
   *
   * @throws org.yearclass.core.InvalidParameterException if the options do not suit the data
   */
  public StateSpaceModel(StockData data, StateSpaceOptions options, Extent extent) {
    this(data, options, extent, null);
  }

  /** The same, set up for a simulated stock if something is known of its fishery. */
  @SuppressWarnings("NullAway") // Each part reads only those of the model that precede it.
  public StateSpaceModel(
      StockData data, StateSpaceOptions options, Extent extent, @Nullable KnownByAge fishery) {
    this.data = data;
    this.options = options;
    this.extent = extent;
    ages = data.ages().count();
    removals = new Removals(data, years(), extent.catchYears(), fishery);
    known =
        fishery == null
            ? null
            : new KnownFishing(fishery, data, removals, years(), options.fishing().states());
    couplings = new Couplings(data, options, years(), removals, known);
    parameters =
        new Coefficients(
            options.fixed(),
            known == null ? Coefficients.Bounds.WIDE : Coefficients.Bounds.SIMULATED);
    recruitment = new StateSpaceRecruitment(this);
    fleets =
        IntStream.range(0, data.fleets().size())
            .mapToObj(fleet -> new PartialFleet(this, fleet))
            .toList();
    statesInYear = ages + couplings.fishingSigmas().length;
    states = new double[years() * statesInYear];
    otherMortality = new double[years() * ages];
    laplace = new Laplace(terms(cells()), states, parameters.complete());
  }

  private Cells cells() {
    int[] ofNumbers = new int[otherMortality.length];
    int[] ofFishing = new int[otherMortality.length];
    double[] logFactors = new double[otherMortality.length];
    for (int year = 0; year < years(); year++) {
      for (int age = 0; age < ages; age++) {
        int state = couplings.fishingStates()[age];
        ofNumbers[cell(year, age)] = numbersState(year, age);
        ofFishing[cell(year, age)] =
            state < 0 || removals.isClosed(year) ? -1 : fishingState(year, state);
        otherMortality[cell(year, age)] =
            (known == null ? 1 : known.naturalMortality(year, age)) * naturalMortality(year, age)
                + lampreyInput(year, age);
        logFactors[cell(year, age)] = known == null ? 0 : PortableMath.log(factor(year, age));
      }
    }
    return new Cells(ofNumbers, ofFishing, otherMortality, logFactors);
  }

  private Terms terms(Cells cells) {
    Terms terms = new Terms(cells);
    ProcessTerms process = new ProcessTerms(this, terms, cells);
    List<Source> sources = couplings.sources();
    List<ObservedTerms> observed = new ArrayList<>();
    observed.add(new ObservedTerms(this, terms, cells, sources.get(0), null));
    for (int i = 0; i < data.surveys().size(); i++) {
      if (i != extent.withoutSurvey()) {
        observed.add(
            new ObservedTerms(this, terms, cells, sources.get(i + 1), data.surveys().get(i)));
      }
    }
    for (int year = 0; year < years(); year++) {
      if (year > 0) {
        process.add(year);
      }
      if (year == 1) {
        unseenAtStart().forEach(process::tieToSecondYear);
      }
      for (ObservedTerms source : observed) {
        source.add(year);
      }
      if (known != null && known.usesEffort()) {
        EffortTerms.add(this, known, terms, cells, year);
      }
    }
    return terms;
  }

  /**
   * The sum over a year's ages from one on of the fish alive after a fraction of it, each times a
   * weight.
   */
  SumOfAges alive(Cells cells, int year, int from, double time, IntToDoubleFunction weight) {
    SumOfAges sum = new SumOfAges(SumOfAges.Kind.ALIVE);
    for (int age = from; age < ages; age++) {
      sum.add(
          cells,
          cell(year, age),
          time,
          weight.applyAsDouble(age) * PortableMath.exp(-time * otherMortality(year, age)));
    }
    return sum;
  }

  /** The same of all that live to spawn. */
  SumOfAges spawners(Cells cells, int year, IntToDoubleFunction weight) {
    SumOfAges sum = new SumOfAges(SumOfAges.Kind.ALIVE);
    for (int age = 0; age < ages; age++) {
      sum.add(
          cells,
          cell(year, age),
          fishingBeforeSpawning(year, age),
          weight.applyAsDouble(age)
              * PortableMath.exp(-data.spawning().time() * otherMortality(year, age)));
    }
    return sum;
  }

  private double fishingBeforeSpawning(int year, int age) {
    ByYearAndAge given = options.fishingBeforeSpawning();
    return given == null
        ? data.spawning().time()
        : given.at(calendarYear(year), data.firstYear()).values(data.ages())[age];
  }

  /**
   * The fraction of the year before a survey. One that follows the year's mean numbers is taken at
   * its middle.
   */
  public static double timeOf(StockData.Survey survey) {
    return Double.isNaN(survey.time()) ? 0.5 : Math.max(0, survey.time());
  }

  /**
   * Of the two ages that enter the plus group, those of which a first year without catch at age has
   * no observation. Only their sum would be determined. A simulated past may begin with many such
   * years, in which any age can reach that group, so there all ages count.
   */
  public IntStream unseenAtStart() {
    boolean anyUnseen = options.plusGroup() && !removals.hasAges(0);
    return IntStream.range(known == null ? ages - 2 : 1, ages)
        .filter(age -> anyUnseen && !isSurveyedAtStart(age));
  }

  private boolean isSurveyedAtStart(int age) {
    for (int survey = 0; survey < data.surveys().size(); survey++) {
      StockData.Samples index = data.surveys().get(survey).index();
      Source source = couplings.sources().get(survey + 1);
      if (survey != extent.withoutSurvey()
          && source.isByAge()
          && index.total()[0] > 0
          && index.ageProportions()[0][age] > 0
          && age < source.to() - (source.plusGroup() ? 1 : 0)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the objective, and leaves its gradient in the parameters. */
  public double evaluate() {
    return laplace.evaluate(parameters.derivatives());
  }

  int cell(int year, int age) {
    return year * ages + age;
  }

  int numbersState(int year, int age) {
    return year * statesInYear + age;
  }

  int fishingState(int year, int number) {
    return year * statesInYear + ages + number;
  }

  public int statesInYear() {
    return statesInYear;
  }

  double logNumbers(int year, int age) {
    return states[numbersState(year, age)];
  }

  /** Natural and lamprey mortality together. */
  public double otherMortality(int year, int age) {
    return otherMortality[cell(year, age)];
  }

  /** The F of an age, which goes on walking through a year that was closed. */
  public double fishingIfOpen(int year, int age) {
    int state = couplings.fishingStates()[age];
    return state < 0 ? 0 : factor(year, age) * PortableMath.exp(states[fishingState(year, state)]);
  }

  /** Null unless the stock is simulated. */
  public @Nullable KnownFishing known() {
    return known;
  }

  double factor(int year, int age) {
    return known == null ? 1 : known.factor(year, age);
  }

  /** Of the fish that F kills. */
  double landedShare(int year, int age) {
    return known == null ? 1 : known.landedShare(year, age);
  }

  /**
   * The reported weight of a year's catch over the true one; a later year has the last one's ages.
   */
  public double reportedShare(int year) {
    List<Integer> scaling = options.scalingIn(calendarYear(year));
    if (scaling == null) {
      return 1;
    }
    int fitted = Math.min(year, years() - 1);
    double reported = 0;
    double caught = 0;
    for (int age = 0; age < ages; age++) {
      double z = totalMortality(fitted, age);
      double weight =
          fishingIfOpen(fitted, age)
              * numbers(fitted, age)
              * Mortality.meanSurvival(z, PortableMath.exp(-z))
              * removals.weight(fitted, age);
      caught += weight;
      reported +=
          weight
              * PortableMath.exp(-parameters.value(ParameterKind.CATCH_SCALE, scaling.get(age), 0));
    }
    return reported / caught;
  }

  /** The SD of the process error in the log numbers of an age. */
  public double processSigma(int age) {
    return PortableMath.exp(
        parameters.value(ParameterKind.PROCESS_SIGMA, couplings.processSigmas()[age], Double.NaN));
  }

  @Override
  public double numbers(int year, int age) {
    if (year < years()) {
      return PortableMath.exp(logNumbers(year, age));
    }
    return (age == 0 ? 0 : survivors(year - 1, age - 1))
        + (age == ages - 1 && options.plusGroup() ? survivors(year - 1, age) : 0);
  }

  @Override
  public double survivors(int year, int age) {
    return PortableMath.exp(logNumbers(year, age) - totalMortality(year, age));
  }

  @Override
  public double fishingMortality(int year, int age) {
    return removals.isClosed(year) ? 0 : fishingIfOpen(year, age);
  }

  @Override
  public double totalMortality(int year, int age) {
    return otherMortality(year, age) + fishingMortality(year, age);
  }

  @Override
  public double spawningBiomass(int year) {
    return spawning(year, age -> data.spawningBiomassPerFish(year, age));
  }

  @Override
  public double spawningOutput(int year) {
    return spawning(year, age -> data.spawningOutputPerFish(year, age));
  }

  private double spawning(int year, IntToDoubleFunction perFish) {
    double sum = 0;
    for (int age = 0; age < ages; age++) {
      sum +=
          perFish.applyAsDouble(age)
              * PortableMath.exp(
                  logNumbers(year, age)
                      - data.spawning().time() * otherMortality(year, age)
                      - fishingBeforeSpawning(year, age) * fishingMortality(year, age));
    }
    return sum;
  }

  @Override
  public boolean hasAbsoluteSurvey() {
    return options.fixed().keySet().stream()
            .anyMatch(name -> name.startsWith(ParameterKind.CATCHABILITY.label()))
        || couplings.sources().stream()
            .skip(1)
            .anyMatch(survey -> survey.catchabilities()[survey.isByAge() ? survey.from() : 0] < 0);
  }

  @Override
  public StockData data() {
    return data;
  }

  @Override
  public int years() {
    return extent.years();
  }

  @Override
  public List<? extends FittedFleet> fisheries() {
    return fleets;
  }

  @Override
  public StateSpaceRecruitment recruitment() {
    return recruitment;
  }

  public StateSpaceOptions options() {
    return options;
  }

  public Extent extent() {
    return extent;
  }

  public Removals removals() {
    return removals;
  }

  public Couplings couplings() {
    return couplings;
  }

  public Coefficients parameters() {
    return parameters;
  }

  public Laplace laplace() {
    return laplace;
  }

  /** A survey's catchability at an age, or at 0 that of an index without ages. */
  public double catchability(Source survey, int age) {
    return PortableMath.exp(
        parameters.value(ParameterKind.CATCHABILITY, survey.catchabilities()[age], 0));
  }
}
