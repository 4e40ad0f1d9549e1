package org.yearclass.assessment.catchatage.options;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.objective.Estimable;
import org.yearclass.core.Ages;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Parameter;
import org.yearclass.core.keys.Keys;

/** The set-up of a catch-at-age model, the same in an assessment file and in the loop. */
public record ModelOptions(
    @Parameter(doc = "Natural and lamprey mortality.", defaultValue = "{}")
        MortalityOptions mortality,
    @Parameter(doc = "How recruits vary about their expectation.", defaultValue = "{}")
        RecruitmentOptions recruitment,
    @Parameter(doc = "Numbers at age in the first year of data.", defaultValue = "{}")
        InitialOptions initial,
    @Parameter(
            doc = "Options by fleet name. A fleet that is left out takes the defaults.",
            defaultValue = "{}")
        Map<String, FleetOptions> fleets,
    @Parameter(
            doc = "Options by survey name. A survey that is left out takes the defaults.",
            defaultValue = "{}")
        Map<String, SurveyOptions> surveys,
    @Parameter(
            doc =
                "A common factor on the SDs of totals, catchability, selectivity walks and recruitment, which are then ratios. Default: fixed at 1.")
        @Nullable Estimable sigmaScale,
    @Parameter(
            doc =
                "The terms that only ASAP 3 has. `assess` sets them for its input files. Default: none.")
        @Nullable AsapTerms asap,
    @Parameter(
            doc =
                "Where the search starts, in the optimiser's own coordinates. `assess` writes it into a stock whose fit a cold start does not find. A model with another number of parameters starts cold.",
            defaultValue = "[]")
        List<Double> start) {
  /** A model that starts cold. */
  public ModelOptions(
      MortalityOptions mortality,
      RecruitmentOptions recruitment,
      InitialOptions initial,
      Map<String, FleetOptions> fleets,
      Map<String, SurveyOptions> surveys,
      @Nullable Estimable sigmaScale,
      @Nullable AsapTerms asap) {
    this(mortality, recruitment, initial, fleets, surveys, sigmaScale, asap, List.of());
  }

  /** What an empty section means. */
  public static final ModelOptions DEFAULT =
      new ModelOptions(
          MortalityOptions.DEFAULT,
          RecruitmentOptions.DEFAULT,
          InitialOptions.DEFAULT,
          Map.of(),
          Map.of(),
          null,
          null);

  /** The same where a survey's older fish are counted in an age, unless its last age is stated. */
  public ModelOptions withPlusGroup(String survey, int age) {
    SurveyOptions own = survey(survey);
    SampleOptions index = own.index();
    if (index.lastAge() != null || index.agesInWeight()) {
      return this;
    }
    Map<String, SurveyOptions> all = new LinkedHashMap<>(surveys);
    all.put(
        survey, new SurveyOptions(own.selectivity(), own.catchability(), index.mergedFrom(age)));
    return new ModelOptions(mortality, recruitment, initial, fleets, all, sigmaScale, asap, start);
  }

  /** The options of a fleet. */
  public FleetOptions fleet(String name) {
    return fleets.getOrDefault(name, FleetOptions.DEFAULT);
  }

  /** The options of a survey. */
  public SurveyOptions survey(String name) {
    return surveys.getOrDefault(name, SurveyOptions.DEFAULT);
  }

  /**
   * Checks the options against a stock.
   *
   * @throws InvalidParameterException with a key below this record
   */
  public void check(
      Ages ages, boolean hasLengths, List<String> fleetNames, List<String> surveyNames) {
    checkNames("fleets", fleets.keySet(), fleetNames);
    checkNames("surveys", surveys.keySet(), surveyNames);
    mortality.check(ages);
    initial.check(ages);
    Keys.require(
        asap == null || recruitment.extendFirstSpawners(),
        "asap",
        "needs every year's recruits on the curve; expected recruitment.extend_first_spawners: true");
    for (int i = 0; i < fleetNames.size(); i++) {
      String key = "fleets." + fleetNames.get(i);
      FleetOptions fleet = fleet(fleetNames.get(i));
      fleet.selectivity().check(key + ".selectivity", ages, hasLengths, fleetNames.subList(0, i));
      Keys.require(
          !fleet.landings().plusGroup() && !fleet.discards().plusGroup(),
          key,
          "only a survey can have a `plus_group` of its own");
      fleet.landings().check(key + ".landings", ages);
      fleet.discards().check(key + ".discards", ages);
    }
    for (String name : surveyNames) {
      survey(name)
          .selectivity()
          .check("surveys." + name + ".selectivity", ages, hasLengths, fleetNames);
      survey(name).index().check("surveys." + name + ".index", ages);
    }
  }

  private static void checkNames(String key, Set<String> given, List<String> names) {
    for (String name : given) {
      Keys.require(
          names.contains(name),
          key + "." + name,
          "expected one of the " + key + " " + names + ", found " + name);
    }
  }
}
