package org.yearclass.metrics;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.dynamics.AgeLedger;
import org.yearclass.core.dynamics.LivedYear;

/**
 * One year of a ledger by true age, with its areas taken together, and the breadth of its ages. The
 * fished stock and its unfished twin each have one.
 */
final class AgeProfile {
  final AgeLedger ledger;
  private final double trace;

  /** The position past which fish are all alike. The values per fish end there. */
  int alike;

  // By true age. With one area these are the ledger's and the year's own, and nothing is copied.
  double[] numbers;
  double[] survival;
  private double[] mature;
  double[] output;

  /** The fish of each age and older; and their spawning output, up to the ages that are alike. */
  final double[] fishFrom;

  final double[] outputFrom;

  /** The fish that one recruit a year would settle at under the year's survival. */
  double fishPerRecruit;

  /**
   * Shannon's index needs ln(spawners), as ln N + ln(spawners / N). A log for each age and year
   * would cost a tenth of a run. In one area none is needed, since a year class's ln N falls by Z.
   */
  private final double[] logNumbers;

  private double[] logMature;
  private double[] deathRate;

  /** Most replicates start as the last one did. */
  private final Spawning.KeptLogs startingLogs;

  private boolean hasLogs;

  /** The number of ages that were told apart in the year. */
  int count;

  // Sums over the ages: of spawners x, of x times their position, of x ln x, and of output squared.
  private double spawners;
  private double positions;
  private double weightedLogs;
  private double squares;

  /**
   * Makes room for ledgers of the shape of one, in which an age with no more than a trace is empty.
   */
  AgeProfile(AgeLedger like, double trace) {
    this.trace = trace;
    ledger = like.withRoom();
    int room = ledger.room();
    numbers = ledger.areas() == 1 ? ledger.numbers(0) : new double[room];
    survival = new double[room];
    mature = new double[room];
    output = new double[room];
    fishFrom = new double[room];
    outputFrom = new double[room];
    logNumbers = new double[room];
    logMature = new double[room];
    deathRate = logMature;
    startingLogs = new Spawning.KeptLogs(room);
  }

  /** Begins a replicate. */
  void restart(AgeLedger start) {
    ledger.copyFrom(start);
    hasLogs = false;
  }

  /**
   * Measures a year that the ledger has begun. Once one is measured, all that follow must be.
   *
   * @param noise that of {@link LivedYear#survivalNoise()}
   */
  void measure(LivedYear year, Spawning spawning, double @Nullable [] noise) {
    count = ledger.count();
    if (ledger.areas() == 1) {
      alike = ledger.plusGroup();
      survival = year.survival();
      mature = spawning.mature;
      output = spawning.output;
      logMature = spawning.logMature;
      deathRate = year.cumulativeMortality(1);
      updateLogs(noise);
    } else {
      averageAreas(year.survival(), spawning);
    }
    sumAges();
  }

  private void updateLogs(double @Nullable [] noise) {
    int oldest = count - 1;
    if (!hasLogs) {
      for (int age = 1; age < oldest; age++) {
        logNumbers[age] = startingLogs.of(age, numbers[age]);
      }
    } else if (noise != null) {
      double log = 0;
      for (int age = 1; age < oldest; age++) {
        log = age <= alike ? AgeStructure.logOrZero(noise[age]) : log;
        logNumbers[age] += log;
      }
    }
    hasLogs = true;
    logNumbers[0] = AgeStructure.logOrZero(numbers[0]);
    // The oldest age also holds those merged with it, which may be far more fish than its own.
    logNumbers[oldest] = AgeStructure.logOrZero(numbers[oldest]);
  }

  /**
   * Gives each true age the means of its own mix of areas, and the whole log of its spawners. An
   * empty age has the values of the first area.
   */
  private void averageAreas(double[] survivalByCell, Spawning spawning) {
    alike = count - 1;
    ledger.sumFish(numbers);
    ledger.sum(survivalByCell, survival);
    ledger.sum(spawning.mature, mature);
    ledger.sum(spawning.output, output);
    for (int age = 0; age <= alike; age++) {
      logNumbers[age] = AgeStructure.logOrZero(mature[age]);
      if (numbers[age] >= Double.MIN_NORMAL) {
        double perFish = 1 / numbers[age];
        survival[age] *= perFish;
        mature[age] *= perFish;
        output[age] *= perFish;
      } else {
        int cell = Math.min(age, ledger.plusGroup());
        survival[age] = survivalByCell[cell];
        mature[age] = spawning.mature[cell];
        output[age] = spawning.output[cell];
      }
      numbers[age] = numbers[age] > trace ? numbers[age] : 0;
    }
  }

  /**
   * Sums from the oldest age down, and carries the logs on a year. Each sum has to wait for its own
   * last term, so a loop of several takes little longer than a loop of one.
   */
  private void sumAges() {
    double fishSum = 0;
    double positionSum = 0;
    double logSum = 0;
    double squareSum = 0;
    double rate = deathRate[alike];
    for (int age = count - 1; age > alike; age--) {
      double alive = numbers[age];
      double log = logNumbers[age];
      positionSum += fishSum;
      fishSum += alive;
      logSum += alive * log;
      squareSum += alive * alive;
      fishFrom[age] = fishSum;
      logNumbers[age + 1] = log - rate;
    }
    double spawnerSum = fishSum * mature[alike];
    double outputSum = fishSum * output[alike];
    positionSum *= mature[alike];
    logSum = logSum * mature[alike] + spawnerSum * logMature[alike];
    squareSum *= output[alike] * output[alike];
    double settled = 1 / (1 - survival[alike]);
    for (int age = alike; age >= 0; age--) {
      settled = 1 + survival[age] * settled;
      double alive = numbers[age];
      double log = logNumbers[age];
      double spawning = alive * mature[age];
      double eggs = alive * output[age];
      positionSum += spawnerSum;
      spawnerSum += spawning;
      logSum += spawning * (log + logMature[age]);
      outputSum += eggs;
      squareSum += eggs * eggs;
      fishSum += alive;
      fishFrom[age] = fishSum;
      outputFrom[age] = outputSum;
      logNumbers[age + 1] = log - deathRate[age];
    }
    fishPerRecruit = settled;
    spawners = spawnerSum;
    positions = positionSum;
    weightedLogs = logSum;
    squares = squareSum;
  }

  /** The mean position of the spawners among the ages. */
  double spawnerPosition() {
    return positions / spawners;
  }

  double effectiveAges() {
    return AgeStructure.effectiveAges(outputFrom[0], squares);
  }

  double diversity() {
    return AgeStructure.diversity(spawners, weightedLogs);
  }

  /** The share of the ages from a position on, among all ages but the youngest. */
  double shareFrom(int first) {
    return (first < count ? fishFrom[first] : 0) / fishFrom[1];
  }
}
