package org.yearclass.conditioning.internal.lowestoft;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.statespace.options.FishingProcess;
import org.yearclass.assessment.statespace.options.ObservationErrors;
import org.yearclass.assessment.statespace.options.RecruitmentProcess;
import org.yearclass.assessment.statespace.options.StateSpaceOptions;
import org.yearclass.assessment.statespace.options.SurveyModel;
import org.yearclass.conditioning.setup.AgeAverage;
import org.yearclass.core.Ages;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.files.input.Problems;
import org.yearclass.files.input.Suggestions;

/**
 * What a configuration of SAM says, as the options of a state-space model. Its fleets are the catch
 * and then the surveys, in the order of their file.
 */
public final class SamConfiguration {
  private static final Set<String> READ =
      Set.of(
          "minAge",
          "maxAge",
          "maxAgePlusGroup",
          "keyLogFsta",
          "corFlag",
          "keyVarF",
          "keyVarLogN",
          "keyLogFpar",
          "keyQpow",
          "keyVarObs",
          "obsCorStruct",
          "keyCorObs",
          "stockRecruitmentModelCode",
          "constRecBreaks",
          "noScaledYears",
          "keyScaledYears",
          "keyParScaledYA",
          "fbarRange",
          "keyBiomassTreat",
          "obsLikelihoodFlag",
          "fixVarToWeight",
          "fixedParameters",
          "savedBreakpoint");

  /** These only give the details of something that another key switches on. */
  private static final Pattern INERT =
      Pattern.compile(
          "key(StockWeight|CatchWeight|Mature|Mortality)(Mean|ObsVar)|hockeyStickCurve"
              + "|mortalityModelMeanStructure|keyMortalityCovariate|seasonFirstYear");

  /** What these keys of newer versions hold in a plain annual model, word by word. */
  private static final Map<String, String> NEUTRAL =
      Map.of(
          "seasonTimes",
          "[01](\\.0*)?",
          "isFishingSeason",
          "1",
          "keyScaleMModel",
          "0",
          "fecundityScaling",
          "1(\\.0*)?");

  private static final Pattern BIOLOGY =
      Pattern.compile("(stockWeight|catchWeight|mature|mortality)Model");

  /** In these 0 is the number of a parameter, and not a switch that is off. */
  private static final Pattern NUMBERING = Pattern.compile("key.*|predVarObsLink");

  private static final Map<Integer, RecruitmentProcess.Curve> CURVES =
      Map.of(
          0,
          RecruitmentProcess.Curve.RANDOM_WALK,
          1,
          RecruitmentProcess.Curve.RICKER,
          2,
          RecruitmentProcess.Curve.BEVERTON_HOLT,
          3,
          RecruitmentProcess.Curve.CONSTANT,
          61,
          RecruitmentProcess.Curve.HOCKEY_STICK);
  private static final Map<Integer, FishingProcess.Steps> STEPS =
      Map.of(
          0, FishingProcess.Steps.NONE, 1, FishingProcess.Steps.EQUAL, 2, FishingProcess.Steps.AR1);
  private static final Map<Integer, SurveyModel.Follows> INDICES =
      Map.of(
          0,
          SurveyModel.Follows.SSB,
          1,
          SurveyModel.Follows.CATCH,
          2,
          SurveyModel.Follows.FISHABLE_BIOMASS,
          5,
          SurveyModel.Follows.BIOMASS,
          6,
          SurveyModel.Follows.NUMBERS);
  private static final Map<String, ObservationErrors.Structure> STRUCTURES =
      Map.of(
          "ID",
          ObservationErrors.Structure.NONE,
          "AR",
          ObservationErrors.Structure.AR1,
          "US",
          ObservationErrors.Structure.UNSTRUCTURED);

  private final SamFile file;
  private final int fleets;

  SamConfiguration(SamFile file, int surveys) {
    this.file = file;
    fleets = 1 + surveys;
  }

  /** The end of a message about an option of the model, which names the key of SAM that sets it. */
  public static String keyBehind(String option) {
    return Stream.of(
            "fishing.states keyLogFsta",
            "fishing.sigmas keyVarF",
            "errors.sigmas keyVarObs",
            "errors.gaps keyCorObs",
            "errors.weights_are_variances fixVarToWeight")
        .map(pair -> pair.split(" ", 2))
        .filter(pair -> option.endsWith(pair[0]))
        .findFirst()
        .map(pair -> " (in SAM's configuration this is " + pair[1] + ")")
        .orElse("");
  }

  /** Refuses, by name, all that it switches on and that the model lacks. */
  void refuseOthers() {
    Problems problems = new Problems();
    for (String key : file.keys()) {
      String off =
          NEUTRAL.getOrDefault(
              key, NUMBERING.matcher(key).matches() ? "NA|-\\d+" : "NA|0+(\\.0*)?");
      if (!READ.contains(key)
          && !INERT.matcher(key).matches()
          && !file.words(key).stream().allMatch(word -> word.matches(off))) {
        String cause =
            Suggestions.nearest(key, READ)
                .filter(known -> !file.has(known))
                .map(known -> "unknown key; did you mean " + known + "?")
                .orElse(
                    "this switches on a part of SAM that Yearclass does not have"
                        + (BIOLOGY.matcher(key).matches()
                            ? "; to use SAM's estimates of it, give the saved fit to yc_import() in R"
                            : ""));
        file.error(key, cause).problems().forEach(problems::add);
      }
    }
    file.words("obsLikelihoodFlag").stream()
        .filter(word -> !word.equals("LN"))
        .findFirst()
        .map(word -> file.error("obsLikelihoodFlag", "Yearclass has only \"LN\", found " + word))
        .ifPresent(error -> error.problems().forEach(problems::add));
    problems.throwIfAny();
  }

  /** The youngest age of the model. Its oldest must be that of the catch. */
  int firstAge(int usual, Ages ofCatch) {
    int first = file.number("minAge", usual);
    if (first < 0 || first > ofCatch.first()) {
      throw file.error(
          "minAge",
          "expected an age from 0 to "
              + ofCatch.first()
              + ", the youngest in the catch, found "
              + first);
    }
    if (file.number("maxAge", ofCatch.last()) != ofCatch.last()) {
      throw file.error(
          "maxAge",
          "expected "
              + ofCatch.last()
              + ", the oldest age in the catch, found "
              + file.number("maxAge", 0));
    }
    return first;
  }

  private <K, V> V choose(String key, K code, Map<K, V> choices) {
    V chosen = choices.get(code);
    if (chosen == null) {
      throw file.error(
          key,
          "Yearclass has only "
              + choices.keySet().stream()
                  .sorted()
                  .map(String::valueOf)
                  .collect(Collectors.joining(", "))
              + ", found "
              + code);
    }
    return chosen;
  }

  private @Nullable List<Integer> row(String key, int fleet, int columns) {
    return file.row(key, fleet, fleets, "one for the catch and one for each survey", columns);
  }

  /** A fleet's entry of a key that older files give as one number, for the catch. */
  private int ofFleet(String key, int fleet, int ifSingle) {
    List<Integer> numbers =
        file.numbers(key).size() == 1
            ? null
            : file.vector(key, fleets, "one for the catch and one for each survey");
    return numbers == null ? ifSingle : numbers.get(fleet);
  }

  /** Whether the last age of a survey, counted from 0, holds older fish. */
  boolean hasPlusGroup(int survey) {
    return ofFleet("maxAgePlusGroup", survey + 1, 0) == 1;
  }

  /** What a survey without ages follows; null if the file does not say. */
  SurveyModel.@Nullable Follows follows(int survey) {
    int code = ofFleet("keyBiomassTreat", survey + 1, -1);
    return code < 0 ? null : choose("keyBiomassTreat", code, INDICES);
  }

  /** The ages of Fbar; null if the file does not say. */
  @Nullable AgeAverage meanAges(Ages ages) {
    List<Integer> range = file.vector("fbarRange", 2, "the first age and the last");
    if (range != null
        && (range.get(0) < ages.first()
            || range.get(1) < range.get(0)
            || range.get(1) > ages.last())) {
      throw file.error(
          "fbarRange", "expected ages from " + ages.first() + " to " + ages.last() + ", in order");
    }
    return range == null
        ? null
        : new AgeAverage(
            range.get(0) - ages.first(), range.get(1) - ages.first(), AgeAverage.Weighting.EQUAL);
  }

  /** Adds its keys to what the data say of a survey, counted from 0. */
  SurveyModel survey(int survey, SurveyModel read, Ages ages) {
    List<Integer> fished = row("keyLogFsta", survey + 1, ages.count());
    if (fished != null && Collections.max(fished) >= 0) {
      throw file.error(
          "keyLogFsta", "Yearclass has one catch fleet, so expected -1 in every row but the first");
    }
    return new SurveyModel(
        read.follows(),
        read.firstAge(),
        read.lastAge(),
        read.plusGroup(),
        row("keyLogFpar", survey + 1, ages.count()),
        row("keyQpow", survey + 1, ages.count()),
        errors(survey + 1, ages));
  }

  private ObservationErrors errors(int fleet, Ages ages) {
    List<String> structures = file.words("obsCorStruct");
    if (!structures.isEmpty() && structures.size() != fleets) {
      throw file.error(
          "obsCorStruct",
          "expected "
              + fleets
              + " words, one for the catch and one for each survey, found "
              + structures.size());
    }
    ObservationErrors.Structure structure =
        choose("obsCorStruct", structures.isEmpty() ? "ID" : structures.get(fleet), STRUCTURES);
    return new ObservationErrors(
        row("keyVarObs", fleet, ages.count()),
        structure,
        structure == ObservationErrors.Structure.AR1
            ? row("keyCorObs", fleet, ages.count() - 1)
            : null,
        null,
        ofFleet("fixVarToWeight", fleet, file.number("fixVarToWeight", 0)) == 1);
  }

  /** The whole model, given its surveys. */
  StateSpaceOptions options(
      Ages ages,
      Map<String, SurveyModel> surveys,
      @Nullable ObservationWeights ofCatch,
      @Nullable ByYearAndAge fishingBeforeSpawning) {
    RecruitmentProcess.Curve curve =
        choose("stockRecruitmentModelCode", file.number("stockRecruitmentModelCode", 0), CURVES);
    // A break year is the last of its period.
    List<RecruitmentProcess.Period> periods =
        curve != RecruitmentProcess.Curve.CONSTANT
            ? List.of()
            : file.roundedDown("constRecBreaks").stream()
                .map(year -> new RecruitmentProcess.Period(year + 1))
                .toList();
    return new StateSpaceOptions(
        file.number("maxAgePlusGroup", 1) == 1,
        new FishingProcess(
            row("keyLogFsta", 0, ages.count()),
            row("keyVarF", 0, ages.count()),
            choose("corFlag", file.number("corFlag", 2), STEPS)),
        processSigmas(ages),
        new RecruitmentProcess(curve, periods, null, savedBreakpoint(curve)),
        ofCatch == null ? errors(0, ages) : ofCatch.addedTo(errors(0, ages), ages),
        scaling(ages),
        surveys,
        file.named("fixedParameters"),
        fishingBeforeSpawning,
        List.of());
  }

  private @Nullable Double savedBreakpoint(RecruitmentProcess.Curve curve) {
    String key = "savedBreakpoint";
    if (file.has(key) && curve != RecruitmentProcess.Curve.HOCKEY_STICK) {
      throw file.error(key, "needs a stockRecruitmentModelCode of 61");
    }
    return file.has(key) ? file.positive(key) : null;
  }

  private @Nullable List<Integer> processSigmas(Ages ages) {
    List<Integer> numbers = file.vector("keyVarLogN", ages.count(), "one for each age");
    if (numbers != null && numbers.contains(-1)) {
      throw file.error("keyVarLogN", "expected a number of 0 or more for each age");
    }
    return numbers;
  }

  private Map<String, List<Integer>> scaling(Ages ages) {
    int count = file.number("noScaledYears", 0);
    Map<String, List<Integer>> byYear = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      List<Integer> years = file.vector("keyScaledYears", count, "as noScaledYears says");
      List<Integer> numbers =
          file.row("keyParScaledYA", i, count, "as noScaledYears says", ages.count());
      if (years == null || numbers == null) {
        throw file.error("noScaledYears", "needs keyScaledYears and keyParScaledYA");
      }
      byYear.put(years.get(i).toString(), numbers);
    }
    return byYear;
  }
}
