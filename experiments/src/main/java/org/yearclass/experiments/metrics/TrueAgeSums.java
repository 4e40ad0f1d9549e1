package org.yearclass.experiments.metrics;

import org.yearclass.core.dynamics.PlusGroup;

/**
 * The sums over one year's true ages that the measures of age structure are made from. Each sum has
 * to wait for its own last term, so a loop of several takes little longer than a loop of one. All
 * are therefore taken in one pass below the plus group and one within it.
 */
final class TrueAgeSums {
  /** Of spawners x their position among the ages. */
  double positions;

  /** Of x ln x, for spawners x. */
  double weightedLogs;

  /** Of spawning output, and of its square. */
  double output;

  double squares;
  double squaresInPlusGroup;

  /** Of the distances of the shares of the numbers from those of the last year measured. */
  double moved;

  /** Of their distances from the equilibrium under this year's survival. */
  double apart;

  /** Last year's shares, below the plus group and within it; zeros past its oldest age. */
  private final double[] lastYounger;

  private final double[] lastOlder = new double[PlusGroup.MOST_AGES];
  private int lastCount;

  /** The equilibrium's share of the age that enters the plus group. */
  private double entrantShare;

  /** The log of next year's entrants. */
  private double logEntrants;

  TrueAgeSums(int ages) {
    lastYounger = new double[ages - 1];
  }

  /** Takes the next year, with its Z by age, and carries the logs on to the year after. */
  void measure(AgeTotals totals, PlusGroupAges plus, SpawnerLogs logs, double[] deathRate) {
    double perFish =
        totals.totalNumbers >= Double.MIN_NORMAL ? 1 / totals.totalNumbers : Double.NaN;
    double recruitShare =
        1 / (totals.youngerPerRecruit + totals.reachingPlusGroup * plus.fishPerEntrant());
    sumYounger(totals, logs, deathRate, perFish, recruitShare);
    sumPlusGroup(plus, logs.older, deathRate[lastYounger.length], perFish * plus.numbers.scale);
  }

  private void sumYounger(
      AgeTotals totals, SpawnerLogs logs, double[] deathRate, double perFish, double recruitShare) {
    double[] numbers = totals.numbers;
    double[] survival = totals.survival;
    double[] spawners = totals.spawners;
    double[] spawningOutput = totals.spawningOutput;
    double[] logNumbers = logs.younger;
    double[] logPerFish = logs.perFish;
    double[] last = lastYounger;
    double settled = recruitShare;
    double position = 0;
    double carried = 0;
    double positionSum = 0;
    double logSum = 0;
    double outputSum = 0;
    double squareSum = 0;
    double movedSum = 0;
    double apartSum = 0;
    for (int age = 0; age < last.length; age++) {
      double share = numbers[age] * perFish;
      movedSum += Math.abs(share - last[age]);
      last[age] = share;
      apartSum += Math.abs(share - settled);
      settled *= survival[age];
      double mature = spawners[age];
      positionSum += mature * position;
      position++;
      double log = logNumbers[age];
      logSum += mature * (log + logPerFish[age]);
      logNumbers[age] = carried;
      carried = log - deathRate[age];
      double eggs = spawningOutput[age];
      outputSum += eggs;
      squareSum += eggs * eggs;
    }
    // The parts of these two that all ages of the plus group share.
    positions = positionSum + spawners[last.length] * position;
    weightedLogs = logSum + spawners[last.length] * logPerFish[last.length];
    output = outputSum;
    squares = squareSum;
    moved = movedSum;
    apart = apartSum;
    entrantShare = settled;
    logEntrants = carried;
  }

  private void sumPlusGroup(
      PlusGroupAges plus, double[] logNumbers, double deathRate, double perPart) {
    double[] numbers = plus.numbers.parts;
    double[] spawners = plus.spawners.parts;
    double[] spawningOutput = plus.spawningOutput.parts;

    double[] last = lastOlder;
    int count = plus.count();
    double settled = entrantShare;
    double position = 0;
    double carried = logEntrants;
    double positionSum = 0;
    double logSum = 0;
    double outputSum = 0;
    double squareSum = 0;
    double movedSum = 0;
    double apartSum = 0;
    for (int years = 0; years < count; years++) {
      double share = numbers[years] * perPart;
      movedSum += Math.abs(share - last[years]);
      last[years] = share;
      apartSum += Math.abs(share - settled);
      settled *= plus.survivalAfter(years);
      double mature = spawners[years];
      positionSum += mature * position;
      position++;
      double log = logNumbers[years];
      logSum += mature * log;
      logNumbers[years] = carried;
      carried = log - deathRate;
      double eggs = spawningOutput[years];
      outputSum += eggs;
      squareSum += eggs * eggs;
    }
    for (; lastCount > count; lastCount--) {
      movedSum += last[lastCount - 1];
      last[lastCount - 1] = 0;
    }
    lastCount = count;
    positions += plus.spawners.scale * positionSum;
    weightedLogs += plus.spawners.scale * logSum;
    output += plus.spawningOutput.scale * outputSum;
    squaresInPlusGroup = plus.spawningOutput.scale * plus.spawningOutput.scale * squareSum;
    squares += squaresInPlusGroup;
    moved += movedSum;
    // The equilibrium goes on past the oldest age that is told apart.
    apart += apartSum + settled / (1 - plus.survivalAfter(count - 1));
  }
}
