package org.yearclass.metrics;

import static org.yearclass.metrics.Gauge.DECISION;
import static org.yearclass.metrics.Gauge.SEXES;
import static org.yearclass.metrics.Gauge.STOCK;
import static org.yearclass.metrics.Gauge.TRUE_AGES;
import static org.yearclass.metrics.MeasuredIn.AGES;
import static org.yearclass.metrics.MeasuredIn.CODE;
import static org.yearclass.metrics.MeasuredIn.COUNT;
import static org.yearclass.metrics.MeasuredIn.FISH;
import static org.yearclass.metrics.MeasuredIn.INDEX;
import static org.yearclass.metrics.MeasuredIn.OUTPUT;
import static org.yearclass.metrics.MeasuredIn.PROBABILITY;
import static org.yearclass.metrics.MeasuredIn.RATE;
import static org.yearclass.metrics.MeasuredIn.RATIO;
import static org.yearclass.metrics.MeasuredIn.SHARE;
import static org.yearclass.metrics.MeasuredIn.SPAWNERS;
import static org.yearclass.metrics.MeasuredIn.WEIGHT;
import static org.yearclass.metrics.MeasuredIn.YEARS;
import static org.yearclass.metrics.Whole.HIGHEST;
import static org.yearclass.metrics.Whole.LOWEST;
import static org.yearclass.metrics.Whole.NONE;
import static org.yearclass.metrics.Whole.SUM;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.yearclass.core.Quantity;

/**
 * What is recorded of a simulated year, in the order of the tables. Each has its label, what it is
 * measured in, how it is read, how a lake's stocks add up to the whole, and its definition.
 *
 * <p>It is read either by a {@link Gauge} that fills several columns in one call, or by a function
 * of its own, which may use the variables above it. A call costs a few nanoseconds a year.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
public enum Variable {
  SSB("Spawning biomass", SPAWNERS, STOCK, SUM, "SSB at spawning time."),
  BIOMASS("Biomass", WEIGHT, STOCK, SUM, "Biomass of all ages on 1 January."),
  RECRUITS("Recruits", FISH, STOCK, SUM, "Fish of the first age on 1 January."),
  F(
      "Fishing mortality",
      RATE,
      STOCK,
      NONE,
      "Total fishing mortality: the highest over the ages that managed fleets catch, or the mean over the stock's `f_ages`."),
  TAC(
      "Catch limit",
      WEIGHT,
      DECISION,
      SUM,
      "Sum of the managed fleets' limits, with the expected landings of any whose effort binds; NA where no estimate by age says what such an effort will land. It is of true landings, apart from `unreported` fishing; the reports show their `reported_share` of it."),
  YIELD("Yield", WEIGHT, STOCK, SUM, "Weight truly landed by all fleets."),
  SSB_ESTIMATE_RATIO(
      "Estimated / true SSB",
      RATIO,
      DECISION,
      Whole.estimateOver(SSB),
      "`ssb_estimate` / `ssb`; NA under `perfect`, which estimates nothing."),
  BELOW_LIMIT(
      "Below the SSB limit", PROBABILITY, STOCK, HIGHEST, "1 if `ssb` is below the limit, else 0."),
  NATURAL_DEATHS(
      "Natural deaths", FISH, STOCK, SUM, "Fish dead of causes other than lamprey and fishing."),
  LAMPREY_DEATHS("Lamprey deaths", FISH, STOCK, SUM, "Fish killed by lamprey."),
  FISHING_DEATHS("Fishing deaths", FISH, STOCK, SUM, "Fish landed, or dead after release."),
  SPAWNER_AGE(
      "Mean age of spawners",
      YEARS,
      TRUE_AGES,
      NONE,
      "Mean true age of the fish that spawn that year; with two sexes, of the females."),
  EFFECTIVE_SPAWNING_AGES(
      "Effective spawning ages",
      AGES,
      TRUE_AGES,
      NONE,
      "1 / the sum of the true ages' squared shares of spawning output."),
  ABI_MSY(
      "ABI at MSY",
      RATIO,
      TRUE_AGES,
      NONE,
      "Leaving out the youngest age, the share of fish older than A, over that share at the Fmsy equilibrium. A is the age whose cumulative share of that equilibrium is closest to 90% (Griffiths et al. 2024)."),
  AGE_TURNOVER(
      "Turnover of ages",
      SHARE,
      TRUE_AGES,
      NONE,
      "Half the sum over ages of the absolute change since last year in the share of 1 January numbers."),
  SSB_ESTIMATE(
      "Estimated SSB",
      SPAWNERS,
      DECISION,
      SUM,
      "This year's SSB in the estimate that the rule was given. An estimate by age is carried from 1 January to spawning under the fishing that then took place, so that it differs from `ssb` by estimation error alone."),
  SPAWNING_OUTPUT(
      "Spawning output",
      OUTPUT,
      STOCK,
      Whole.sumOf(SSB),
      "What drives recruitment: eggs where the stock has a fecundity, else SSB."),
  Z("Total mortality", RATE, STOCK, NONE, "Highest total mortality over ages."),
  SHORTFALL(
      "Shortfall", WEIGHT, DECISION, SUM, "Weight that the fleets meant to land and could not."),
  FAILED_ASSESSMENT(
      "Failed assessment", COUNT, DECISION, HIGHEST, "1 if the assessment failed, else 0."),
  FALLBACK(
      "Fallback",
      COUNT,
      DECISION,
      HIGHEST,
      "1 if the assessment failed, or the rule or a constraint had no answer; else 0."),
  TOP_AGE_SPAWNING_SHARE(
      "Top age's share of spawning",
      SHARE,
      TRUE_AGES,
      NONE,
      "The largest share of spawning output that one age gives."),
  TOP_TWO_AGES_SPAWNING_SHARE(
      "Top two ages' share of spawning",
      SHARE,
      TRUE_AGES,
      NONE,
      "The two largest shares of spawning output, summed."),
  TOP_AGE_CATCH_SHARE(
      "Top age's share of catch",
      SHARE,
      TRUE_AGES,
      NONE,
      "The largest share of the landed numbers that one age gives."),
  TOP_TWO_AGES_CATCH_SHARE(
      "Top two ages' share of catch",
      SHARE,
      TRUE_AGES,
      NONE,
      "The two largest shares of the landed numbers, summed."),
  OLD_FISH_SHARE(
      "Share of old fish",
      SHARE,
      TRUE_AGES,
      NONE,
      "Leaving out the youngest age, the share of 1 January numbers at `old_age` or above."),
  DISTANCE_FROM_EQUILIBRIUM(
      "Distance from equilibrium",
      SHARE,
      TRUE_AGES,
      NONE,
      "Half the sum over ages of the absolute difference between the shares of 1 January numbers and those that constant recruitment would give under this year's survival at age."),
  FALLBACK_CAUSE(
      "Cause of the fallback",
      CODE,
      DECISION,
      HIGHEST,
      "0 for none; 1 if the assessment had too few data or did not converge; 2 if its estimate ran away, or left the size of the stock open; 3 if the rule had no answer; 4 if a constraint had none; 5 if the fit was rejected for its Mohn's rho."),
  SHORTFALL_CAUSE(
      "Cause of the shortfall",
      CODE,
      DECISION,
      HIGHEST,
      "0 for none; 1 if the limit could not be landed within `max_f`; 2 if a fleet reached its `max_effort` or was stopped by its bycatch."),
  SPAWNER_DIVERSITY(
      "Diversity of spawners",
      INDEX,
      TRUE_AGES,
      NONE,
      "Shannon's index, the sum of -p ln p over the true ages' shares p of the fish that spawn that year; with two sexes, of the females."),
  UNFISHED_SPAWNER_AGE(
      "Mean age of spawners, unfished",
      YEARS,
      TRUE_AGES,
      NONE,
      "`spawner_age`, had the same year classes never been fished."),
  UNFISHED_EFFECTIVE_SPAWNING_AGES(
      "Effective spawning ages, unfished",
      AGES,
      TRUE_AGES,
      NONE,
      "The same for `effective_spawning_ages`."),
  UNFISHED_SPAWNER_DIVERSITY(
      "Diversity of spawners, unfished",
      INDEX,
      TRUE_AGES,
      NONE,
      "The same for `spawner_diversity`."),
  UNFISHED_OLD_FISH_SHARE(
      "Share of old fish, unfished", SHARE, TRUE_AGES, NONE, "The same for `old_fish_share`."),
  F_ESTIMATE(
      "Estimated fishing mortality",
      RATE,
      DECISION,
      NONE,
      "Last year's `f` in the estimate that the rule was given; NA without one, and under `perfect`."),
  FISHABLE_ESTIMATE_RATIO(
      "Estimated / true fishable biomass",
      RATIO,
      DECISION,
      NONE,
      "The fishable biomass that the rule was given, over that which `perfect` would give; NA without one, and under `perfect`."),
  SPR_ESTIMATE_RATIO(
      "Estimated / true spawning potential ratio",
      RATIO,
      DECISION,
      NONE,
      "The same of the spawning potential ratio."),
  Z_ESTIMATE_RATIO(
      "Estimated / true total mortality", RATIO, DECISION, NONE, "The same of total mortality."),
  F_MSY_ESTIMATE_RATIO(
      "Estimated / true Fmsy",
      RATIO,
      DECISION,
      NONE,
      "The same of Fmsy, where the procedure reads a reference point."),
  SSB_MSY_ESTIMATE_RATIO(
      "Estimated / true SSB at MSY", RATIO, DECISION, NONE, "The same of the SSB at MSY."),
  UNFISHED_SSB_ESTIMATE_RATIO(
      "Estimated / true unfished SSB", RATIO, DECISION, NONE, "The same of unfished SSB."),
  YIELD_FLEET(
      "Yield", WEIGHT, Gauge.FLEETS, Whole.SUM_OF_DEFINED, "Weight truly landed by one fleet."),
  FEMALE_BIOMASS(
      "Biomass of females",
      WEIGHT,
      SEXES,
      NONE,
      "With two sexes: the biomass of females on 1 January."),
  MALE_BIOMASS("Biomass of males", WEIGHT, SEXES, NONE, "The same of males."),
  FEMALE_SPAWNERS("Spawning females", FISH, SEXES, NONE, "With two sexes: the females that spawn."),
  MALE_SPAWNERS("Spawning males", FISH, SEXES, NONE, "The same of males."),
  FEMALE_YIELD(
      "Yield of females", WEIGHT, SEXES, NONE, "With two sexes: the weight of the females landed."),
  MALE_YIELD("Yield of males", WEIGHT, SEXES, NONE, "The same of males."),
  FEMALE_F(
      "Fishing mortality of females",
      RATE,
      SEXES,
      NONE,
      "With two sexes: the highest fishing mortality over the ages of females."),
  MALE_F("Fishing mortality of males", RATE, SEXES, NONE, "The same of males."),
  SPR(
      "Spawning potential ratio",
      RATIO,
      Scope.LENGTHS,
      RecordedYear::spawningPotential,
      NONE,
      "With sampled lengths: spawning output per recruit under this year's fishing and lamprey, over that under natural mortality alone."),
  SPR_ESTIMATE(
      "Estimated spawning potential ratio",
      RATIO,
      Scope.LENGTHS,
      year -> year.decision().estimate().get(Quantity.SPR),
      NONE,
      "With sampled lengths: the estimate of last year's `spr` that the rule was given; NA without one."),
  DYNAMIC_UNFISHED_SSB(
      "Dynamic unfished SSB",
      SPAWNERS,
      Scope.DYNAMIC,
      RecordedYear::dynamicUnfishedSsb,
      SUM,
      "On request: the SSB that the replicate would have that year, had it never been fished. Its recruits come from its own spawners."),
  SSB_TO_DYNAMIC_UNFISHED(
      "SSB / dynamic unfished SSB",
      RATIO,
      Scope.DYNAMIC,
      year -> ratio(year.get(SSB), year.get(DYNAMIC_UNFISHED_SSB)),
      Whole.ratioOf(SSB, DYNAMIC_UNFISHED_SSB),
      "On request: `ssb` / `dynamic_unfished_ssb`."),
  SSB_SIGMA(
      "Standard error of log SSB",
      RATIO,
      Scope.DIAGNOSTICS,
      year -> year.diagnostic(Quantity.SSB_SIGMA),
      NONE,
      "Where a procedure reads it, or has `p_star` read errors: the standard error of the log of this year's estimated SSB."),
  SSB_RHO(
      "Mohn's rho of SSB",
      RATIO,
      Scope.DIAGNOSTICS,
      year -> year.diagnostic(Quantity.SSB_RHO),
      NONE,
      "Where a procedure fits peels: Mohn's rho of SSB in its latest fit, even a rejected one."),
  F_RHO(
      "Mohn's rho of F",
      RATIO,
      Scope.DIAGNOSTICS,
      year -> year.diagnostic(Quantity.FISHING_MORTALITY_RHO),
      NONE,
      "The same of `f`."),
  RHO_ADJUSTED(
      "Adjusted for Mohn's rho",
      COUNT,
      Scope.DIAGNOSTICS,
      year -> Math.abs(year.diagnostic(Quantity.RHO_ADJUSTMENT) - 1) > 0 ? 1 : 0,
      HIGHEST,
      "1 if the estimate was adjusted for Mohn's rho, else 0."),
  TAC_FISH(
      "Limit in fish",
      FISH,
      Scope.COUNTED,
      year ->
          year.decision().limits().inFish()
              ? Gauge.allowableCatch(year.decision(), null)
              : Double.NaN,
      SUM,
      "Where a procedure has `limits_in: fish`: the sum of the managed fleets' limits, of which `tac` is then the true weight; NA under limits in weight."),
  LANDED_FISH(
      "Fish landed",
      FISH,
      Scope.COUNTED,
      RecordedYear::landedFish,
      SUM,
      "In the same runs: the fish truly landed by all fleets."),
  POPULATION_F(
      "Fishing mortality of the population",
      RATE,
      Scope.LAKE,
      RecordedYear::populationFishing,
      NONE,
      "In a lake: the fishing mortality of the population wherever it is, on the scale of its own Fmsy: the `f` at which its own unit's fleets would cost its spawning per recruit as much."),
  // Trajectories fills this in, once every unit has been recorded.
  POPULATION_YIELD(
      "Yield of the population",
      WEIGHT,
      Scope.LAKE,
      year -> Double.NaN,
      Whole.sumOf(YIELD),
      "In a lake: the weight of the population's fish that is landed in all units."),
  UNIT_SSB(
      "SSB in the unit",
      SPAWNERS,
      Scope.LAKE,
      RecordedYear::ssbInUnit,
      SUM,
      "In a lake: the SSB of all the fish in the unit, as if they were one stock that spawned there."),
  UNIT_ESTIMATE_RATIO(
      "Estimated / true SSB in the unit",
      RATIO,
      Scope.LAKE,
      year -> ratio(year.estimatedSsb(), year.get(UNIT_SSB)),
      Whole.estimateOver(UNIT_SSB),
      "In a lake: `ssb_estimate` / `unit_ssb`."),
  UNSEEN_BELOW_LIMIT(
      "Below the limit, unseen",
      PROBABILITY,
      Scope.LAKE,
      RecordedYear::unseenBelowLimit,
      HIGHEST,
      "In a lake: 1 if `ssb` is below the limit while `ssb_estimate` is not, else 0; NA without an estimate."),
  LOWEST_SSB_TO_UNFISHED(
      "SSB / unfished SSB of the weakest",
      RATIO,
      Scope.LAKE,
      year -> ratio(year.get(SSB), year.levels().points().unfishedSsb()),
      LOWEST,
      "In a lake: `ssb` over unfished SSB; for the whole, the lowest of any population."),
  BYCATCH(
      "Bycatch",
      WEIGHT,
      Scope.LAKE,
      year -> year.truth().bycatch(),
      SUM,
      "In a lake: the weight killed by the fleets that follow those of other stocks, whether landed or released."),
  YIELD_FROM_STOCK(
      "Yield from",
      WEIGHT,
      Gauge.ORIGINS,
      SUM,
      "In a lake: the weight that the unit lands of one population's fish.");

  private final String column = name().toLowerCase(Locale.ROOT);
  private final String label;
  private final MeasuredIn unit;
  private final Scope scope;
  private final Consumer<RecordedYear> gauge;
  private final Whole whole;
  private final String doc;

  Variable(String label, MeasuredIn unit, Gauge gauge, Whole whole, String doc) {
    this.label = label;
    this.unit = unit;
    this.scope = gauge.scope();
    this.gauge = gauge;
    this.whole = whole;
    this.doc = doc;
  }

  Variable(
      String label,
      MeasuredIn unit,
      Scope scope,
      ToDoubleFunction<RecordedYear> reading,
      Whole whole,
      String doc) {
    this.label = label;
    this.unit = unit;
    this.scope = scope;
    this.gauge = year -> year.set(this, reading.applyAsDouble(year));
    this.whole = whole;
    this.doc = doc;
  }

  private static double ratio(double amount, double level) {
    return level > 0 ? amount / level : Double.NaN;
  }

  /** The variable whose column has a name, in the runs that record it. */
  static Optional<Variable> named(String name) {
    return Stream.of(values()).filter(each -> each.column.equals(name)).findFirst();
  }

  /** Its name in result tables, where a fleet's or a stock's name may replace the last word. */
  public String column() {
    return column;
  }

  public String label() {
    return label;
  }

  public MeasuredIn unit() {
    return unit;
  }

  public Scope scope() {
    return scope;
  }

  Consumer<RecordedYear> gauge() {
    return gauge;
  }

  Whole whole() {
    return whole;
  }

  /** Its definition. */
  public String doc() {
    return doc;
  }
}
