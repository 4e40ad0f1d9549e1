package org.yearclass.metrics;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.yearclass.core.CellLayout;
import org.yearclass.core.dynamics.AgeLedger;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.loop.TrueYear;

/**
 * Writes the variables of age structure of one replicate at a time. They go by true age, so that
 * none depends on where the plus group begins.
 */
final class AgeGauge {
  /**
   * The oldest ages are merged while they hold under this share of the fish and of their output.
   */
  static final double NEGLIGIBLE = 4e-4;

  /**
   * They must also be under this share of the plus group, however small that is, since a few failed
   * year classes can make it the whole stock. Their share of it can only fall afterwards.
   */
  static final double NEGLIGIBLE_IN_GROUP = 2e-3;

  /** The variables that need the unfished twin. */
  static final Set<Variable> OF_TWIN =
      EnumSet.range(Variable.UNFISHED_SPAWNER_AGE, Variable.UNFISHED_OLD_FISH_SHARE);

  private final int firstAge;
  private final boolean followsTwin;
  private final TopAges topOutput = new TopAges();
  private final TopAges topCatch = new TopAges();
  private AgeProfile fished;
  private UnfishedTwin twin;
  private AgeShifts shifts;
  private List<AgeGauge> lake = List.of();

  /** Where populations mix, the ledger as it stood in the year last measured. */
  private AgeLedger lastMeasured;

  /** The ledgers as the replicate's burn-in left them. */
  private AgeLedger fishedAtStart;

  private AgeLedger unfishedAtStart;
  private int yearsMeasured;

  AgeGauge(int firstAge, StartingAges start, boolean followsTwin) {
    this.followsTwin = followsTwin;
    this.firstAge = firstAge;
    makeRoom(start);
  }

  private void makeRoom(StartingAges start) {
    fished = new AgeProfile(start.fished(), 0);
    twin = new UnfishedTwin(start.unfished());
    shifts = new AgeShifts(start.fished().room());
    lastMeasured = start.fished().withRoom();
    fishedAtStart = start.fished().withRoom();
    unfishedAtStart = twin.ages.ledger.withRoom();
  }

  /** Takes the gauges of all the stocks, whose fish may be in its unit's catch. */
  void join(List<AgeGauge> all) {
    lake = all;
  }

  /** Begins a replicate. With a drawn growth curve it may follow other ages than the last did. */
  void restart(StartingAges start) {
    if (!start.fished().hasShapeOf(fished.ledger)) {
      makeRoom(start);
    }
    fished.restart(start.fished());
    twin.restart(start.unfished());
    yearsMeasured = 0;
  }

  /** Begins the same replicate again, after its burn-in. */
  void rewind() {
    fished.restart(fishedAtStart);
    twin.restart(unfishedAtStart);
    yearsMeasured = 0;
  }

  /** Lives through a year that is not measured. */
  void pass(LivedYear year) {
    fished.ledger.takeFish(year.state());
    fished.ledger.advancePlusGroup(year);
    fished.ledger.mergeByShare(AgeLedger.NEGLIGIBLE, 0);
    if (followsTwin) {
      twin.follow(year, 0);
    }
  }

  /** Measures the next year into a row, and lives through it. */
  void measure(TrueYear truth, YearTotals totals, Yardsticks levels, RecordedYear row) {
    if (yearsMeasured == 0) {
      // Every procedure goes on from these alone, so that it does not matter which came first.
      fishedAtStart.copyFrom(fished.ledger);
      unfishedAtStart.copyFrom(twin.ages.ledger);
      rewind();
    }
    LivedYear year = truth.ofPopulation();
    AgeLedger ledger = fished.ledger;
    ledger.takeFish(year.state());
    fished.measure(year, totals.spawning, year.survivalNoise());
    if (followsTwin) {
      twin.follow(year, levels.firstOld());
      writeUnfished(levels, row);
    }
    writeBreadth(levels, row);
    shifts.measure(fished, yearsMeasured == 0);
    rank(truth, totals);
    writeShares(totals, levels, row);
    row.trajectory().byAge().recordShares(row.index(), fished);
    if (totals.isMixed) {
      lastMeasured.copyFrom(ledger);
    }
    yearsMeasured++;
    double share =
        Math.max(
            fished.outputFrom[ledger.plusGroup()] / fished.outputFrom[0],
            fished.fishFrom[ledger.plusGroup()] / fished.fishFrom[0]);
    ledger.advancePlusGroup(year);
    ledger.mergeByShare(
        share > 0 ? Math.min(NEGLIGIBLE / share, NEGLIGIBLE_IN_GROUP) : AgeLedger.NEGLIGIBLE,
        Math.max(levels.firstOld(), levels.firstIndexed()));
  }

  /**
   * An age of the plus group can be among the top two only if it and all older ones together are.
   */
  private void rank(TrueYear truth, YearTotals totals) {
    TopAges.rankYounger(fished, totals, topOutput, topCatch);
    int plus = fished.ledger.plusGroup();
    double left = fished.outputFrom[plus];
    for (int age = plus; age < fished.count && left > topOutput.second; age++) {
      left -= topOutput.add(fished.numbers[age] * fished.output[Math.min(age, fished.alike)]);
    }
    left = totals.catchByAge[plus];
    for (int age = plus; age < fished.ledger.room() && left > topCatch.second; age++) {
      left -= topCatch.add(caught(truth, totals, age));
    }
  }

  /**
   * The catch of a true age of the plus group. Where populations mix, each has its own ages, and
   * those that come earlier in the lake have already lived through this year.
   */
  private double caught(TrueYear truth, YearTotals totals, int age) {
    CellLayout unit = truth.inUnit().layout();
    double fish = 0;
    for (int area = 0; area < unit.areas(); area++) {
      AgeGauge origin = totals.isMixed ? lake.get(truth.stockOf(unit.origin(area))) : this;
      AgeLedger ages =
          origin.yearsMeasured > yearsMeasured ? origin.lastMeasured : origin.fished.ledger;
      fish +=
          totals.catchByCell[unit.oldest(area)]
              * ages.shareOfPlusGroup(totals.isMixed ? unit.sex(area) : area, age);
    }
    return fish;
  }

  private void writeBreadth(Yardsticks levels, RecordedYear row) {
    row.set(Variable.SPAWNER_AGE, firstAge + fished.spawnerPosition());
    row.set(Variable.EFFECTIVE_SPAWNING_AGES, fished.effectiveAges());
    row.set(Variable.SPAWNER_DIVERSITY, fished.diversity());
    row.set(Variable.OLD_FISH_SHARE, fished.shareFrom(levels.firstOld()));
  }

  private void writeUnfished(Yardsticks levels, RecordedYear row) {
    row.set(Variable.UNFISHED_SPAWNER_AGE, firstAge + twin.ages.spawnerPosition());
    row.set(Variable.UNFISHED_EFFECTIVE_SPAWNING_AGES, twin.ages.effectiveAges());
    row.set(Variable.UNFISHED_SPAWNER_DIVERSITY, twin.ages.diversity());
    row.set(Variable.UNFISHED_OLD_FISH_SHARE, twin.ages.shareFrom(levels.firstOld()));
  }

  private void writeShares(YearTotals totals, Yardsticks levels, RecordedYear row) {
    double output = fished.outputFrom[0];
    row.set(Variable.TOP_AGE_SPAWNING_SHARE, topOutput.first / output);
    row.set(Variable.TOP_TWO_AGES_SPAWNING_SHARE, (topOutput.first + topOutput.second) / output);
    row.set(Variable.TOP_AGE_CATCH_SHARE, topCatch.first / totals.totalCatch);
    row.set(
        Variable.TOP_TWO_AGES_CATCH_SHARE, (topCatch.first + topCatch.second) / totals.totalCatch);
    row.set(Variable.AGE_TURNOVER, shifts.turnover);
    row.set(Variable.DISTANCE_FROM_EQUILIBRIUM, shifts.fromEquilibrium);
    row.set(Variable.ABI_MSY, fished.shareFrom(levels.firstIndexed()) / levels.indexedShareAtMsy());
  }
}
