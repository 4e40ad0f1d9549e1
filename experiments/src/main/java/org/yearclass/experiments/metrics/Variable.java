package org.yearclass.experiments.metrics;

import java.util.Locale;

/** What is recorded of every simulated year: the columns of the trajectories. */
@SuppressWarnings("EnumOrdinal") // The ordinal is a position in a row of numbers, for speed.
public enum Variable {
  SSB("Spawning biomass", Unit.WEIGHT, "SSB at spawning time."),
  BIOMASS("Biomass", Unit.WEIGHT, "Biomass of all ages on 1 January."),
  RECRUITS("Recruits", Unit.FISH, "Fish of the first age on 1 January."),
  F(
      "Fishing mortality",
      Unit.RATE,
      "Total fishing mortality: the highest over ages, or the mean over the stock's `f_ages`."),
  TAC(
      "Catch limit",
      Unit.WEIGHT,
      "Sum of the managed fleets' limits; NA where they have only a fixed effort."),
  YIELD("Yield", Unit.WEIGHT, "Weight truly landed by all fleets."),
  SSB_ESTIMATE_RATIO(
      "Estimated / true SSB",
      Unit.RATIO,
      "`ssb_estimate` / `ssb`; NA under `perfect`, which estimates nothing."),
  BELOW_LIMIT("Below the SSB limit", Unit.PROBABILITY, "1 if `ssb` is below the limit, else 0."),
  NATURAL_DEATHS(
      "Natural deaths", Unit.FISH, "Fish dead of causes other than lamprey and fishing."),
  LAMPREY_DEATHS("Lamprey deaths", Unit.FISH, "Fish killed by lamprey."),
  FISHING_DEATHS("Fishing deaths", Unit.FISH, "Fish landed, or dead after release."),
  SPAWNER_AGE(
      "Mean age of spawners",
      Unit.YEARS,
      "Mean true age of the fish that spawn that year; with two sexes, of the females."),
  EFFECTIVE_SPAWNING_AGES(
      "Effective spawning ages",
      Unit.AGES,
      "1 / the sum of the true ages' squared shares of spawning output."),
  ABI_MSY(
      "ABI at MSY",
      Unit.RATIO,
      "Leaving out the youngest age, the share of fish older than A, over that share at the Fmsy equilibrium. A is the age whose cumulative share of that equilibrium is closest to 90% (Griffiths et al. 2024)."),
  AGE_TURNOVER(
      "Turnover of ages",
      Unit.SHARE,
      "Half the sum over ages of the absolute change since last year in the share of 1 January numbers."),
  SSB_ESTIMATE(
      "Estimated SSB",
      Unit.WEIGHT,
      "This year's SSB in the estimate that the rule was given. An estimate by age is carried from 1 January to spawning under the fishing that then took place, so that it differs from `ssb` by estimation error alone."),
  SPAWNING_OUTPUT(
      "Spawning output",
      Unit.OUTPUT,
      "What drives recruitment: eggs where the stock has a fecundity, else SSB."),
  Z("Total mortality", Unit.RATE, "Highest total mortality over ages."),
  SHORTFALL("Shortfall", Unit.WEIGHT, "Weight that the fleets meant to land and could not."),
  FAILED_ASSESSMENT("Failed assessment", Unit.COUNT, "1 if the assessment failed, else 0."),
  FALLBACK(
      "Fallback",
      Unit.COUNT,
      "1 if the assessment failed, or the rule or a constraint had no answer; else 0."),
  TOP_AGE_SPAWNING_SHARE(
      "Top age's share of spawning",
      Unit.SHARE,
      "The largest share of spawning output that one age gives."),
  TOP_TWO_AGES_SPAWNING_SHARE(
      "Top two ages' share of spawning",
      Unit.SHARE,
      "The two largest shares of spawning output, summed."),
  TOP_AGE_CATCH_SHARE(
      "Top age's share of catch",
      Unit.SHARE,
      "The largest share of the landed numbers that one age gives."),
  TOP_TWO_AGES_CATCH_SHARE(
      "Top two ages' share of catch",
      Unit.SHARE,
      "The two largest shares of the landed numbers, summed."),
  OLD_FISH_SHARE(
      "Share of old fish",
      Unit.SHARE,
      "Leaving out the youngest age, the share of 1 January numbers at `old_age` or above."),
  DISTANCE_FROM_EQUILIBRIUM(
      "Distance from equilibrium",
      Unit.SHARE,
      "Half the sum over ages of the absolute difference between the shares of 1 January numbers and those that constant recruitment would give under this year's survival at age."),
  FALLBACK_CAUSE(
      "Cause of the fallback",
      Unit.CODE,
      "0 for none; 1 if the assessment had too few data or did not converge; 2 if its estimate ran away; 3 if the rule had no answer; 4 if a constraint had none."),
  SHORTFALL_CAUSE(
      "Cause of the shortfall",
      Unit.CODE,
      "0 for none; 1 if the limit could not be landed within `max_f`; 2 if a fleet reached its `max_effort` or was stopped by its bycatch."),
  SPAWNER_DIVERSITY(
      "Diversity of spawners",
      Unit.INDEX,
      "Shannon's index, the sum of -p ln p over the true ages' shares p of the fish that spawn that year; with two sexes, of the females."),
  UNFISHED_SPAWNER_AGE(
      "Mean age of spawners, unfished",
      Unit.YEARS,
      "`spawner_age`, had the same year classes never been fished."),
  UNFISHED_EFFECTIVE_SPAWNING_AGES(
      "Effective spawning ages, unfished", Unit.AGES, "The same for `effective_spawning_ages`."),
  UNFISHED_SPAWNER_DIVERSITY(
      "Diversity of spawners, unfished", Unit.INDEX, "The same for `spawner_diversity`."),
  UNFISHED_OLD_FISH_SHARE(
      "Share of old fish, unfished", Unit.SHARE, "The same for `old_fish_share`."),
  F_ESTIMATE(
      "Estimated fishing mortality",
      Unit.RATE,
      "Last year's `f` in the estimate that the rule was given; NA without one, and under `perfect`.");

  /** The number of variables. */
  public static final int COUNT = values().length;

  private final String label;
  private final Unit unit;
  private final String doc;

  Variable(String label, Unit unit, String doc) {
    this.label = label;
    this.unit = unit;
    this.doc = doc;
  }

  /** Its position in a year's row. */
  public int position() {
    return ordinal();
  }

  /** Its name in result tables. */
  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  public Unit unit() {
    return unit;
  }

  /** Its definition. */
  public String doc() {
    return doc;
  }
}
