package org.yearclass.experiments.metrics;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.PortableMath;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.FishedStock;

/**
 * The breadth that a replicate would have had without any fishing: the same year classes, sizes,
 * natural and lamprey mortality and noise in survival, by true age. It is the baseline of the
 * {@code _to_unfished} metrics.
 */
final class UnfishedAges {
  /** The mean position among the ages of the spawners of the last year followed. */
  double spawnerPosition;

  double effectiveAges;
  double diversity;
  double oldShare;

  // By true age. Logs are carried along, since Shannon's index would take one for every age and
  // year.
  private double[] numbers = {};
  private double[] logNumbers = {};
  private double[] survival = {};
  private double[] deathRate = {};
  private double[] spawning = {};
  private double[] logSpawning = {};
  private double[] output = {};

  /** With two sexes, the share of each true age that is female. */
  private double[] femaleShare = {};

  private final double[][] ratesSeen;
  private double[] startingLogs = {};
  private @Nullable StartingAges start;

  UnfishedAges(int ages) {
    ratesSeen = new double[4][ages];
  }

  /** Begins a replicate. */
  void restart(StartingAges from) {
    int count = from.unfished().length;
    if (start == null || start.unfished() != from.unfished()) {
      start = from;
      startingLogs = DoubleStream.of(from.unfished()).map(AgeStructure::logOrZero).toArray();
      numbers = new double[count + 1];
      logNumbers = new double[count + 1];
      survival = new double[count];
      deathRate = new double[count];
      spawning = new double[count];
      logSpawning = new double[count];
      output = new double[count];
      ratesSeen[0][0] = Double.NaN;
    }
    femaleShare = from.femaleShare().length == 0 ? from.femaleShare() : from.femaleShare().clone();
    System.arraycopy(from.unfished(), 0, numbers, 0, count);
    System.arraycopy(startingLogs, 0, logNumbers, 0, count);
  }

  /** Takes a year's recruits, measures the year, and lives through it. */
  void follow(FishedStock year, int firstOld) {
    StockState state = year.state();
    int ages = ratesSeen[0].length;
    boolean changed = isNew(0, state.naturalMortality());
    changed |= isNew(1, state.lampreyMortality());
    changed |= isNew(2, state.maturity());
    changed |= isNew(3, state.spawningOutput());
    if (state.sexes() > 1) {
      poolSexes(state, ages);
    } else if (changed) {
      loadRates(state, ages - 1);
    }
    double[] noise = year.survivalNoise();
    if (noise != null) {
      disturb(noise);
    }
    numbers[0] = 0;
    for (int cell = 0; cell < state.cells(); cell += ages) {
      numbers[0] += state.numbers()[cell];
    }
    logNumbers[0] = AgeStructure.logOrZero(numbers[0]);
    live(state.sexes() > 1 ? survival.length - 1 : Math.max(ages - 1, firstOld), firstOld);
  }

  /**
   * Sums from the oldest age down.
   *
   * @param alike the position from which fish differ only in their output, and are all old
   */
  private void live(int alike, int firstOld) {
    int oldest = survival.length - 1;
    double positions = 0;
    double weightedLogs = 0;
    double total = 0;
    double squares = 0;
    double fish = 0;
    double staying = survival[oldest];
    double rate = deathRate[oldest];
    for (int age = oldest; age > alike; age--) {
      double alive = numbers[age];
      double log = logNumbers[age];
      double eggs = alive * output[age];
      positions += fish;
      fish += alive;
      weightedLogs += alive * log;
      total += eggs;
      squares += eggs * eggs;
      numbers[age + 1] = alive * staying;
      logNumbers[age + 1] = log - rate;
    }
    double spawners = fish * spawning[oldest];
    positions *= spawning[oldest];
    weightedLogs = weightedLogs * spawning[oldest] + spawners * logSpawning[oldest];
    double old = 0;
    double pastFirst = 0;
    for (int age = Math.min(alike, oldest); age >= 0; age--) {
      double alive = numbers[age];
      double log = logNumbers[age];
      double mature = alive * spawning[age];
      double eggs = alive * output[age];
      positions += spawners;
      spawners += mature;
      weightedLogs += mature * (log + logSpawning[age]);
      total += eggs;
      squares += eggs * eggs;
      pastFirst = fish;
      fish += alive;
      old = age == firstOld ? fish : old;
      numbers[age + 1] = alive * survival[age];
      logNumbers[age + 1] = log - deathRate[age];
    }
    numbers[oldest] += numbers[oldest + 1];
    logNumbers[oldest] = AgeStructure.logOrZero(numbers[oldest]);
    spawnerPosition = positions / spawners;
    effectiveAges = AgeStructure.effectiveAges(total, squares);
    diversity = AgeStructure.diversity(spawners, weightedLogs);
    oldShare = old / pastFirst;
  }

  /** The whole plus group meets one factor, as it does in the stock. */
  private void disturb(double[] factors) {
    double log = 0;
    for (int age = 1; age < survival.length; age++) {
      log = age < factors.length ? AgeStructure.logOrZero(factors[age]) : log;
      numbers[age] *= factors[Math.min(age, factors.length - 1)];
      logNumbers[age] += log;
    }
  }

  private boolean isNew(int kind, double[] rates) {
    double[] seen = ratesSeen[kind];
    if (Arrays.equals(seen, 0, seen.length, rates, 0, seen.length)) {
      return false;
    }
    System.arraycopy(rates, 0, seen, 0, seen.length);
    return true;
  }

  /** Gives each true age the rates of its own mix of the sexes, and moves that mix on a year. */
  private void poolSexes(StockState state, int ages) {
    double[] growth = Objects.requireNonNull(start).outputInPlusGroup();
    double females = 0;
    double males = 0;
    double atSpawning = 0;
    double entering = state.outline().femaleFraction();
    for (int age = 0; age < survival.length; age++) {
      int cell = Math.min(age, ages - 1);
      if (age == cell) {
        double rate = state.naturalMortality()[cell] + state.lampreyMortality()[cell];
        females = PortableMath.exp(-rate);
        atSpawning = PortableMath.exp(-state.outline().spawningTime() * rate);
        males =
            PortableMath.exp(
                -state.naturalMortality()[ages + cell] - state.lampreyMortality()[ages + cell]);
      }
      double share = femaleShare[age];
      survival[age] = share * females + (1 - share) * males;
      deathRate[age] = -PortableMath.log(survival[age]);
      spawning[age] = share * atSpawning * state.maturity()[cell];
      logSpawning[age] = AgeStructure.logOrZero(spawning[age]);
      output[age] = share * atSpawning * state.spawningOutput()[cell] * growth[age - cell];
      femaleShare[age] = entering;
      entering = share * females / survival[age];
    }
  }

  private void loadRates(StockState state, int last) {
    double[] growth = Objects.requireNonNull(start).outputInPlusGroup();
    for (int age = 0; age <= last; age++) {
      deathRate[age] = state.naturalMortality()[age] + state.lampreyMortality()[age];
      survival[age] = PortableMath.exp(-deathRate[age]);
      double atSpawning = PortableMath.exp(-state.outline().spawningTime() * deathRate[age]);
      spawning[age] = atSpawning * state.maturity()[age];
      logSpawning[age] = AgeStructure.logOrZero(spawning[age]);
      output[age] = atSpawning * state.spawningOutput()[age];
    }
    for (int age = last + 1; age < survival.length; age++) {
      deathRate[age] = deathRate[last];
      survival[age] = survival[last];
      spawning[age] = spawning[last];
      logSpawning[age] = logSpawning[last];
      output[age] = output[last] * growth[age - last];
    }
  }
}
