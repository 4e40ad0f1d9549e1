package org.yearclass.conditioning.stock;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.statespace.laplace.Correlation;
import org.yearclass.assessment.statespace.model.Source;
import org.yearclass.assessment.statespace.model.StateSpaceModel;
import org.yearclass.assessment.statespace.model.StateSpaceRecruitment;
import org.yearclass.assessment.statespace.options.FishingProcess;
import org.yearclass.assessment.statespace.options.ObservationErrors;
import org.yearclass.assessment.statespace.options.ParameterKind;
import org.yearclass.assessment.statespace.options.RecruitmentProcess;
import org.yearclass.assessment.statespace.options.SurveyModel;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.PortableMath;
import org.yearclass.files.binding.RecordWriter;
import org.yearclass.files.documents.Node;

/**
 * The parts of a stock file that give a simulated stock the processes and the errors of a
 * state-space fit.
 */
final class StateSpaceSections {
  /** A survey that has not run in so many of the last years has ended. */
  private static final int RECENT_YEARS = 5;

  /** What an assessment that counts aged fish is told. */
  private static final double SAMPLE_SIZE = 100;

  private static final double HIGHEST_SIGMA = 2;

  private final StateSpaceModel model;
  private final StockData data;
  private final int last;

  StateSpaceSections(StateSpaceModel model) {
    this.model = model;
    data = model.data();
    last = model.years() - 1;
  }

  /**
   * By age, the SD of the process error between the last year's survivors and the first year's
   * numbers; 0 for recruits.
   */
  double[] survivalSigmas() {
    return byAge(age -> age == 0 ? 0 : model.processSigma(age));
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

  /** All that depends on the parameters, as the model now holds them. */
  void write(Section stock) {
    stock.estimate("variation.survival_sigma", survivalSigmas());
    int[] states = model.couplings().fishingStates();
    double rho = Correlation.rho(parameter(ParameterKind.FISHING_CORRELATION, 0, 0));
    boolean equal = model.options().fishing().correlation() == FishingProcess.Steps.EQUAL;
    errors(
        stock.at("variation.selectivity_steps"),
        byAge(
            age ->
                states[age] < 0
                    ? 0
                    : PortableMath.exp(
                        parameter(
                            ParameterKind.FISHING_SIGMA,
                            model.couplings().fishingSigmas()[states[age]],
                            0))),
        (one, other) ->
            states[one] < 0 || states[other] < 0
                ? 0
                : StrictMath.pow(
                    rho,
                    Math.min(equal ? 1 : states.length, Math.abs(states[one] - states[other]))));
    Section sampling =
        stock.at("sampling").put("bias_correction", false).put("sample_size", SAMPLE_SIZE);
    double reported = model.reportedShare(model.removals().lastAged());
    if (reported != 1) {
      sampling.put("reported_share", reported);
    }
    List<Source> sources = model.couplings().sources();
    errors(sampling.at("catch_errors"), sources.get(0));
    sampling.put("catch_sigma", totalSigma(sources.get(0), model.removals().recent()));
    for (int survey = 0; survey < data.surveys().size(); survey++) {
      survey(
          sampling.at("surveys." + data.surveys().get(survey).name()),
          data.surveys().get(survey),
          sources.get(survey + 1));
    }
  }

  private interface Pairs {
    double of(int one, int other);
  }

  private void errors(Section section, double[] sigmas, Pairs correlation) {
    section.estimate("sigma", sigmas);
    IntFunction<Node> row =
        one -> Nodes.numbers(byAge(other -> one == other ? 1 : correlation.of(one, other)));
    section.later(
        "correlations", () -> Node.list(IntStream.range(0, sigmas.length).mapToObj(row).toList()));
  }

  private void errors(Section section, Source source) {
    if (source.errors().structure() == ObservationErrors.Structure.NONE) {
      section.estimate("sigma", sigmas(source));
    } else {
      errors(section, sigmas(source), (one, other) -> correlation(source, one, other));
    }
  }

  /** The weight of an age in the last year in which it had any. */
  private double lastWeight(@Nullable ByYearAndAge given, int age) {
    return given == null
        ? 1
        : IntStream.rangeClosed(0, last)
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

  private void survey(Section section, StockData.Survey survey, Source source) {
    section.put("selectivity.type", "at_age");
    if (IntStream.rangeClosed(0, last).noneMatch(year -> survey.index().total()[year] > 0)) {
      section.put("selectivity.values", 1);
    } else if (source.isByAge()) {
      byAge(section, survey, source);
    } else {
      asIndex(section, survey, source);
    }
    if (source.follows() == SurveyModel.Follows.CATCH
        || IntStream.rangeClosed(Math.max(0, last - RECENT_YEARS + 1), last)
            .noneMatch(year -> survey.index().total()[year] > 0)) {
      section.put("continues", false);
    }
  }

  private double power(Source source, int age) {
    return positive(ParameterKind.POWER, source.powers()[age]);
  }

  /** With a power, catchability is so tied to it that neither is drawn. */
  private void byAge(Section section, StockData.Survey survey, Source source) {
    double time = StateSpaceModel.timeOf(survey);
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
    double highest = StatUtils.max(catchability);
    if (DoubleStream.of(powers).allMatch(power -> power == 1)) {
      section
          .estimate("selectivity.values", MathArrays.scale(1 / highest, catchability))
          .estimate("catchability", highest);
    } else {
      section
          .put("selectivity.values", MathArrays.scale(1 / highest, catchability))
          .put("catchability", highest)
          .put("power", powers);
    }
    if (source.plusGroup()) {
      section.put("plus_group_age", data.ages().first() + oldest);
    }
    weights(section.put("time", time), survey);
    errors(section.at("errors"), source);
    section
        .put("sample_size", SAMPLE_SIZE)
        .put(
            "sigma",
            totalSigma(source, byAge(age -> catchability[age] * model.numbers(last, age))));
  }

  private void weights(Section section, StockData.Survey survey) {
    boolean inWeight = survey.index().totalInWeight()[last];
    section.put("in_weight", inWeight);
    if (inWeight && !Double.isNaN(data.known(survey.index().weight(), last, model.ages() - 1))) {
      section.put("weight", byAge(age -> data.weight(survey.index().weight(), last, age)));
    }
  }

  /**
   * An index is given the gear that catches what it follows. One of fishable biomass keeps the last
   * year's selectivity.
   */
  private void asIndex(Section section, StockData.Survey survey, Source source) {
    double scale = 1;
    double followed = 1;
    if (source.follows() == SurveyModel.Follows.SSB) {
      section
          .put("selectivity.values", byAge(age -> data.known(data.biology().maturity(), last, age)))
          .put("time", data.spawning().time())
          .put("in_weight", true)
          .put("weight", byAge(age -> data.weight(data.biology().spawningWeight(), last, age)));
      scale = data.spawning().femaleFraction();
      followed = model.spawningBiomass(last);
    } else if (source.follows() == SurveyModel.Follows.BIOMASS
        || source.follows() == SurveyModel.Follows.NUMBERS) {
      weights(
          section
              .put(
                  "selectivity.values",
                  byAge(
                      age ->
                          age >= source.from() && (age < source.to() || source.plusGroup())
                              ? 1
                              : 0))
              .put("time", StateSpaceModel.timeOf(survey)),
          survey);
      section.put("in_weight", source.follows() == SurveyModel.Follows.BIOMASS);
    } else {
      double[] shares = MathArrays.normalizeArray(byAge(age -> model.fishingIfOpen(last, age)), 1);
      double[] weights = byAge(age -> model.removals().weight(last, age));
      scale = StatUtils.max(shares);
      section
          .estimate("selectivity.values", MathArrays.scale(1 / scale, shares))
          .put("time", 0.5)
          .put("in_weight", true)
          .put("weight", weights);
      followed =
          StatUtils.sum(
              byAge(
                  age ->
                      shares[age]
                          * weights[age]
                          * model.numbers(last, age)
                          * PortableMath.exp(-0.5 * model.totalMortality(last, age))));
    }
    double power = power(source, 0);
    section
        .estimate(
            "catchability",
            model.catchability(source, 0) * scale * StrictMath.pow(followed, power - 1))
        .put("sample_size", 0)
        .put("sigma", Math.min(HIGHEST_SIGMA, sigmas(source)[0]));
    if (power != 1) {
      section.put("hyperstability", Math.max(-1, 1 - power));
    }
  }

  /** What the stock does not keep of the model. */
  List<String> notes() {
    List<String> notes =
        new ArrayList<>(
            List.of(
                "Survival has the fitted process error, selectivity drifts by the fitted steps of F, and the data have the fitted errors by age."));
    if (model.options().recruitment().curve() == RecruitmentProcess.Curve.RANDOM_WALK) {
      notes.add(
          "The fit's recruits are a random walk, which cannot be carried on for decades. They vary about their geometric mean of the last "
              + StateSpaceRecruitment.RECENT_YEARS
              + " years, as much as they did in those years; unfished SSB and every risk rest on that choice.");
    }
    if (model.options().fishingBeforeSpawning() != null) {
      notes.add("The share of F before spawning is taken as its mean, at all ages.");
    }
    model.couplings().sources().stream()
        .filter(source -> source.follows() == SurveyModel.Follows.CATCH)
        .forEach(
            source ->
                notes.add(source.key() + " is an index of the catch, which is not simulated."));
    return notes;
  }

  /**
   * The model's options, for an assessment in the loop to read. The lag is written out, since the
   * stock's may be longer. A factor on the last catch goes on, as the misreporting does.
   */
  Node options() {
    Node options =
        new RecordWriter(data.ages(), data.firstYear(), model.calendarYear(last + 1))
            .write(model.options())
            .with("recruitment.lag", Node.of(model.recruitment().lag()));
    int lastCatch = model.calendarYear(model.removals().lastAged());
    List<Integer> scaling = model.options().scalingIn(lastCatch);
    return scaling == null
        ? options
        : options.with(
            "catch_scaling." + (lastCatch + 1) + "+", Nodes.numbers(scaling.size(), scaling::get));
  }
}
