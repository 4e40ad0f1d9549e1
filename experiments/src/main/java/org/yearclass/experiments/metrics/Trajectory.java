package org.yearclass.experiments.metrics;

import org.yearclass.core.Assessment;
import org.yearclass.core.Estimate;
import org.yearclass.core.PortableMath;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.loop.Decision;
import org.yearclass.core.loop.FallbackCause;
import org.yearclass.core.loop.Recorder;
import org.yearclass.core.loop.TrueYear;

/**
 * Records one replicate at a time. Each year is a row of the {@link Variable}s followed by the
 * yield of each fleet; NaN is a value that is undefined that year.
 */
public final class Trajectory implements Recorder {
  /** The values of {@link Variable#SHORTFALL_CAUSE}. */
  static final int OUT_OF_FISH = 1;

  static final int OUT_OF_EFFORT = 2;

  private static final AgeVariable[] AGE_VARIABLES = AgeVariable.values();

  private final int width;
  private final int firstAge;
  private final double[] rows;
  private final double[] ageRows;
  private final double[] ageShares;
  private final AgeTotals totals;
  private final AgeStructure.Concentration concentration = new AgeStructure.Concentration();
  private final double[] lastNumbers;
  private final double[] equilibrium;
  private double lastTotal;
  private Yardsticks yardsticks;

  /**
   * Makes room for the years of a stock.
   *
   * @param keepsAges whether to fill {@link #ageRows()}
   * @param keepsShares whether to fill {@link #ageShares()}
   */
  public Trajectory(
      StockOutline stock, Yardsticks yardsticks, boolean keepsAges, boolean keepsShares) {
    this.yardsticks = yardsticks;
    int ages = stock.ages().count();
    width = Variable.COUNT + stock.fleets().size();
    firstAge = stock.ages().first();
    rows = new double[stock.years() * width];
    ageRows = new double[keepsAges ? stock.years() * AGE_VARIABLES.length * ages : 0];
    ageShares = new double[keepsShares ? stock.years() * 2 * ages : 0];
    totals = new AgeTotals(stock);
    lastNumbers = new double[ages];
    equilibrium = new double[ages];
  }

  /** Sets the levels for the next replicate, whose stock may have been drawn anew. */
  public void measureAgainst(Yardsticks levels) {
    yardsticks = levels;
  }

  @Override
  public void record(int yearIndex, TrueYear truth, Decision decision) {
    FishedStock year = truth.fished();
    totals.measure(year);
    int row = yearIndex * width;
    recordStock(row, year);
    recordDecision(row, truth, decision);
    recordAgeStructure(row, yearIndex);
    int ages = lastNumbers.length;
    if (ageRows.length > 0) {
      for (int i = 0; i < AGE_VARIABLES.length; i++) {
        System.arraycopy(
            totals.of(AGE_VARIABLES[i]),
            0,
            ageRows,
            (yearIndex * AGE_VARIABLES.length + i) * ages,
            ages);
      }
    }
    if (ageShares.length > 0) {
      recordShares(totals.numbers, totals.totalNumbers, 2 * yearIndex * ages);
      recordShares(
          totals.spawningOutput,
          at(yearIndex, Variable.SPAWNING_OUTPUT),
          (2 * yearIndex + 1) * ages);
    }
  }

  private void recordStock(int row, FishedStock year) {
    double landed = 0;
    for (int fleet = 0; fleet < totals.yields.length; fleet++) {
      rows[row + Variable.COUNT + fleet] = totals.yields[fleet];
      landed += totals.yields[fleet];
    }
    // A stock whose numbers overflow or turn NaN would otherwise pass for one with missing values.
    if (!Double.isFinite(totals.biomass + totals.spawningBiomass + landed)) {
      throw new ArithmeticException(
          "the stock's biomass or yield is no longer a finite number in simulated year "
              + (row / width + 1));
    }
    set(row, Variable.YIELD, landed);
    set(row, Variable.SSB, totals.spawningBiomass);
    set(row, Variable.BIOMASS, totals.biomass);
    set(row, Variable.RECRUITS, totals.numbers[0]);
    set(row, Variable.F, year.mortality().highestFishing());
    set(row, Variable.Z, year.mortality().highestTotal());
    set(row, Variable.BELOW_LIMIT, totals.spawningBiomass < yardsticks.ssbLimit() ? 1 : 0);
    set(row, Variable.NATURAL_DEATHS, totals.naturalDeaths);
    set(row, Variable.LAMPREY_DEATHS, totals.lampreyDeaths);
    set(row, Variable.FISHING_DEATHS, totals.fishingDeaths);
  }

  private void recordDecision(int row, TrueYear truth, Decision decision) {
    double ssb = totals.spawningBiomass;
    double estimate = decision.isExact() ? ssb : estimatedSsb(decision.estimate(), truth.fished());
    double ratio = estimate / ssb;
    set(row, Variable.SSB_ESTIMATE, estimate);
    set(
        row,
        Variable.SSB_ESTIMATE_RATIO,
        Double.isFinite(ratio) && !decision.isExact() ? ratio : Double.NaN);
    set(row, Variable.TAC, decision.limits().total());
    set(row, Variable.SHORTFALL, truth.shortfall());
    set(row, Variable.FAILED_ASSESSMENT, decision.outcome() == Assessment.Outcome.FAILED ? 1 : 0);
    set(row, Variable.FALLBACK, decision.usedFallback() ? 1 : 0);
    set(row, Variable.FALLBACK_CAUSE, code(decision.fallbackCause()));
    set(
        row,
        Variable.SHORTFALL_CAUSE,
        truth.shortfall() > 0 ? (truth.ranOutOfEffort() ? OUT_OF_EFFORT : OUT_OF_FISH) : 0);
  }

  /** The value of {@link Variable#FALLBACK_CAUSE} for a cause. */
  static int code(FallbackCause cause) {
    return switch (cause) {
      case NONE -> 0;
      case NO_ESTIMATE -> 1;
      case ESTIMATE_RAN_AWAY -> 2;
      case RULE_HAD_NO_ANSWER -> 3;
      case CONSTRAINT_HAD_NO_ANSWER -> 4;
    };
  }

  /** The estimated stock, carried to spawning under its own other deaths and the true fishing. */
  private double estimatedSsb(Estimate estimate, FishedStock truth) {
    if (!estimate.hasState()) {
      return estimate.get(Quantity.SSB);
    }
    StockState state = estimate.state();
    double time = state.outline().spawningTime();
    boolean sameAreas = state.areas() == truth.state().areas();
    double sum = 0;
    for (int cell = 0; cell < state.cells(); cell++) {
      double mature = state.numbers()[cell] * state.maturity()[cell] * state.spawningWeight()[cell];
      if (time > 0) {
        double fishing =
            sameAreas
                ? truth.mortality().fishing()[cell]
                : totals.meanOverAreas(
                    truth, truth.mortality().fishing(), cell % lastNumbers.length);
        mature *=
            PortableMath.exp(
                -time
                    * (state.naturalMortality()[cell] + state.lampreyMortality()[cell] + fishing));
      }
      sum += mature;
    }
    return state.outline().femaleFraction() * sum;
  }

  private void recordAgeStructure(int row, int yearIndex) {
    double[] numbers = totals.numbers;
    set(row, Variable.SPAWNER_AGE, firstAge + AgeStructure.meanPosition(totals.spawners));
    concentration.measure(totals.spawningOutput);
    set(row, Variable.SPAWNING_OUTPUT, concentration.total());
    set(row, Variable.EFFECTIVE_SPAWNING_AGES, concentration.effectiveAges());
    set(row, Variable.TOP_AGE_SPAWNING_SHARE, concentration.topShare());
    set(row, Variable.TOP_TWO_AGES_SPAWNING_SHARE, concentration.topTwoShare());
    concentration.measure(totals.catchNumbers);
    set(row, Variable.TOP_AGE_CATCH_SHARE, concentration.topShare());
    set(row, Variable.TOP_TWO_AGES_CATCH_SHARE, concentration.topTwoShare());

    double indexed = AgeStructure.shareFrom(numbers, yardsticks.firstIndexed());
    set(row, Variable.ABI_MSY, indexed / yardsticks.indexedShareAtMsy());
    set(
        row,
        Variable.OLD_FISH_SHARE,
        yardsticks.firstOld() == yardsticks.firstIndexed()
            ? indexed
            : AgeStructure.shareFrom(numbers, yardsticks.firstOld()));

    double total = totals.totalNumbers >= Double.MIN_NORMAL ? totals.totalNumbers : Double.NaN;
    double equilibriumTotal = AgeStructure.equilibrium(totals.survival, equilibrium);
    set(
        row,
        Variable.DISTANCE_FROM_EQUILIBRIUM,
        AgeStructure.distance(numbers, total, equilibrium, equilibriumTotal));
    set(
        row,
        Variable.AGE_TURNOVER,
        yearIndex == 0
            ? Double.NaN
            : AgeStructure.distance(numbers, total, lastNumbers, lastTotal));
    System.arraycopy(numbers, 0, lastNumbers, 0, numbers.length);
    lastTotal = total;
  }

  private void recordShares(double[] amounts, double total, int offset) {
    double scale = total >= Double.MIN_NORMAL ? 1 / total : 0;
    for (int age = 0; age < amounts.length; age++) {
      ageShares[offset + age] = amounts[age] * scale;
    }
  }

  private void set(int row, Variable variable, double value) {
    rows[row + variable.position()] = value;
  }

  /** A variable in a year counted from 0. */
  public double at(int yearIndex, Variable variable) {
    return rows[yearIndex * width + variable.position()];
  }

  /** The number of values in a year's row. */
  public int width() {
    return width;
  }

  /** The number of years. */
  public int years() {
    return rows.length / width;
  }

  /** The number of ages. */
  public int ages() {
    return lastNumbers.length;
  }

  /** The levels that the replicate is measured against. */
  public Yardsticks yardsticks() {
    return yardsticks;
  }

  /** All rows, year after year. */
  public double[] rows() {
    return rows;
  }

  /** By year, {@link AgeVariable} and age. */
  public double[] ageRows() {
    return ageRows;
  }

  /**
   * By year: each age's share of numbers, then each age's share of spawning output; zeros if there
   * are none.
   */
  public double[] ageShares() {
    return ageShares;
  }
}
