package org.yearclass.conditioning.file;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.options.ModelOptions;
import org.yearclass.assessment.statespace.options.StateSpaceOptions;
import org.yearclass.conditioning.setup.Rule;
import org.yearclass.conditioning.setup.SizeLimits;
import org.yearclass.core.AgeRange;
import org.yearclass.core.Ages;
import org.yearclass.core.ByYear;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Parameter;
import org.yearclass.core.Units;
import org.yearclass.core.keys.AgeKeys;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.tables.Table;

/** The data of one stock, and the model to fit to them. */
public record AssessmentFile(
    @Parameter(
            doc = "The version of this file's format.",
            min = 1,
            max = Documents.FORMAT,
            defaultValue = "" + Documents.FORMAT)
        int format,
    @Parameter(doc = "The title of the report. Default: the file's name.") @Nullable String name,
    @Parameter(
            doc = "Units of all weights and lengths. Numbers are single fish.",
            defaultValue = "{}")
        Units units,
    @Parameter(
            doc =
                "The years to fit. Default: from the first to the last year with landings, or one more if a survey has it.")
        @Nullable Years years,
    @Parameter(doc = "The ages; the last is a plus group.") Ages ages,
    @Parameter(doc = "When fish spawn, and what drives recruitment.", defaultValue = "{}")
        Spawning spawning,
    @Parameter(
            doc =
                "Instantaneous mortality from causes other than lamprey and fishing, per year. `model.mortality` can estimate a factor on it.",
            above = 0,
            max = 5)
        ByYearAndAge naturalMortality,
    @Parameter(
            doc = "Instantaneous mortality from sea lamprey, per year. Default: none.",
            min = 0,
            max = 5)
        @Nullable ByYearAndAge lampreyMortality,
    @Parameter(doc = "Weight of a fish on 1 January. Give this or `mid_year_weight`.", min = 0)
        @Nullable ByYearAndAge weight,
    @Parameter(
            doc =
                "Weight of a fish in the middle of the year, by year and age, with one age below the first if it is known. Each cohort's growth takes it to 1 January and to spawning.")
        @Nullable Table midYearWeight,
    @Parameter(
            doc =
                "Weight of a fish at spawning. Default: `weight`, or what `mid_year_weight` implies.",
            min = 0)
        @Nullable ByYearAndAge spawningWeight,
    @Parameter(doc = "Mean length. Needed for selectivity by length.", above = 0)
        @Nullable ByYearAndAge length,
    @Parameter(doc = "The share of fish that are mature.", min = 0, max = 1) ByYearAndAge maturity,
    @Parameter(
            doc =
                "Yearling equivalents stocked, by the year in which they reach the first age. It may run one year past the data.",
            min = 0)
        @Nullable ByYear stocked,
    @Parameter(doc = "The fleets' reports, by name.") Map<String, FleetTables> fleets,
    @Parameter(doc = "The surveys' results, by name.", defaultValue = "{}")
        Map<String, SurveyTables> surveys,
    @Parameter(
            doc = "The default model's options, the same as for `catch_at_age` in an experiment.",
            defaultValue = "{}")
        ModelOptions model,
    @Parameter(
            doc =
                "The options under `--model state_space`, the same as for `state_space` in an experiment.")
        @Nullable StateSpaceOptions stateSpace,
    @Parameter(
            doc =
                "The ages over which the mortality columns of the estimates are averaged. Default: `f_ages`, or else all.")
        @Nullable AgeRange meanAges,
    @Parameter(
            doc =
                "Makes the `f` of the rule, the reference points and the stock file the unweighted mean over these ages (Fbar). Default: it is the highest over ages.",
            key = "f_ages")
        @Nullable AgeRange meanFishingAges,
    @Parameter(doc = "The rule for next year's limits.", defaultValue = Rule.DEFAULT)
        HarvestRule rule) {

  /** A run of calendar years, with both ends included. */
  public record Years(
      @Parameter(doc = "The first year.", min = 0, max = SizeLimits.LAST_CALENDAR_YEAR) int first,
      @Parameter(doc = "The last year.", min = 0, max = SizeLimits.LAST_CALENDAR_YEAR) int last) {
    /** Checks the number of years. */
    public Years {
      int count = last - first + 1;
      if (count < SizeLimits.LEAST_YEARS || count > SizeLimits.YEARS) {
        throw new InvalidParameterException(
            "",
            "expected %s to %s years, found %s to %s"
                .formatted(SizeLimits.LEAST_YEARS, SizeLimits.YEARS, first, last));
      }
    }

    int count() {
      return last - first + 1;
    }
  }

  /** When fish spawn, and what drives recruitment. */
  public record Spawning(
      @Parameter(
              doc = "Fraction of the year that passes before spawning.",
              min = 0,
              max = 1,
              defaultValue = "0")
          double time,
      @Parameter(
              doc = "Share of mature biomass that counts as SSB.",
              above = 0,
              max = 1,
              defaultValue = "1")
          double femaleFraction,
      @Parameter(
              doc = "Eggs per unit of SSB. It makes eggs, not SSB, drive recruitment.",
              above = 0)
          @Nullable Double eggsPerWeight) {}

  /** Checks the rules that span keys. */
  public AssessmentFile {
    if ((weight == null) == (midYearWeight == null)) {
      throw new InvalidParameterException(
          weight == null ? "" : "mid_year_weight", "expected either `weight` or `mid_year_weight`");
    }
    if (ages.count() > SizeLimits.AGES) {
      throw new InvalidParameterException(
          "ages", "expected at most " + SizeLimits.AGES + " ages, found " + ages.count());
    }
    if (meanAges != null) {
      AgeKeys.check("mean_ages.first", meanAges.first(), ages);
      AgeKeys.check("mean_ages.last", meanAges.last(), ages);
    }
    if (meanFishingAges != null) {
      AgeKeys.check("f_ages.first", meanFishingAges.first(), ages);
      AgeKeys.check("f_ages.last", meanFishingAges.last(), ages);
      if (meanAges != null && !meanAges.equals(meanFishingAges)) {
        throw new InvalidParameterException("mean_ages", "expected the ages of `f_ages`, or none");
      }
    }
    checkNames("fleets", fleets.keySet(), 1, SizeLimits.FLEETS);
    checkNames("surveys", surveys.keySet(), 0, SizeLimits.SURVEYS);
    for (String survey : surveys.keySet()) {
      if (fleets.containsKey(survey)) {
        throw new InvalidParameterException(
            "surveys." + survey, "expected a name that no fleet has");
      }
    }
    checkShares(fleets.values().stream().filter(fleet -> !fleet.bycatch()).toList());
  }

  private static void checkNames(String key, Set<String> names, int least, int most) {
    if (names.size() < least || names.size() > most) {
      throw new InvalidParameterException(
          key, "expected " + least + " to " + most + " " + key + ", found " + names.size());
    }
    for (String name : names) {
      if (!name.matches("\\p{L}[\\p{L}\\d_-]*")) {
        throw new InvalidParameterException(
            key + "." + name, "expected a name of letters, digits, _ and -, with a letter first");
      }
    }
  }

  private static void checkShares(List<FleetTables> managed) {
    if (managed.isEmpty()) {
      throw new InvalidParameterException(
          "fleets", "expected at least one fleet that is not a bycatch fleet");
    }
    double[] shares =
        managed.stream()
            .map(FleetTables::share)
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .toArray();
    if (shares.length > 0
        && (shares.length < managed.size()
            || Math.abs(DoubleStream.of(shares).sum() - 1) > 0.0015)) {
      throw new InvalidParameterException(
          "fleets", "expected no `share` at all, or one for each managed fleet with a sum of 1");
    }
  }
}
