package org.yearclass.experiments.metrics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.PortableMath;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.Areas;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.dynamics.PlusGroup;

/**
 * The breadth that a replicate would have had without any fishing: the same year classes, sizes,
 * natural and lamprey mortality and noise in survival, by true age. It is the baseline of the
 * {@code _to_unfished} metrics.
 */
final class UnfishedAges {
  // The sums of the last year followed.
  private double fish;
  private double spawners;
  private double positions;
  private double weightedLogs;
  private double totalOutput;
  private double squares;
  private double oldShare;

  // By true age. Logs are carried along, since Shannon's index would take one for every age and
  // year.
  private final double[] numbers;
  private final double[] logNumbers;
  private final double[] survival;
  private final double[] deathRate;
  private final double[] spawning;
  private final double[] logSpawning;
  private final double[] output;

  /** The fish of each age and older, up to the ages that are alike. */
  private final double[] fishFrom;

  /** The number of true ages that are told apart; the last also holds all older fish. */
  private int count;

  /** The number of true ages whose rates are those last seen. */
  private int loaded;

  /** Whether this replicate's rates have yet been compared with those last seen. */
  private boolean compared;

  /** With two sexes, the share of each true age that is female. */
  private final double[] femaleShare;

  private final double[][] ratesSeen;
  private double[] startingLogs = {};
  private @Nullable StartingAges start;

  UnfishedAges(int ages) {
    ratesSeen = new double[4][ages];
    int most = ages - 1 + PlusGroup.MOST_AGES;
    numbers = new double[most + 1];
    logNumbers = new double[most + 1];
    femaleShare = new double[most + 1];
    survival = new double[most];
    deathRate = new double[most];
    spawning = new double[most];
    logSpawning = new double[most];
    output = new double[most];
    fishFrom = new double[most];
  }

  /** Begins a replicate. */
  void restart(StartingAges from) {
    count = from.unfished().length;
    compared = false;
    if (start == null || start.unfished() != from.unfished()) {
      start = from;
      startingLogs = DoubleStream.of(from.unfished()).map(AgeStructure::logOrZero).toArray();
      loaded = 0;
    }
    System.arraycopy(from.femaleShare(), 0, femaleShare, 0, from.femaleShare().length);
    System.arraycopy(from.unfished(), 0, numbers, 0, count);
    System.arraycopy(startingLogs, 0, logNumbers, 0, count);
  }

  /** Takes a year's recruits, measures the year, and lives through it. */
  void follow(LivedYear year, double logRecruits, int firstOld) {
    StockState state = year.state();
    int ages = ratesSeen[0].length;
    boolean changed = false;
    if (!compared || !year.hasFixedSchedules()) {
      changed = isNew(0, state.naturalMortality());
      changed |= isNew(1, state.lampreyMortality());
      changed |= isNew(2, state.maturity());
      changed |= isNew(3, state.spawningOutput());
      compared = true;
    }
    if (state.sexes() > 1) {
      poolSexes(state, ages);
    } else if (changed || loaded < count) {
      loadRates(state, ages - 1, changed ? 0 : loaded);
    }
    double[] noise = year.survivalNoise();
    if (noise != null) {
      disturb(noise);
    }
    numbers[0] = Areas.recruits(state);
    logNumbers[0] = logRecruits;
    live(state.sexes() > 1 ? count - 1 : Math.max(ages - 1, firstOld), firstOld);
  }

  /**
   * Sums the year from the oldest age down, and makes each age a year older.
   *
   * @param alike the position past which fish are all alike, and old
   */
  private void live(int alike, int firstOld) {
    liveAlike(alike);
    liveUnlike(Math.min(alike, count - 1), firstOld);
    poolOldest(firstOld);
  }

  private void liveAlike(int alike) {
    int oldest = count - 1;
    double positionSum = 0;
    double logSum = 0;
    double squareSum = 0;
    double fishSum = 0;
    double staying = survival[oldest];
    double rate = deathRate[oldest];
    for (int age = oldest; age > alike; age--) {
      double alive = numbers[age];
      double log = logNumbers[age];
      positionSum += fishSum;
      fishSum += alive;
      logSum += alive * log;
      squareSum += alive * alive;
      numbers[age + 1] = alive * staying;
      logNumbers[age + 1] = log - rate;
    }
    fish = fishSum;
    spawners = fishSum * spawning[oldest];
    positions = positionSum * spawning[oldest];
    weightedLogs = logSum * spawning[oldest] + spawners * logSpawning[oldest];
    totalOutput = fishSum * output[oldest];
    squares = squareSum * output[oldest] * output[oldest];
  }

  private void liveUnlike(int oldest, int firstOld) {
    double positionSum = positions;
    double spawnerSum = spawners;
    double logSum = weightedLogs;
    double outputSum = totalOutput;
    double squareSum = squares;
    double fishSum = fish;

    for (int age = oldest; age >= 0; age--) {
      double alive = numbers[age];
      double log = logNumbers[age];
      double mature = alive * spawning[age];
      double eggs = alive * output[age];
      positionSum += spawnerSum;
      spawnerSum += mature;
      logSum += mature * (log + logSpawning[age]);
      outputSum += eggs;
      squareSum += eggs * eggs;
      fishSum += alive;
      fishFrom[age] = fishSum;
      numbers[age + 1] = alive * survival[age];
      logNumbers[age + 1] = log - deathRate[age];
    }
    positions = positionSum;
    spawners = spawnerSum;
    weightedLogs = logSum;
    totalOutput = outputSum;
    squares = squareSum;
    fish = fishSum;
    oldShare = (firstOld <= oldest ? fishFrom[firstOld] : 0) / fishFrom[1];
  }

  /** The mean position among the ages of the spawners of the last year followed. */
  double spawnerPosition() {
    return positions / spawners;
  }

  double effectiveAges() {
    return AgeStructure.effectiveAges(totalOutput, squares);
  }

  double diversity() {
    return AgeStructure.diversity(spawners, weightedLogs);
  }

  double oldShare() {
    return oldShare;
  }

  /**
   * Every age has grown a year older. The oldest are pooled while they are negligible, which they
   * cease to be when mortality falls or recruitment fails.
   */
  private void poolOldest(int firstOld) {
    int ages = ratesSeen[0].length;
    double negligible =
        Math.min(
            PlusGroupAges.NEGLIGIBLE * fish,
            PlusGroupAges.NEGLIGIBLE_IN_GROUP * fishFrom[ages - 1]);
    if (totalOutput > 0) {
      negligible = Math.min(negligible, PlusGroupAges.NEGLIGIBLE * totalOutput / output[count - 1]);
    }
    int fewest = Math.max(ages, firstOld + 1);
    count++;
    while (count > survival.length
        || (count > fewest && numbers[count - 1] + numbers[count - 2] <= negligible)) {
      count--;
      numbers[count - 1] += numbers[count];
    }
    logNumbers[count - 1] = AgeStructure.logOrZero(numbers[count - 1]);
  }

  /** The whole plus group meets one factor, as it does in the stock. */
  private void disturb(double[] factors) {
    double log = 0;
    for (int age = 1; age < count; age++) {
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
    double females = 0;
    double males = 0;
    double atSpawning = 0;
    double entering = state.outline().femaleFraction();
    for (int age = 0; age < count; age++) {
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
      output[age] = share * atSpawning * state.spawningOutput()[cell];
      femaleShare[age] = entering;
      entering = share * females / survival[age];
    }
    femaleShare[count] = entering;
  }

  private void loadRates(StockState state, int last, int from) {

    for (int age = from; age <= last; age++) {
      deathRate[age] = state.naturalMortality()[age] + state.lampreyMortality()[age];
      survival[age] = PortableMath.exp(-deathRate[age]);
      double atSpawning = PortableMath.exp(-state.outline().spawningTime() * deathRate[age]);
      spawning[age] = atSpawning * state.maturity()[age];
      logSpawning[age] = AgeStructure.logOrZero(spawning[age]);
      output[age] = atSpawning * state.spawningOutput()[age];
    }
    for (int age = Math.max(from, last + 1); age < count; age++) {
      deathRate[age] = deathRate[last];
      survival[age] = survival[last];
      spawning[age] = spawning[last];
      logSpawning[age] = logSpawning[last];
      output[age] = output[last];
    }
    loaded = count;
  }
}
