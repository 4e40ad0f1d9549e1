package org.yearclass.assessment.statespace.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.statespace.laplace.Cells;
import org.yearclass.assessment.statespace.laplace.ChainCorrelation;
import org.yearclass.assessment.statespace.laplace.Correlation;
import org.yearclass.assessment.statespace.laplace.CountedAges;
import org.yearclass.assessment.statespace.laplace.Errors;
import org.yearclass.assessment.statespace.laplace.FreeCorrelation;
import org.yearclass.assessment.statespace.laplace.Link;
import org.yearclass.assessment.statespace.laplace.SumOfAges;
import org.yearclass.assessment.statespace.laplace.Terms;
import org.yearclass.assessment.statespace.options.ObservationErrors;
import org.yearclass.assessment.statespace.options.ParameterKind;
import org.yearclass.assessment.statespace.options.SurveyModel;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.PortableMath;

/**
 * Declares the observations of one source. A value of 0 is missing, and is deleted from its year's
 * covariance.
 */
final class ObservedTerms {
  /** The SD of a catch without ages, where the data give none. */
  private static final double TOTAL_SIGMA = 0.1;

  private final StateSpaceModel model;
  private final StockData data;
  private final Terms terms;
  private final Cells cells;
  private final Source source;
  private final StockData.@Nullable Survey survey;
  private final Coefficients parameters;
  private final @Nullable KnownFishing known;

  /** The year from which a survey is peeled off. */
  private final int end;

  /** By the ages and the weights that they are of. */
  private final Map<List<?>, Errors> shared = new HashMap<>();

  /** By age, the errors of an unweighted observation, once it has one. */
  private final @Nullable Errors[] plain;

  private final List<Integer> present = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();

  /** The year in hand, if its ages are a count of fish. */
  private @Nullable AgedSample sample;

  /** Takes a survey, or null for the catch. */
  ObservedTerms(
      StateSpaceModel model,
      Terms terms,
      Cells cells,
      Source source,
      StockData.@Nullable Survey survey) {
    this.model = model;
    this.terms = terms;
    this.cells = cells;
    this.source = source;
    this.survey = survey;
    data = model.data();
    known = model.known();
    parameters = model.parameters();
    plain = new Errors[model.ages()];
    int peeled = model.extent().peeled();
    end =
        survey == null || peeled == 0
            ? model.years()
            : 1
                - peeled
                + IntStream.range(0, model.years() + peeled)
                    .filter(year -> survey.index().total()[year] > 0)
                    .max()
                    .orElse(0);
  }

  void add(int year) {
    if (year >= end) {
      return;
    }
    if (survey == null) {
      addCatch(year);
    } else if (survey.index().total()[year] > 0 && source.isByAge()) {
      addAges(year, survey);
    } else if (survey.index().total()[year] > 0) {
      addIndex(year, survey);
    }
    if (!present.isEmpty()) {
      terms.close(
          sample != null
              ? counted(sample)
              : shared.computeIfAbsent(
                  List.of(List.copyOf(present), List.copyOf(weights)),
                  key -> errors(present, weights)));
      present.clear();
      weights.clear();
    }
  }

  private void addCatch(int year) {
    if (!model.removals().hasAges(year)) {
      addTotalCatch(year);
      return;
    }
    sample = source.totalSigma() < 0 ? null : model.removals().sample(year);
    List<Integer> scaling = model.options().scalingIn(model.calendarYear(year));
    for (int age = source.from(); age < source.to(); age++) {
      if (model.couplings().fishingStates()[age] >= 0
          && (known == null || known.isSeen(year, age))
          && (sample == null || sample.count(age) > 0)
          && begin(
              year,
              age,
              model.removals().numbers(year)[age] / model.landedShare(year, age),
              model.numbersState(year, age))) {
        terms.caught(model.cell(year, age));
        if (scaling != null && scaling.get(age) >= 0) {
          terms.shift(parameters.use(ParameterKind.CATCH_SCALE, scaling.get(age)), 1);
        }
        end(year, age);
      }
    }
  }

  /** A year without ages still has its total, with the SD that the data give it. */
  private void addTotalCatch(int year) {
    double total = model.removals().total(year);
    List<StockData.Samples> fleets =
        data.fleets().stream()
            .map(StockData.Fleet::landings)
            .filter(landings -> landings.total()[year] > 0)
            .toList();
    if (total > 0
        && fleets.stream().map(landings -> landings.totalInWeight()[year]).distinct().count()
            == 1) {
      SumOfAges caught =
          sum(
              SumOfAges.Kind.CAUGHT,
              year,
              0,
              age -> fleets.get(0).totalInWeight()[year] ? model.removals().weight(year, age) : 1);
      double sigma =
          fleets.stream()
              .mapToDouble(
                  landings -> landings.sigma()[year] > 0 ? landings.sigma()[year] : TOTAL_SIGMA)
              .max()
              .orElseThrow();
      Terms.Label label = new Terms.Label(source.key(), model.calendarYear(year), null, total);
      terms.begin(label, PortableMath.log(total), -1, -1);
      terms.summed(new Link(Link.Form.PLAIN, -1), caught).close(Errors.single(-1, sigma));
    }
  }

  private void addAges(int year, StockData.Survey results) {
    double time = StateSpaceModel.timeOf(results);
    int position = data.surveys().indexOf(results);
    double[] proportions = results.index().ageProportions()[year];
    int last = source.to() - 1;
    if (last == source.from() && Double.isNaN(proportions[last])) {
      proportions = new double[proportions.length];
      proportions[last] = 1;
    }
    double[] values = Removals.atAge(data, results.index(), year, proportions);
    sample =
        source.totalSigma() < 0
            ? null
            : new AgedSample(values.length).add(data, results.index(), year, values);
    for (int age = source.from(); age <= last; age++) {
      boolean plusGroup = age == last && source.plusGroup();
      boolean summed = plusGroup || source.powers()[age] >= 0;
      double change = known == null ? 1 : known.surveyed(position, year, age);
      if (begin(
          year,
          age,
          plusGroup ? StatUtils.sum(values, age, values.length - age) : values[age] / change,
          summed ? -1 : model.numbersState(year, age))) {
        int own = age;
        scale(age);
        if (summed) {
          terms.summed(
              link(age),
              model.alive(cells, year, age, time, each -> plusGroup || each == own ? 1 : 0));
        } else {
          terms.surviving(model.cell(year, age), time);
        }
        end(year, age);
      }
    }
  }

  private void addIndex(int year, StockData.Survey results) {
    IntToDoubleFunction inCatch = age -> model.removals().weight(year, age);
    SumOfAges followed =
        switch (source.follows()) {
          case SSB -> model.spawners(cells, year, age -> data.spawningBiomassPerFish(year, age));
          case CATCH -> sum(SumOfAges.Kind.CAUGHT, year, 0, inCatch);
          case FISHABLE_BIOMASS ->
              sum(
                  SumOfAges.Kind.FISHABLE,
                  year,
                  0.5,
                  age ->
                      inCatch.applyAsDouble(age)
                          * PortableMath.exp(-0.5 * model.otherMortality(year, age)));
          case BIOMASS, NUMBERS, AGES ->
              model.alive(
                  cells,
                  year,
                  source.from(),
                  StateSpaceModel.timeOf(results),
                  age ->
                      age >= source.to() && !source.plusGroup()
                          ? 0
                          : source.follows() == SurveyModel.Follows.BIOMASS
                              ? data.weight(results.index().weight(), year, age)
                              : 1);
        };
    SumOfAges[] parts =
        source.follows() == SurveyModel.Follows.FISHABLE_BIOMASS
            ? new SumOfAges[] {followed, sum(SumOfAges.Kind.FISHING, year, 0, age -> 1)}
            : new SumOfAges[] {followed};
    if (!parts[0].isEmpty() && begin(year, 0, results.index().total()[year], -1)) {
      boolean hasPower =
          source.follows() == SurveyModel.Follows.SSB
              || source.follows() == SurveyModel.Follows.FISHABLE_BIOMASS;
      scale(0);
      terms.summed(hasPower ? link(0) : new Link(Link.Form.PLAIN, -1), parts);
      end(year, 0);
    }
  }

  private SumOfAges sum(SumOfAges.Kind kind, int year, double time, IntToDoubleFunction weight) {
    SumOfAges sum = new SumOfAges(kind);
    for (int age = 0; age < model.ages(); age++) {
      double counted = kind == SumOfAges.Kind.CAUGHT ? model.landedShare(year, age) : 1;
      sum.add(cells, model.cell(year, age), time, counted * weight.applyAsDouble(age));
    }
    return sum;
  }

  private void scale(int age) {
    if (source.catchabilities()[age] >= 0) {
      terms.shift(parameters.use(ParameterKind.CATCHABILITY, source.catchabilities()[age]), -1);
    }
  }

  private Link link(int age) {
    return source.powers()[age] < 0
        ? new Link(Link.Form.PLAIN, -1)
        : new Link(Link.Form.POWER, parameters.use(ParameterKind.POWER, source.powers()[age]));
  }

  private double weight(int year, int age) {
    ByYearAndAge given = source.errors().weights();
    return given == null
        ? 1
        : given.at(model.calendarYear(year), data.firstYear()).values(data.ages())[age];
  }

  /** Begins the residual of an observation, less a state, if it counts. */
  private boolean begin(int year, int age, double observed, int state) {
    if (!(observed > 0 && weight(year, age) > 0)) {
      return false;
    }
    terms.begin(
        new Terms.Label(
            source.key(),
            model.calendarYear(year),
            source.isByAge() ? data.ages().first() + age : null,
            observed),
        PortableMath.log(
            sample == null ? observed : observed * CountedAges.unbiasing(sample.count(age))),
        -1,
        state);
    return true;
  }

  /** Correlated residuals wait for the rest of their year. */
  private void end(int year, int age) {
    if (sample != null || source.errors().structure() != ObservationErrors.Structure.NONE) {
      present.add(age);
      weights.add(weight(year, age));
    } else if (source.errors().weights() != null) {
      terms.close(errors(List.of(age), List.of(weight(year, age))));
    } else {
      Errors errors = plain[age] == null ? errors(List.of(age), List.of(1.0)) : plain[age];
      plain[age] = errors;
      terms.close(Objects.requireNonNull(errors));
    }
  }

  /** The SD of a catch cannot be told from the steps of F, so it is the one that the data give. */
  private Errors counted(AgedSample aged) {
    return CountedAges.errors(
        present.stream().mapToDouble(aged::count).toArray(),
        aged.shares(present),
        parameters.use(ParameterKind.OBSERVATION_SIGMA, source.sigmas()[source.from()]),
        survey == null ? -1 : parameters.use(ParameterKind.OBSERVATION_SIGMA, source.totalSigma()),
        survey == null ? aged.totalSigma() : 1);
  }

  private Errors errors(List<Integer> ages, List<Double> given) {
    boolean stated = source.errors().weightsAreVariances() && source.errors().weights() != null;
    return new Errors(
        ages.stream()
            .mapToInt(
                age ->
                    stated
                        ? -1
                        : parameters.use(ParameterKind.OBSERVATION_SIGMA, source.sigmas()[age]))
            .toArray(),
        given.stream().mapToDouble(weight -> Math.sqrt(stated ? weight : 1 / weight)).toArray(),
        ages.size() == 1 ? null : correlation(ages));
  }

  private Correlation correlation(List<Integer> ages) {
    if (source.errors().structure() == ObservationErrors.Structure.UNSTRUCTURED) {
      return new FreeCorrelation(
          ages.stream()
              .map(
                  age ->
                      IntStream.of(source.freeRow(age))
                          .map(number -> parameters.use(ParameterKind.FREE_CORRELATION, number))
                          .toArray())
              .toArray(int[][]::new));
    }
    return ChainCorrelation.atDistances(
        IntStream.range(1, ages.size())
            .mapToObj(
                i ->
                    IntStream.range(ages.get(i - 1), ages.get(i))
                        .map(gap -> parameters.use(ParameterKind.AGE_DISTANCE, source.gaps()[gap]))
                        .toArray())
            .toArray(int[][]::new));
  }
}
