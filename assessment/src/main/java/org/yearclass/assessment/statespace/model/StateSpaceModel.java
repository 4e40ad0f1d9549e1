package org.yearclass.assessment.statespace.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.FittedFleet;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.statespace.laplace.Laplace;
import org.yearclass.assessment.statespace.options.ParameterKind;
import org.yearclass.assessment.statespace.options.StateSpaceOptions;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.PortableMath;

/**
 * A state-space model of one data set, after Nielsen and Berg (2014). What it says of the stock is
 * read from its states as they stand; {@link StateLayout} says which those are.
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
  private final StateLayout layout;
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

    /** Its years, those with a catch, and the number of values that it holds of each survey. */
    public List<Integer> counts(StockData data) {
      List<Integer> counts = new ArrayList<>(List.of(years, catchYears));
      for (StockData.Survey survey : data.surveys()) {
        double[] index = survey.index().total();
        counts.add(
            (int) IntStream.range(0, yearsOf(survey)).filter(year -> index[year] > 0).count());
      }
      return counts;
    }

    /** The first years, in which a survey counts. */
    int yearsOf(StockData.Survey survey) {
      return peeled == 0
          ? years
          : 1
              - peeled
              + IntStream.range(0, years + peeled)
                  .filter(year -> survey.index().total()[year] > 0)
                  .max()
                  .orElse(0);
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

  /** The same, with what an agency knows of its fishery in the loop. */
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
    if (known != null) {
      removals.pool(known);
    }
    couplings = new Couplings(data, options, years(), removals, known);
    recruitment = new StateSpaceRecruitment(this);
    parameters =
        new Coefficients(
            recruitment.fixed(),
            isSimulated()
                ? Coefficients.Bounds.SIMULATED
                : couplings.countsFish() ? Coefficients.Bounds.COUNTED : Coefficients.Bounds.WIDE);
    fleets =
        IntStream.range(0, data.fleets().size())
            .mapToObj(fleet -> new PartialFleet(this, fleet))
            .toList();
    layout =
        new StateLayout(
            ages,
            known == null ? 1 : known.groups().count(),
            couplings.fishingSigmas().length,
            known == null ? 0 : known.fittedYears());
    states = new double[layout.before(years())];
    otherMortality = new double[layout.cell(years(), 0, 0)];
    for (int year = 0; year < years(); year++) {
      for (int group = 0; group < groupsIn(year); group++) {
        for (int age = 0; age < ages; age++) {
          double natural = naturalMortality(year, age);
          double lamprey = lampreyInput(year, age);
          otherMortality[layout.cell(year, group, age)] =
              known == null
                  ? natural + lamprey
                  : known.otherMortality(year, group, age, natural, lamprey);
        }
      }
    }
    laplace = new Laplace(ModelTerms.of(this), states, parameters.complete());
  }

  double fishingBeforeSpawning(int year, int age) {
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
   * The ages of the first year whose year class nothing observes, and which the second ties down.
   */
  public IntStream unseenAtStart() {
    return ModelTerms.unseenAtStart(this);
  }

  /** Returns the objective, and leaves its gradient in the parameters. */
  public double evaluate() {
    return laplace.evaluate(parameters.derivatives());
  }

  StateLayout layout() {
    return layout;
  }

  /** The part of its data that a peel to the first years has. */
  public Extent peeledTo(int years) {
    int ahead = Math.max(0, years() - data.reportedYears());
    while (ahead < years && Double.isNaN(removals.total(years() - 1 - ahead))) {
      ahead++;
    }
    return new Extent(years, years - ahead, -1, years() - years);
  }

  /** Lists the states of the last year with a catch, and of any after it. */
  public void describeLastYears(DoubleConsumer values) {
    for (int state = layout.before(Math.min(years(), data.reportedYears()) - 1);
        state < states.length;
        state++) {
      values.accept(states[state]);
    }
  }

  public int statesOfLastYear() {
    return states.length - layout.before(years() - 1);
  }

  /** Those of a model that has one group of areas. */
  public int statesInYear() {
    return layout.before(1);
  }

  /** The number of {@link AreaGroups} that it follows in a year. */
  public int groupsIn(int year) {
    return layout.groupsIn(year);
  }

  /** The part of its state that some fish are. */
  double share(int year, int group, int age) {
    return known == null || groupsIn(year) == 1 || !layout.isShared(year, age)
        ? 1
        : known.usualShare(group, age);
  }

  double logRecruits(int year) {
    return states[layout.numbers(year, 0, 0)];
  }

  /** The fish of a group that are left of those of a fitted year, after some total mortality. */
  private double left(int year, int group, int age, double mortality) {
    return share(year, group, age)
        * PortableMath.exp(states[layout.numbers(year, group, age)] - mortality);
  }

  public double numbers(int year, int group, int age) {
    return left(year, group, age, 0);
  }

  double survivors(int year, int group, int age) {
    return left(
        year, group, age, otherMortality(year, group, age) + estimatedFishing(year, group, age));
  }

  /** All that is known: natural and lamprey mortality, and discards in a year without landings. */
  double otherMortality(int year, int group, int age) {
    return otherMortality[layout.cell(year, group, age)];
  }

  /** The F of an age, which goes on walking through a year that was closed. */
  public double fishingIfOpen(int year, int age) {
    return joint(year, age, group -> fishingIfOpen(year, group, age));
  }

  /** The same in one group. */
  public double fishingIfOpen(int year, int group, int age) {
    int state = couplings.fishingStates()[age];
    return state < 0
        ? 0
        : factor(year, group, age) * PortableMath.exp(states[layout.fishing(year, state)]);
  }

  private double estimatedFishing(int year, int group, int age) {
    return removals.isClosed(year) ? 0 : fishingIfOpen(year, group, age);
  }

  /** The one rate of mortality that leaves as many fish of an age as the groups' own rates do. */
  private double joint(int year, int age, IntToDoubleFunction ofGroup) {
    return groupsIn(year) == 1
        ? ofGroup.applyAsDouble(0)
        : PortableMath.log(
            numbers(year, age)
                / sum(year, group -> left(year, group, age, ofGroup.applyAsDouble(group))));
  }

  private double sum(int year, IntToDoubleFunction ofGroup) {
    double sum = 0;
    for (int group = 0; group < groupsIn(year); group++) {
      sum += ofGroup.applyAsDouble(group);
    }
    return sum;
  }

  /** Whether even its first year was simulated, so that nobody has set the model up. */
  boolean isSimulated() {
    return known != null && known.realYears() == 0;
  }

  /** Null outside the loop. */
  public @Nullable KnownFishing known() {
    return known;
  }

  double factor(int year, int group, int age) {
    return known == null ? 1 : known.factor(year, group, age);
  }

  /** Of the fish that F kills. */
  double landedShare(int year, int group, int age) {
    return known == null ? 1 : known.landedShare(year, group, age);
  }

  /**
   * The reported weight of a year's catch over the true one; a later year has the last one's ages.
   */
  public double reportedShare(int year) {
    return CatchTerms.reportedShare(this, year);
  }

  /** The SD of the process error in the log numbers of an age. */
  public double processSigma(int age) {
    return PortableMath.exp(
        parameters.value(ParameterKind.PROCESS_SIGMA, couplings.processSigmas()[age], Double.NaN));
  }

  @Override
  public double numbers(int year, int age) {
    if (year < years()) {
      return sum(year, group -> numbers(year, group, age));
    }
    return (age == 0 ? 0 : survivors(year - 1, age - 1))
        + (age == ages - 1 && options.plusGroup() ? survivors(year - 1, age) : 0);
  }

  @Override
  public double survivors(int year, int age) {
    return sum(year, group -> survivors(year, group, age));
  }

  @Override
  public double fishingMortality(int year, int age) {
    return joint(
        year,
        age,
        group ->
            estimatedFishing(year, group, age)
                + (known == null ? 0 : known.killedWhileClosed(year, group, age)));
  }

  @Override
  public double totalMortality(int year, int age) {
    return joint(
        year, age, group -> otherMortality(year, group, age) + estimatedFishing(year, group, age));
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
      for (int group = 0; group < groupsIn(year); group++) {
        double before =
            data.spawning().time() * otherMortality(year, group, age)
                + fishingBeforeSpawning(year, age) * estimatedFishing(year, group, age);
        sum += perFish.applyAsDouble(age) * left(year, group, age, before);
      }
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
  public int yearsWithCatch() {
    return extent.catchYears();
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
