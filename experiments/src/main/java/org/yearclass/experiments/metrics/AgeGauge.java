package org.yearclass.experiments.metrics;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.core.dynamics.Areas;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.loop.TrueYear;

/** Writes the variables of age structure of one replicate at a time, by true age. */
final class AgeGauge {
  private final int firstAge;
  private final PlusGroupAges plus = new PlusGroupAges();
  private final TopAges top = new TopAges();
  private TrueAgeSums sums;
  private SpawnerLogs logs;
  private UnfishedAges unfished;
  private List<PlusGroupAges> lake = List.of();
  private boolean hasLastYear;

  AgeGauge(int firstAge, int followed) {
    this.firstAge = firstAge;
    makeRoom(followed);
  }

  /** Call whenever the dynamics follow another number of ages, as a drawn growth curve may. */
  final void makeRoom(int followed) {
    sums = new TrueAgeSums(followed);
    logs = new SpawnerLogs(followed);
    unfished = new UnfishedAges(followed);
  }

  /** Takes the gauges of all the stocks, whose fish may be in its unit's catch. */
  void join(List<AgeGauge> all) {
    lake = all.stream().map(gauge -> gauge.plus).toList();
  }

  /** Begins a replicate. */
  void restart(StartingAges start) {
    plus.restart(start);
    logs.restart();
    unfished.restart(start);
    hasLastYear = false;
  }

  /** Lives through a year that is not measured. */
  void pass(LivedYear year) {
    plus.pass(year);
    unfished.follow(year, AgeStructure.logOrZero(Areas.recruits(year.state())), 0);
  }

  /** Measures the next year into a row, which begins at an offset. */
  void measure(TrueYear truth, AgeTotals totals, Yardsticks levels, double[] rows, int row) {
    LivedYear year = truth.ofPopulation();
    double logRecruits = AgeStructure.logOrZero(totals.numbers[0]);
    plus.spread(year, totals);
    if (totals.isMixed) {
      plus.spreadMixedCatch(truth, totals, lake);
    }
    logs.prepare(year, totals, plus, logRecruits);
    sums.measure(totals, plus, logs, year.cumulativeMortality(1));
    top.rank(totals, plus, sums.squaresInPlusGroup);
    unfished.follow(year, logRecruits, levels.firstOld());
    writeSpawningAndCatch(totals, rows, row);
    writeNumbers(totals, levels, rows, row);
    writeUnfished(rows, row);
    plus.advance(year, totals, Math.max(levels.firstOld(), levels.firstIndexed()));
    hasLastYear = true;
  }

  private void writeSpawningAndCatch(AgeTotals totals, double[] rows, int row) {
    rows[row + Variable.SPAWNER_AGE.position()] = firstAge + sums.positions / totals.totalSpawners;
    rows[row + Variable.SPAWNER_DIVERSITY.position()] =
        AgeStructure.diversity(totals.totalSpawners, sums.weightedLogs);
    rows[row + Variable.EFFECTIVE_SPAWNING_AGES.position()] =
        AgeStructure.effectiveAges(sums.output, sums.squares);
    rows[row + Variable.TOP_AGE_SPAWNING_SHARE.position()] = top.firstOutput / sums.output;
    rows[row + Variable.TOP_TWO_AGES_SPAWNING_SHARE.position()] =
        (top.firstOutput + top.secondOutput) / sums.output;
    rows[row + Variable.TOP_AGE_CATCH_SHARE.position()] = top.firstCatch / totals.totalCatch;
    rows[row + Variable.TOP_TWO_AGES_CATCH_SHARE.position()] =
        (top.firstCatch + top.secondCatch) / totals.totalCatch;
  }

  private void writeNumbers(AgeTotals totals, Yardsticks levels, double[] rows, int row) {
    rows[row + Variable.AGE_TURNOVER.position()] = hasLastYear ? 0.5 * sums.moved : Double.NaN;
    rows[row + Variable.DISTANCE_FROM_EQUILIBRIUM.position()] = 0.5 * sums.apart;
    double indexed = shareFrom(levels.firstIndexed(), totals.numbers);
    rows[row + Variable.ABI_MSY.position()] = indexed / levels.indexedShareAtMsy();
    rows[row + Variable.OLD_FISH_SHARE.position()] =
        levels.firstOld() == levels.firstIndexed()
            ? indexed
            : shareFrom(levels.firstOld(), totals.numbers);
  }

  private void writeUnfished(double[] rows, int row) {
    rows[row + Variable.UNFISHED_SPAWNER_AGE.position()] = firstAge + unfished.spawnerPosition();
    rows[row + Variable.UNFISHED_EFFECTIVE_SPAWNING_AGES.position()] = unfished.effectiveAges();
    rows[row + Variable.UNFISHED_SPAWNER_DIVERSITY.position()] = unfished.diversity();
    rows[row + Variable.UNFISHED_OLD_FISH_SHARE.position()] = unfished.oldShare();
  }

  /** The share of the true ages from a position on, which may lie within the plus group. */
  private double shareFrom(int first, double[] numbers) {
    int last = numbers.length - 1;
    if (first <= last) {
      return AgeStructure.shareFrom(numbers, first);
    }
    double old = 0;
    for (int years = first - last; years < plus.count(); years++) {
      old += plus.numbers.parts[years];
    }
    return plus.numbers.scale * old / StatUtils.sum(numbers, 1, last);
  }
}
