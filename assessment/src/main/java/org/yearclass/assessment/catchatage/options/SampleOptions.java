package org.yearclass.assessment.catchatage.options;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.ByYear;
import org.yearclass.core.Parameter;
import org.yearclass.core.keys.AgeKeys;
import org.yearclass.core.keys.Keys;

/** How a yearly total (lognormal) and its age composition (multinomial) are fitted. */
public record SampleOptions(
    @Parameter(
            doc =
                "Log-scale SD of the total. Default: that of the data, or else 0.1 for a fleet and 0.3 for a survey.",
            above = 0)
        @Nullable ByYear sigma,
    @Parameter(
            doc = "Multiplier of the total's term of the objective.",
            defaultValue = "1",
            min = 0)
        double weight,
    @Parameter(doc = "Multiplier of the effective sample sizes.", defaultValue = "1", min = 0)
        double ageWeight,
    @Parameter(doc = "A cap on the effective sample size. Default: none.", above = 0)
        @Nullable Double maxSampleSize,
    @Parameter(
            doc =
                "A constant added to each predicted proportion before its log is taken, to soften stray ages.",
            defaultValue = "0",
            min = 0,
            max = 0.1)
        double proportionOffset,
    @Parameter(doc = "The youngest age that the data cover. Default: the stock's.", min = 0)
        @Nullable Integer firstAge,
    @Parameter(
            doc =
                "The oldest age that the data cover; older fish are left out, unless it is a `plus_group`. Default: the stock's.",
            min = 0)
        @Nullable Integer lastAge,
    @Parameter(
            doc = "Whether the proportions at age are by weight rather than by number.",
            defaultValue = "false")
        boolean agesInWeight,
    @Parameter(
            doc = "For a survey, whether `last_age` holds all older fish too.",
            defaultValue = "false")
        boolean plusGroup) {

  /** What an empty section means. */
  public static final SampleOptions DEFAULT =
      new SampleOptions(null, 1, 1, null, 0, null, null, false, false);

  /** Checks the order of the ages. */
  public SampleOptions {
    Keys.require(
        !plusGroup || !agesInWeight, "plus_group", "needs proportions by number, not by weight");
    Keys.require(
        firstAge == null || lastAge == null || lastAge >= firstAge,
        "last_age",
        "expected an age of at least first_age (" + firstAge + "), found " + lastAge);
  }

  /** The same with a plus group at an age, or at the youngest that is covered. */
  SampleOptions mergedFrom(int age) {
    int last = firstAge == null ? age : Math.max(firstAge, age);
    return new SampleOptions(
        sigma, weight, ageWeight, maxSampleSize, proportionOffset, firstAge, last, false, true);
  }

  /** The position of the youngest age covered. */
  public int from(Ages ages) {
    return firstAge == null ? 0 : firstAge - ages.first();
  }

  /** The position after the oldest age covered. */
  public int to(Ages ages) {
    return lastAge == null ? ages.count() : lastAge - ages.first() + 1;
  }

  /** The position after the oldest age that adds to the data. */
  public int toOldestFish(Ages ages) {
    return plusGroup ? ages.count() : to(ages);
  }

  void check(String key, Ages ages) {
    AgeKeys.check(key + ".first_age", firstAge, ages);
    AgeKeys.check(key + ".last_age", lastAge, ages);
  }
}
