package org.yearclass.conditioning.stock;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.statespace.model.Removals;
import org.yearclass.assessment.statespace.model.Source;
import org.yearclass.assessment.statespace.model.StateSpaceModel;
import org.yearclass.assessment.statespace.options.ObservationErrors;
import org.yearclass.assessment.statespace.options.ParameterKind;
import org.yearclass.assessment.statespace.options.SurveyModel;
import org.yearclass.conditioning.stock.StockDescription.AtAge;
import org.yearclass.conditioning.stock.StockDescription.CatchByAge;
import org.yearclass.conditioning.stock.StockDescription.Errors;
import org.yearclass.conditioning.stock.StockDescription.FleetReports;
import org.yearclass.conditioning.stock.StockDescription.Index;
import org.yearclass.conditioning.stock.StockDescription.Noise;
import org.yearclass.conditioning.stock.StockDescription.Sampling;
import org.yearclass.conditioning.stock.StockDescription.Survey;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.PortableMath;

/** The reports and surveys of a simulated stock, with the errors of a state-space fit. */
final class StateSpaceSampling {
  /** A survey that has not run in so many of the last years has ended. */
  private static final int RECENT_YEARS = 5;

  /** What an assessment that counts aged fish is told. */
  private static final double SAMPLE_SIZE = 100;

  private static final double HIGHEST_SIGMA = 2;

  private final StateSpaceModel model;
  private final StockData data;
  private final int last;
  private final Map<String, FleetReports> fleets = new LinkedHashMap<>();

  /** Takes, by fleet, whether its effort is known. */
  StateSpaceSampling(StateSpaceModel model, boolean[] withEffort) {
    this.model = model;
    data = model.data();
    last = model.years() - 1;
    for (int i = 0; i < withEffort.length; i++) {
      fleets.put(data.fleets().get(i).name(), new FleetReports(null, null, null, withEffort[i]));
    }
  }

  private double[] byAge(IntToDoubleFunction value) {
    return IntStream.range(0, model.ages()).mapToDouble(value).toArray();
  }

  private double parameter(ParameterKind kind, int number, double otherwise) {
    return model.parameters().value(kind, number, otherwise);
  }

  /** A parameter that is estimated as its log; 1 if the model lacks it. */
  private double positive(ParameterKind kind, int number) {
    return PortableMath.exp(parameter(kind, number, 0));
  }

  double designEffect() {
    List<Source> sources = model.couplings().sources();
    double effect =
        IntStream.range(1, sources.size())
            .filter(i -> sources.get(i).isByAge())
            .mapToDouble(
                i ->
                    YearEffects.designEffect(
                        logRatios(data.surveys().get(i - 1), sources.get(i)),
                        (one, other) -> correlation(sources.get(i), one, other)))
            .filter(Double::isFinite)
            .average()
            .orElse(1);
    return Math.max(1, effect);
  }

  /**
   * By age and year, the log of a survey's catch over the fish that were there; NaN without any.
   */
  private double[][] logRatios(StockData.Survey survey, Source source) {
    double time = StateSpaceModel.timeOf(survey);
    double[][] logs = new double[model.ages()][model.years()];
    for (int year = 0; year <= last; year++) {
      int row = year;
      double[] seen =
          Removals.atAge(data, survey.index(), year, survey.index().ageProportions()[year]);
      double[] alive =
          byAge(
              age ->
                  model.numbers(row, age)
                      * PortableMath.exp(-time * model.totalMortality(row, age)));
      for (int age = 0; age < seen.length; age++) {
        int ages = source.plusGroup() && age == source.to() - 1 ? seen.length - age : 1;
        boolean fitted = age >= source.from() && age < source.to() && seen[age] > 0;
        logs[age][year] =
            fitted
                ? PortableMath.log(seen[age])
                    - power(source, age) * PortableMath.log(StatUtils.sum(alive, age, ages))
                : Double.NaN;
      }
    }
    return logs;
  }

  Sampling sampling() {
    double reported = model.reportedShare(model.removals().lastAged());
    List<Source> sources = model.couplings().sources();
    Map<String, Survey> surveys = new LinkedHashMap<>();
    for (StockData.Survey survey : data.surveys()) {
      surveys.put(survey.name(), survey(survey, sources.get(surveys.size() + 1)));
    }
    return new Sampling(
        new CatchByAge(
            false,
            SAMPLE_SIZE,
            reported == 1 ? null : reported,
            errors(sources.get(0)),
            totalSigma(sources.get(0), model.removals().recent())),
        fleets,
        surveys);
  }

  private Errors errors(Source source) {
    return source.errors().structure() == ObservationErrors.Structure.NONE
        ? new Errors(sigmas(source), null)
        : Errors.of(sigmas(source), (one, other) -> correlation(source, one, other));
  }

  /** The weight of an age in the last year in which it had any. */
  private double lastWeight(@Nullable ByYearAndAge given, int age) {
    return given == null
        ? 1
        : IntStream.rangeClosed(-1, last)
            .mapToDouble(
                back ->
                    given.at(model.calendarYear(last - back), data.firstYear())
                        .values(data.ages())[age])
            .filter(weight -> weight > 0)
            .findFirst()
            .orElse(0);
  }

  /** An age that the source does not cover, or that never had any weight, has none. */
  private double[] sigmas(Source source) {
    ByYearAndAge given = source.errors().weights();
    double[] weights = byAge(age -> lastWeight(given, age));
    return byAge(
        age -> {
          boolean covered = source.isByAge() ? age >= source.from() && age < source.to() : age == 0;
          double sigma =
              PortableMath.exp(
                  parameter(
                      ParameterKind.OBSERVATION_SIGMA,
                      source.sigmas()[age],
                      Double.NEGATIVE_INFINITY));
          return !covered || weights[age] == 0
              ? 0
              : given != null && source.errors().weightsAreVariances()
                  ? Math.sqrt(weights[age])
                  : sigma / Math.sqrt(weights[age]);
        });
  }

  private double correlation(Source source, int one, int other) {
    int younger = Math.min(one, other);
    int older = Math.max(one, other);
    if (younger < source.from()
        || older >= source.to()
        || source.errors().structure() == ObservationErrors.Structure.NONE) {
      return younger == older ? 1 : 0;
    }
    if (source.errors().structure() == ObservationErrors.Structure.AR1) {
      return StrictMath.pow(
          0.5,
          IntStream.range(younger, older)
              .mapToDouble(gap -> positive(ParameterKind.AGE_DISTANCE, source.gaps()[gap]))
              .sum());
    }
    return MathArrays.cosAngle(freeRow(source, younger), freeRow(source, older));
  }

  private double[] freeRow(Source source, int age) {
    int[] numbers = source.freeRow(age);
    return byAge(
        column ->
            column < numbers.length
                ? parameter(ParameterKind.FREE_CORRELATION, numbers[column], 0)
                : column == numbers.length ? 1 : 0);
  }

  /** The SD that those errors give the log of a total with some amounts by age. */
  private double totalSigma(Source source, double[] amounts) {
    double[] parts =
        MathArrays.ebeMultiply(
            sigmas(source), MathArrays.scale(1 / StatUtils.sum(amounts), amounts));
    double variance = 0;
    for (int one = 0; one < parts.length; one++) {
      for (int other = 0; other < parts.length; other++) {
        variance += parts[one] * parts[other] * correlation(source, one, other);
      }
    }
    return Math.min(HIGHEST_SIGMA, Math.sqrt(variance));
  }

  private Survey survey(StockData.Survey survey, Source source) {
    int lastRun =
        IntStream.rangeClosed(0, last)
            .filter(year -> survey.index().total()[year] > 0)
            .max()
            .orElse(-1);
    if (lastRun < 0) {
      return new Survey(new AtAge(new double[] {1}), null, null, null, false);
    }
    Boolean continues =
        (source.follows() != SurveyModel.Follows.CATCH && lastRun > last - RECENT_YEARS)
            ? null
            : false;
    return source.isByAge() ? byAge(survey, source, continues) : asIndex(survey, source, continues);
  }

  private double power(Source source, int age) {
    return positive(ParameterKind.POWER, source.powers()[age]);
  }

  private Survey byAge(StockData.Survey survey, Source source, @Nullable Boolean continues) {
    int oldest = source.to() - 1;
    double[] catchability =
        byAge(
            age ->
                age < source.from()
                        || (age > oldest && !source.plusGroup())
                        || lastWeight(source.errors().weights(), Math.min(age, oldest)) == 0
                    ? 0
                    : model.catchability(source, Math.min(age, oldest)));
    double[] powers = byAge(age -> power(source, age));
    boolean inWeight = survey.index().totalInWeight()[last];
    return new Survey(
        AtAge.scaled(catchability),
        new Index(
            StatUtils.max(catchability),
            StateSpaceModel.timeOf(survey),
            inWeight,
            weights(survey),
            DoubleStream.of(powers).allMatch(power -> power == 1) ? null : powers,
            null,
            source.plusGroup() ? data.ages().first() + oldest : null),
        null,
        new Noise(
            totalSigma(source, byAge(age -> catchability[age] * model.numbers(last, age))),
            SAMPLE_SIZE,
            errors(source),
            null),
        continues);
  }

  private double @Nullable [] weights(StockData.Survey survey) {
    double[][] weighed = survey.index().weight();
    return survey.index().totalInWeight()[last]
            && !Double.isNaN(data.known(weighed, last, model.ages() - 1))
        ? byAge(age -> data.weight(weighed, last, age))
        : null;
  }

  /**
   * An index is given the gear that catches what it follows. One of fishable biomass keeps the last
   * year's selectivity.
   */
  private Survey asIndex(StockData.Survey survey, Source source, @Nullable Boolean continues) {
    double[] selected =
        byAge(age -> age >= source.from() && (age < source.to() || source.plusGroup()) ? 1 : 0);
    double[] weight = weights(survey);
    double time = StateSpaceModel.timeOf(survey);
    double scale = 1;
    double followed = 1;
    if (source.follows() == SurveyModel.Follows.SSB) {
      selected = byAge(age -> data.known(data.biology().maturity(), last, age));
      weight = byAge(age -> data.weight(data.biology().spawningWeight(), last, age));
      time = data.spawning().time();
      scale = data.spawning().femaleFraction();
      followed = model.spawningBiomass(last);
    } else if (source.follows() != SurveyModel.Follows.BIOMASS
        && source.follows() != SurveyModel.Follows.NUMBERS) {
      double[] shares = MathArrays.normalizeArray(byAge(age -> model.fishingIfOpen(last, age)), 1);
      selected = AtAge.scaled(shares).values();
      weight = byAge(age -> model.removals().weight(last, age));
      time = 0.5;
      scale = StatUtils.max(shares);
      followed =
          MathArrays.linearCombination(
              weight,
              byAge(
                  age ->
                      shares[age]
                          * model.numbers(last, age)
                          * PortableMath.exp(-0.5 * model.totalMortality(last, age))));
    }
    double power = power(source, 0);
    return new Survey(
        new AtAge(selected),
        new Index(
            model.catchability(source, 0) * scale * StrictMath.pow(followed, power - 1),
            time,
            source.follows() != SurveyModel.Follows.NUMBERS,
            weight,
            null,
            power == 1 ? null : Math.max(-1, 1 - power),
            null),
        null,
        new Noise(Math.min(HIGHEST_SIGMA, sigmas(source)[0]), 0.0, null, null),
        continues);
  }
}
