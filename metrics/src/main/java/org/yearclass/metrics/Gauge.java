package org.yearclass.metrics;

import static org.yearclass.core.CellLayout.FEMALES;
import static org.yearclass.core.CellLayout.MALES;

import java.util.function.Consumer;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Assessment;
import org.yearclass.core.CellLayout;
import org.yearclass.core.Estimate;
import org.yearclass.core.Limits;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.Areas;
import org.yearclass.core.dynamics.Deaths;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.loop.Decision;
import org.yearclass.core.loop.FallbackCause;
import org.yearclass.core.loop.TrueYear;

/** Reads several {@link Variable}s of a year in one call. */
enum Gauge implements Consumer<RecordedYear> {
  STOCK(Scope.EVERY_RUN),
  DECISION(Scope.EVERY_RUN),
  TRUE_AGES(Scope.EVERY_RUN),
  FLEETS(Scope.EACH_FLEET),
  SEXES(Scope.TWO_SEXES),
  ORIGINS(Scope.EACH_STOCK);

  /** The values of {@link Variable#SHORTFALL_CAUSE}. */
  static final int OUT_OF_FISH = 1;

  static final int OUT_OF_EFFORT = 2;

  private final Scope scope;

  Gauge(Scope scope) {
    this.scope = scope;
  }

  Scope scope() {
    return scope;
  }

  @Override
  public void accept(RecordedYear year) {
    switch (this) {
      case STOCK -> readStock(year, year.truth(), year.totals());
      case DECISION -> readDecision(year, year.truth(), year.decision());
      case TRUE_AGES -> year.ageGauge().measure(year.truth(), year.totals(), year.levels(), year);
      case FLEETS -> year.setByFleet(Variable.YIELD_FLEET, year.totals().yields);
      case SEXES -> readSexes(year, year.truth().ofPopulation(), year.truth().inUnit());
      case ORIGINS -> readOrigins(year, year.truth(), year.totals().landedByArea);
    }
  }

  private static void readStock(RecordedYear year, TrueYear truth, YearTotals totals) {
    double landed = 0;
    for (double ofFleet : totals.yields) {
      landed += ofFleet;
    }
    // A stock whose numbers overflow or turn NaN would otherwise pass for one with missing values.
    if (!Double.isFinite(totals.biomass + totals.spawningBiomass + landed)) {
      throw new ArithmeticException(
          "the stock's biomass or yield is no longer a finite number in simulated year "
              + (year.index() + 1));
    }
    year.set(Variable.YIELD, landed);
    year.set(Variable.SSB, totals.spawningBiomass);
    year.set(Variable.SPAWNING_OUTPUT, totals.totalOutput);
    year.set(Variable.BIOMASS, totals.biomass);
    year.set(Variable.RECRUITS, Areas.recruits(truth.ofPopulation().state()));
    year.set(Variable.F, truth.inUnit().fishingLevel());
    year.set(Variable.Z, truth.ofPopulation().highestTotal());
    year.set(Variable.BELOW_LIMIT, totals.spawningBiomass < year.ssbLimit() ? 1 : 0);
    Deaths deaths = truth.ofPopulation().deaths();
    year.set(Variable.NATURAL_DEATHS, deaths.natural());
    year.set(Variable.LAMPREY_DEATHS, deaths.lamprey());
    year.set(Variable.FISHING_DEATHS, deaths.fishing());
  }

  private static void readDecision(RecordedYear year, TrueYear truth, Decision decision) {
    double ssb = year.get(Variable.SSB);
    Estimate given = decision.estimate();
    // Even perfect knowledge of a mixture or of a pool is not that of this population.
    boolean exact =
        decision.isExact()
            && !(decision.isPooled()
                ? given.get(Quantity.SSB) >= 0
                : year.totals().isMixed && given.hasState());
    double estimate =
        exact
            ? ssb
            : given.hasState()
                ? truth.inUnit().spawners().biomassOf(given.state())
                : given.get(Quantity.SSB);
    double ratio = estimate / ssb;
    boolean failed = decision.outcome() == Assessment.Outcome.FAILED;
    year.set(Variable.SSB_ESTIMATE, estimate);
    year.set(Variable.SSB_ESTIMATE_RATIO, Double.isFinite(ratio) && !exact ? ratio : Double.NaN);
    year.set(
        Variable.F_ESTIMATE,
        decision.isExact() || failed ? Double.NaN : given.get(Quantity.FISHING_MORTALITY));
    year.set(Variable.FISHABLE_ESTIMATE_RATIO, year.overTruth(Quantity.FISHABLE_BIOMASS));
    year.set(Variable.SPR_ESTIMATE_RATIO, year.overTruth(Quantity.SPR));
    year.set(Variable.Z_ESTIMATE_RATIO, year.overTruth(Quantity.TOTAL_MORTALITY));
    year.set(Variable.F_MSY_ESTIMATE_RATIO, year.overTruePoint(Quantity.F_MSY));
    year.set(Variable.SSB_MSY_ESTIMATE_RATIO, year.overTruePoint(Quantity.SSB_MSY));
    year.set(Variable.UNFISHED_SSB_ESTIMATE_RATIO, year.overTruePoint(Quantity.UNFISHED_SSB));
    year.set(Variable.TAC, allowableCatch(decision, decision.limits().inFish() ? truth : null));
    year.set(Variable.SHORTFALL, truth.shortfall());
    year.set(Variable.FAILED_ASSESSMENT, failed ? 1 : 0);
    year.set(Variable.FALLBACK, decision.usedFallback() ? 1 : 0);
    year.set(Variable.FALLBACK_CAUSE, code(decision.fallbackCause()));
    year.set(
        Variable.SHORTFALL_CAUSE,
        truth.shortfall() > 0 ? (truth.ranOutOfEffort() ? OUT_OF_EFFORT : OUT_OF_FISH) : 0);
  }

  /** NaN where a fleet has an effort to fish, and nothing says what that will land. */
  static double allowableCatch(Decision decision, @Nullable TrueYear weighedIn) {
    Limits limits = decision.limits();
    double total = 0;
    for (int fleet = 0; fleet < limits.fleets(); fleet++) {
      if (!limits.byEffort(fleet) || decision.projectsEffort(fleet)) {
        total += limits.yieldOf(fleet) * (weighedIn == null ? 1 : weighedIn.weightOfFish(fleet));
      } else if (limits.effortOf(fleet) > 0) {
        return Double.NaN;
      }
    }
    return total;
  }

  /** The value of {@link Variable#FALLBACK_CAUSE} for a cause. */
  static int code(FallbackCause cause) {
    return switch (cause) {
      case NONE -> 0;
      case NO_ESTIMATE -> 1;
      case ESTIMATE_RAN_AWAY -> 2;
      case RULE_HAD_NO_ANSWER -> 3;
      case CONSTRAINT_HAD_NO_ANSWER -> 4;
      case ESTIMATE_REJECTED -> 5;
    };
  }

  /** A stock with one sex, in an experiment where another has two, leaves these undefined. */
  private static void readSexes(RecordedYear year, LivedYear fish, LivedYear unit) {
    if (fish.layout().sexes() == 1) {
      return;
    }
    StockState state = fish.state();
    double[] spawning = fish.spawners().alive();
    year.set(Variable.FEMALE_BIOMASS, sum(fish, FEMALES, state.numbers(), state.stockWeight()));
    year.set(Variable.MALE_BIOMASS, sum(fish, MALES, state.numbers(), state.stockWeight()));
    year.set(Variable.FEMALE_SPAWNERS, sum(fish, FEMALES, spawning, state.maturityBySex()));
    year.set(Variable.MALE_SPAWNERS, sum(fish, MALES, spawning, state.maturityBySex()));
    year.set(Variable.FEMALE_YIELD, landed(unit, FEMALES));
    year.set(Variable.MALE_YIELD, landed(unit, MALES));
    year.set(Variable.FEMALE_F, highestFishing(fish, FEMALES));
    year.set(Variable.MALE_F, highestFishing(fish, MALES));
  }

  private static double landed(LivedYear unit, int sex) {
    double weight = 0;
    for (int fleet = 0; fleet < unit.state().fleets(); fleet++) {
      weight += sum(unit, sex, unit.landed(fleet), unit.state().catchWeight(fleet));
    }
    return weight;
  }

  private static double sum(LivedYear year, int sex, double[] fish, double[] perFish) {
    CellLayout layout = year.layout();
    double sum = 0;
    for (int area = 0; area < layout.areas(); area++) {
      if (layout.sex(area) == sex) {
        for (int cell = layout.youngest(area); cell <= layout.oldest(area); cell++) {
          sum += fish[cell] * perFish[cell];
        }
      }
    }
    return sum;
  }

  private static double highestFishing(LivedYear year, int sex) {
    CellLayout layout = year.layout();
    double highest = 0;
    for (int area = 0; area < layout.areas(); area++) {
      if (layout.sex(area) == sex) {
        double inArea =
            StatUtils.max(year.fishingMortality(), layout.youngest(area), layout.ages());
        highest = Math.max(highest, inArea);
      }
    }
    return highest;
  }

  private static void readOrigins(RecordedYear year, TrueYear truth, double[] landedByArea) {
    CellLayout layout = truth.inUnit().layout();
    for (int stock = 0; stock < year.trajectory().columns().stocks().size(); stock++) {
      double landed = 0;
      for (int area = 0; area < landedByArea.length; area++) {
        landed += truth.stockOf(layout.origin(area)) == stock ? landedByArea[area] : 0;
      }
      year.set(Variable.YIELD_FROM_STOCK, stock, landed);
    }
  }
}
