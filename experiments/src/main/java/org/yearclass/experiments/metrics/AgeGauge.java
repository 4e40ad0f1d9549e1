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

  /** Measures the next year into a row. */
  void measure(TrueYear truth, AgeTotals totals, Yardsticks levels, RecordedYear row) {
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
    writeSpawningAndCatch(totals, row);
    writeNumbers(totals, levels, row);
    writeUnfished(row);
    plus.advance(year, totals, Math.max(levels.firstOld(), levels.firstIndexed()));
    hasLastYear = true;
  }

  private void writeSpawningAndCatch(AgeTotals totals, RecordedYear row) {
    row.set(Variable.SPAWNER_AGE, firstAge + sums.positions / totals.totalSpawners);
    row.set(
        Variable.SPAWNER_DIVERSITY,
        AgeStructure.diversity(totals.totalSpawners, sums.weightedLogs));
    row.set(
        Variable.EFFECTIVE_SPAWNING_AGES, AgeStructure.effectiveAges(sums.output, sums.squares));
    row.set(Variable.TOP_AGE_SPAWNING_SHARE, top.firstOutput / sums.output);
    row.set(
        Variable.TOP_TWO_AGES_SPAWNING_SHARE, (top.firstOutput + top.secondOutput) / sums.output);
    row.set(Variable.TOP_AGE_CATCH_SHARE, top.firstCatch / totals.totalCatch);
    row.set(
        Variable.TOP_TWO_AGES_CATCH_SHARE, (top.firstCatch + top.secondCatch) / totals.totalCatch);
  }

  private void writeNumbers(AgeTotals totals, Yardsticks levels, RecordedYear row) {
    row.set(Variable.AGE_TURNOVER, hasLastYear ? 0.5 * sums.moved : Double.NaN);
    row.set(Variable.DISTANCE_FROM_EQUILIBRIUM, 0.5 * sums.apart);
    double indexed = shareFrom(levels.firstIndexed(), totals.numbers);
    row.set(Variable.ABI_MSY, indexed / levels.indexedShareAtMsy());
    row.set(
        Variable.OLD_FISH_SHARE,
        levels.firstOld() == levels.firstIndexed()
            ? indexed
            : shareFrom(levels.firstOld(), totals.numbers));
  }

  private void writeUnfished(RecordedYear row) {
    row.set(Variable.UNFISHED_SPAWNER_AGE, firstAge + unfished.spawnerPosition());
    row.set(Variable.UNFISHED_EFFECTIVE_SPAWNING_AGES, unfished.effectiveAges());
    row.set(Variable.UNFISHED_SPAWNER_DIVERSITY, unfished.diversity());
    row.set(Variable.UNFISHED_OLD_FISH_SHARE, unfished.oldShare());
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
