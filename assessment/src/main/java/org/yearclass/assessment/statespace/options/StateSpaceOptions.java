package org.yearclass.assessment.statespace.options;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.Parameter;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.loop.Nested;

/** The set-up of a state-space model, the same in an assessment file and in the loop. */
public record StateSpaceOptions(
    @Parameter(doc = "Whether the last age holds all older fish.", defaultValue = "true")
        boolean plusGroup,
    @Parameter(doc = "The random walk of log F.", defaultValue = "{}") FishingProcess fishing,
    @Parameter(
            doc =
                "By age, the number of the SD of its process error, `logSdLogN`. Default: 0 for recruits and 1 for survival.",
            min = 0,
            max = SharedByAge.MOST)
        @Nullable List<Integer> processSigmas,
    @Parameter(doc = "What recruits vary about.", defaultValue = "{}")
        RecruitmentProcess recruitment,
    @Parameter(
            doc = "The errors of the catch at age, which is that of all fleets together.",
            defaultValue = "{}")
        ObservationErrors catchErrors,
    @Parameter(
            doc =
                "By year and then by age, the number of `logScale`: the log of the true catch over the reported one; -1 for none. A key such as `2020+` holds from that year on.",
            min = -1,
            max = SharedByAge.MOST,
            defaultValue = "{}")
        Map<String, List<Integer>> catchScaling,
    @Parameter(
            doc = "Options by survey name. A survey that is left out takes the defaults.",
            defaultValue = "{}")
        Map<String, SurveyModel> surveys,
    @Parameter(
            doc =
                "Parameters that are held at a value, by their names in parameters.csv, such as `logSdLogN_1: -2.3`.",
            min = -700,
            max = 700,
            defaultValue = "{}")
        Map<String, Double> fixed,
    @Parameter(
            doc = "The share of F that comes before spawning. Default: the spawning time.",
            min = 0,
            max = 1)
        @Nullable ByYearAndAge fishingBeforeSpawning,
    @Parameter(
            doc =
                "Where the search starts, in the optimiser's own coordinates. `assess` writes it into a stock whose fit a cold start does not find. A model with another number of parameters starts cold.",
            defaultValue = "[]")
        List<Double> start) {

  /** What an empty section means. */
  public static final StateSpaceOptions DEFAULT =
      new StateSpaceOptions(
          true,
          FishingProcess.DEFAULT,
          null,
          RecruitmentProcess.DEFAULT,
          ObservationErrors.DEFAULT,
          Map.of(),
          Map.of(),
          Map.of(),
          null,
          List.of());

  public StateSpaceOptions {
    for (String year : catchScaling.keySet()) {
      Keys.require(
          year.matches("-?[0-9]{1,5}\\+?"), "catch_scaling." + year, "expected a year as the key");
    }
    for (String name : fixed.keySet()) {
      Keys.require(
          ParameterKind.isName(name),
          "fixed." + name,
          "expected a name such as logFpar_0, with one of "
              + Stream.of(ParameterKind.values())
                  .map(ParameterKind::label)
                  .collect(Collectors.joining(", ")));
    }
  }

  /** Whether any option is given by age, or says where the ages end. */
  public boolean namesAges() {
    Stream<@Nullable Object> ofSurveys =
        surveys.values().stream()
            .flatMap(
                survey ->
                    Stream.of(
                        survey.firstAge(),
                        survey.lastAge(),
                        survey.catchabilities(),
                        survey.powers()));
    Stream<@Nullable Object> ofErrors =
        Stream.concat(Stream.of(catchErrors), surveys.values().stream().map(SurveyModel::errors))
            .flatMap(errors -> Stream.of(errors.sigmas(), errors.gaps(), errors.weights()));
    return !plusGroup
        || !catchScaling.isEmpty()
        || Stream.of(fishing.states(), fishing.sigmas(), processSigmas, fishingBeforeSpawning)
            .anyMatch(Objects::nonNull)
        || Stream.concat(ofSurveys, ofErrors).anyMatch(Objects::nonNull);
  }

  /** By age, the numbers of the factors on a calendar year's catch; null if it has none. */
  public @Nullable List<Integer> scalingIn(int year) {
    List<Integer> own = catchScaling.get(Integer.toString(year));
    return own != null || catchScaling.isEmpty()
        ? own
        : catchScaling.keySet().stream()
            .filter(key -> key.endsWith("+") && firstYearOf(key) <= year)
            .max(Comparator.comparingInt(StateSpaceOptions::firstYearOf))
            .map(catchScaling::get)
            .orElse(null);
  }

  private static int firstYearOf(String key) {
    return Integer.parseInt(key.replace("+", ""));
  }

  /** The options of a survey. */
  public SurveyModel survey(String name) {
    return surveys.getOrDefault(name, SurveyModel.DEFAULT);
  }

  /**
   * Checks the options against a stock.
   *
   * @throws InvalidParameterException with a key below this record
   */
  public void check(Ages ages, List<String> surveyNames) {
    Keys.require(ages.count() > 1, "", "a state-space model needs at least two ages");
    Nested.check("fishing", () -> fishing.check(ages));
    SharedByAge.checkCount("process_sigmas", processSigmas, ages.count());
    Nested.check("catch_errors", () -> catchErrors.check(ages));
    catchScaling.forEach(
        (year, keys) -> SharedByAge.checkCount("catch_scaling." + year, keys, ages.count()));
    surveys.forEach(
        (name, survey) -> {
          Keys.require(
              surveyNames.contains(name),
              "surveys." + name,
              "expected one of the surveys " + surveyNames + ", found " + name);
          Nested.check("surveys." + name, () -> survey.check(ages));
        });
  }
}
