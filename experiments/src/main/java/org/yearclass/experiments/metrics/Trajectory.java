package org.yearclass.experiments.metrics;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.Assessment;
import org.yearclass.core.Estimate;
import org.yearclass.core.Limits;
import org.yearclass.core.PortableMath;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.Areas;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.loop.Decision;
import org.yearclass.core.loop.FallbackCause;
import org.yearclass.core.loop.Recorder;
import org.yearclass.core.loop.TrueYear;

/**
 * Records one replicate at a time. Each year is a row of the {@link Variable}s followed by the
 * yield of each fleet, any {@link OptionalVariable}s, and in a lake by the {@link LakeVariable}s;
 * NaN is a value that is undefined that year.
 */
public final class Trajectory implements Recorder {
  /** The values of {@link Variable#SHORTFALL_CAUSE}. */
  static final int OUT_OF_FISH = 1;

  static final int OUT_OF_EFFORT = 2;

  private static final AgeVariable[] AGE_VARIABLES = AgeVariable.values();

  private final int width;
  private final int firstOptional;
  private final int firstOfLake;
  private final int ages;
  private final double[] rows;
  private final double[] ageRows;
  private final double[] ageShares;
  private AgeTotals totals;
  private final AgeGauge ageGauge;
  private final @Nullable OptionalGauge optionalGauge;

  /** By year, the spawning output of the same replicate without its forced failures. */
  private final double[] twinOutput;

  private Yardsticks yardsticks;

  /**
   * Makes room for the years of a stock.
   *
   * @param keepsAges whether to fill {@link #ageRows()}
   * @param keepsShares whether to fill {@link #ageShares()}
   * @param lakeStocks the number of stocks in its lake; 0 for a single stock
   */
  Trajectory(
      StockOutline stock,
      Yardsticks yardsticks,
      boolean keepsAges,
      boolean keepsShares,
      List<OptionalVariable> optional,
      int lakeStocks) {
    this.yardsticks = yardsticks;
    ages = stock.ages().count();
    firstOptional = Variable.COUNT + stock.fleets().size();
    firstOfLake = firstOptional + optional.size();
    optionalGauge = optional.isEmpty() ? null : new OptionalGauge(optional);
    width = firstOfLake + (lakeStocks == 0 ? 0 : LakeVariable.COUNT + lakeStocks);

    rows = new double[stock.years() * width];
    ageRows = new double[keepsAges ? stock.years() * AGE_VARIABLES.length * ages : 0];
    ageShares = new double[keepsShares ? stock.years() * 2 * ages : 0];
    totals = new AgeTotals(yardsticks.start().followed(), stock.fleets().size());
    ageGauge = new AgeGauge(stock.ages().first(), yardsticks.start().followed());
    twinOutput = new double[stock.years()];
  }

  /** Sets the levels for the next replicate, whose stock may have been drawn anew. */
  void measureAgainst(Yardsticks levels) {
    int followed = levels.start().followed();
    if (followed != yardsticks.start().followed()) {
      totals = new AgeTotals(followed, totals.yields.length);
      ageGauge.makeRoom(followed);
    }
    yardsticks = levels;
  }

  AgeGauge ageGauge() {
    return ageGauge;
  }

  /** Call before each replicate. */
  void restart() {
    ageGauge.restart(yardsticks.start());
  }

  /** Records the twin of the replicate: the same draws, without the forced failures. */
  public Recorder twin() {
    return (yearIndex, truth, decision) ->
        twinOutput[yearIndex] = truth.ofPopulation().spawners().output();
  }

  /** A year's spawning output, over that of the twin. */
  double outputOverTwin(int yearIndex) {
    return at(yearIndex, Variable.SPAWNING_OUTPUT) / twinOutput[yearIndex];
  }

  @Override
  public void recordBurnIn(LivedYear year) {
    ageGauge.pass(year);
  }

  @Override
  public void record(int yearIndex, TrueYear truth, Decision decision) {
    totals.measure(truth.ofPopulation(), truth.inUnit());
    int row = yearIndex * width;
    recordStock(row, truth);
    recordDecision(row, truth, decision);
    if (optionalGauge != null) {
      optionalGauge.measure(truth, decision, rows, row + firstOptional);
    }
    if (isInLake()) {
      recordLake(row, truth);
    }
    ageGauge.measure(truth, totals, yardsticks, rows, row);
    if (ageRows.length > 0) {
      for (int i = 0; i < AGE_VARIABLES.length; i++) {
        recordAges(AGE_VARIABLES[i], (yearIndex * AGE_VARIABLES.length + i) * ages);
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

  private void recordStock(int row, TrueYear truth) {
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
    set(row, Variable.SPAWNING_OUTPUT, totals.totalOutput);
    set(row, Variable.BIOMASS, totals.biomass);
    set(row, Variable.RECRUITS, totals.numbers[0]);
    set(row, Variable.F, truth.inUnit().fishingLevel());
    set(row, Variable.Z, truth.ofPopulation().highestTotal());
    set(row, Variable.BELOW_LIMIT, totals.spawningBiomass < yardsticks.ssbLimit() ? 1 : 0);
    set(row, Variable.NATURAL_DEATHS, totals.naturalDeaths);
    set(row, Variable.LAMPREY_DEATHS, totals.lampreyDeaths);
    set(row, Variable.FISHING_DEATHS, totals.fishingDeaths);
  }

  private void recordDecision(int row, TrueYear truth, Decision decision) {
    double ssb = totals.spawningBiomass;
    // Even perfect knowledge of a mixture or of a pool is not that of this population.
    boolean exact =
        decision.isExact()
            && !(decision.isPooled()
                ? decision.estimate().get(Quantity.SSB) >= 0
                : totals.isMixed && decision.estimate().hasState());
    double estimate = exact ? ssb : estimatedSsb(decision.estimate(), truth.inUnit());
    double ratio = estimate / ssb;
    set(row, Variable.SSB_ESTIMATE, estimate);
    set(row, Variable.SSB_ESTIMATE_RATIO, Double.isFinite(ratio) && !exact ? ratio : Double.NaN);
    boolean isEstimated = !decision.isExact() && decision.outcome() != Assessment.Outcome.FAILED;
    set(
        row,
        Variable.F_ESTIMATE,
        isEstimated ? decision.estimate().get(Quantity.FISHING_MORTALITY) : Double.NaN);
    set(row, Variable.TAC, allowableCatch(decision.limits()));
    set(row, Variable.SHORTFALL, truth.shortfall());
    set(row, Variable.FAILED_ASSESSMENT, decision.outcome() == Assessment.Outcome.FAILED ? 1 : 0);
    set(row, Variable.FALLBACK, decision.usedFallback() ? 1 : 0);
    set(row, Variable.FALLBACK_CAUSE, code(decision.fallbackCause()));
    set(
        row,
        Variable.SHORTFALL_CAUSE,
        truth.shortfall() > 0 ? (truth.ranOutOfEffort() ? OUT_OF_EFFORT : OUT_OF_FISH) : 0);
  }

  private void recordLake(int row, TrueYear truth) {
    int at = row + firstOfLake;
    double ssb = totals.spawningBiomass;
    double inUnit = totals.isMixed ? truth.inUnit().spawners().biomass() : ssb;
    double estimate =
        Double.isNaN(rows[row + Variable.SSB_ESTIMATE_RATIO.position()])
            ? Double.NaN
            : rows[row + Variable.SSB_ESTIMATE.position()];
    double unfished = yardsticks.points().unfishedSsb();
    Arrays.fill(rows, at, row + width, 0);
    rows[at + LakeVariable.POPULATION_F.position()] = truth.ofPopulation().fishingLevel();
    rows[at + LakeVariable.UNIT_SSB.position()] = inUnit;
    rows[at + LakeVariable.UNIT_ESTIMATE_RATIO.position()] =
        inUnit > 0 ? estimate / inUnit : Double.NaN;
    rows[at + LakeVariable.UNSEEN_BELOW_LIMIT.position()] =
        Double.isNaN(estimate)
            ? Double.NaN
            : ssb < yardsticks.ssbLimit() && estimate >= yardsticks.ssbLimit() ? 1 : 0;
    rows[at + LakeVariable.LOWEST_SSB_TO_UNFISHED.position()] =
        unfished > 0 ? ssb / unfished : Double.NaN;
    rows[at + LakeVariable.BYCATCH.position()] = truth.bycatch();
    for (int area = 0; area < totals.landedByArea.length; area++) {
      rows[at + LakeVariable.COUNT + truth.stockOf(truth.inUnit().layout().origin(area))] +=
          totals.landedByArea[area];
    }
  }

  /** The position in a row of the first {@link LakeVariable}; its width outside a lake. */
  int firstOfLake() {
    return firstOfLake;
  }

  /** The same of the first {@link OptionalVariable}. */
  int firstOptional() {
    return firstOptional;
  }

  /** In a year counted from 0, a value at a position among those that a lake adds. */
  double inLake(int yearIndex, int position) {
    return rows[yearIndex * width + firstOfLake + position];
  }

  /** The fishing mortality that the population met in a year counted from 0. */
  double fishingOfPopulation(int yearIndex) {
    return isInLake()
        ? inLake(yearIndex, LakeVariable.POPULATION_F.position())
        : at(yearIndex, Variable.F);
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
  private double estimatedSsb(Estimate estimate, LivedYear truth) {
    if (!estimate.hasState()) {
      return estimate.get(Quantity.SSB);
    }
    StockState state = estimate.state();
    double time = state.outline().spawningTime();
    Ages own = state.outline().ages();
    boolean sameCells =
        state.areas() == truth.state().areas() && own.equals(truth.state().outline().ages());
    double sum = 0;
    for (int cell = 0; cell < state.cells(); cell++) {
      double mature = state.numbers()[cell] * state.maturity()[cell] * state.spawningWeight()[cell];
      if (time > 0) {
        double fishing =
            sameCells
                ? truth.fishingMortality()[cell]
                : Areas.meanAmong(
                    truth.fishingMortality(), null, truth.state(), state.layout().statedAge(cell));
        mature *=
            PortableMath.exp(
                -time
                    * (state.naturalMortality()[cell] + state.lampreyMortality()[cell] + fishing));
      }
      sum += mature;
    }
    return state.outline().femaleFraction() * sum;
  }

  /** The file's plus group has the sum over its ages, or the mean survival of its fish. */
  private void recordAges(AgeVariable variable, int offset) {
    double[] values = totals.of(variable);
    int last = ages - 1;
    System.arraycopy(values, 0, ageRows, offset, last);
    ageRows[offset + last] =
        variable == AgeVariable.SURVIVAL
            ? totals.survivalFrom(last)
            : StatUtils.sum(values, last, values.length - last);
  }

  private void recordShares(double[] amounts, double total, int offset) {
    double scale = total >= Double.MIN_NORMAL ? 1 / total : 0;
    for (int age = 0; age < ages - 1; age++) {
      ageShares[offset + age] = amounts[age] * scale;
    }
    ageShares[offset + ages - 1] =
        StatUtils.sum(amounts, ages - 1, amounts.length - ages + 1) * scale;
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

  /** Whether its rows have the {@link LakeVariable}s. */
  public boolean isInLake() {
    return width > firstOfLake;
  }

  /** NaN where a fleet has an effort to fish but no yield goes with it, which is no closure. */
  private static double allowableCatch(Limits limits) {
    double total = limits.total();
    for (int fleet = 0; total == 0 && fleet < limits.fleets(); fleet++) {
      total = limits.byEffort(fleet) && limits.effortOf(fleet) > 0 ? Double.NaN : 0;
    }
    return total;
  }
}
