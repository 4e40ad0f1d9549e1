package org.yearclass.experiments.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.StockOutline;
import org.yearclass.core.loop.LakeModel;
import org.yearclass.core.loop.OperatingModel;

/**
 * Records one replicate at a time of a single stock, or of each stock of a lake and of their sum.
 */
public final class Trajectories {
  private static final List<Variable> SUMMED =
      List.of(
          Variable.SSB,
          Variable.BIOMASS,
          Variable.RECRUITS,
          Variable.TAC,
          Variable.YIELD,
          Variable.NATURAL_DEATHS,
          Variable.LAMPREY_DEATHS,
          Variable.FISHING_DEATHS,
          Variable.SSB_ESTIMATE,
          Variable.SHORTFALL);

  /** What holds for the lake if it holds for any stock. */
  private static final List<Variable> OF_ANY =
      List.of(
          Variable.BELOW_LIMIT,
          Variable.FAILED_ASSESSMENT,
          Variable.FALLBACK,
          Variable.FALLBACK_CAUSE,
          Variable.SHORTFALL_CAUSE);

  private final List<Trajectory> stocks = new ArrayList<>();
  private final @Nullable Trajectory lake;

  /** By stock and fleet, the fleet's position among the lake's. */
  private final int[][] fleets;

  /**
   * Makes room for the years of some stocks.
   *
   * @param outlines those of {@link #outlines}
   */
  public Trajectories(
      List<StockOutline> outlines,
      List<Yardsticks> levels,
      List<OptionalVariable> optional,
      boolean keepsAges,
      boolean keepsShares) {
    int first = outlines.size() - levels.size();
    int inLake = first * levels.size();
    List<String> all = outlines.get(0).fleets().stream().map(StockOutline.Fleet::name).toList();
    fleets = new int[levels.size()][];
    for (int stock = 0; stock < fleets.length; stock++) {
      StockOutline outline = outlines.get(first + stock);
      stocks.add(
          new Trajectory(outline, levels.get(stock), keepsAges, keepsShares, optional, inLake));
      fleets[stock] =
          outline.fleets().stream().mapToInt(fleet -> all.indexOf(fleet.name())).toArray();
    }
    List<AgeGauge> gauges = stocks.stream().map(Trajectory::ageGauge).toList();
    gauges.forEach(gauge -> gauge.join(gauges));
    lake =
        first == 0
            ? null
            : new Trajectory(
                outlines.get(0), Yardsticks.ofLake(levels), false, false, optional, inLake);
  }

  /**
   * The outline of each part of the results. That of a whole lake has the years and all the fleets,
   * and the rest is its first stock's.
   */
  public static List<StockOutline> outlines(LakeModel model, boolean isLake) {
    List<StockOutline> own = model.stocks().stream().map(OperatingModel::outline).toList();
    if (!isLake) {
      return own;
    }
    Map<String, StockOutline.Fleet> all = new LinkedHashMap<>();
    own.forEach(stock -> stock.fleets().forEach(fleet -> all.putIfAbsent(fleet.name(), fleet)));
    StockOutline first = own.get(0);
    StockOutline whole =
        StockOutline.builder(first.ages(), first.naturalMortality())
            .units(first.units())
            .years(first.firstYear(), first.years(), 0)
            .fleets(List.copyOf(all.values()))
            .build();
    return Stream.concat(Stream.of(whole), own.stream()).toList();
  }

  /** By stock. */
  public List<Trajectory> ofStocks() {
    return stocks;
  }

  /** By part of the results: that of a whole lake, if it is one, and then those of the stocks. */
  public List<Trajectory> parts() {
    return Stream.concat(Stream.ofNullable(lake), stocks.stream()).toList();
  }

  /** Sets the levels for the next replicate, whose stocks were drawn anew. */
  public void measureAgainst(List<Yardsticks> levels) {
    IntStream.range(0, levels.size())
        .forEach(stock -> stocks.get(stock).measureAgainst(levels.get(stock)));
    if (lake != null) {
      lake.measureAgainst(Yardsticks.ofLake(levels));
    }
  }

  /** Call before each replicate. */
  public void restart() {
    stocks.forEach(Trajectory::restart);
  }

  /** Whether any stock has a forced failure, so that the replicate needs a twin. */
  public boolean needTwin() {
    for (Trajectory stock : stocks) {
      if (stock.yardsticks().failure() != null) {
        return true;
      }
    }
    return false;
  }

  /** Call after each replicate, to fill in what takes all the stocks. */
  public void finish() {
    for (int year = 0; lake != null && year < lake.years(); year++) {
      sumYear(lake, year);
    }
  }

  private void sumYear(Trajectory whole, int year) {
    double[] rows = whole.rows();
    int row = year * whole.width();
    int ofLake = row + whole.firstOfLake();
    Arrays.fill(rows, row, row + Variable.COUNT, Double.NaN);
    Arrays.fill(rows, row + Variable.COUNT, row + whole.width(), 0);
    Arrays.fill(rows, row + whole.firstOptional(), ofLake, Double.NaN);
    for (Variable variable : SUMMED) {
      rows[row + variable.position()] = 0;
    }
    for (Variable variable : OF_ANY) {
      rows[row + variable.position()] = 0;
    }
    rows[ofLake + LakeVariable.LOWEST_SSB_TO_UNFISHED.position()] = Double.POSITIVE_INFINITY;
    boolean estimated = true;
    for (int stock = 0; stock < fleets.length; stock++) {
      add(stocks.get(stock), year, fleets[stock], rows, row, ofLake);
      estimated &= !Double.isNaN(stocks.get(stock).at(year, Variable.SSB_ESTIMATE_RATIO));
    }
    double estimate = estimated ? whole.at(year, Variable.SSB_ESTIMATE) : Double.NaN;
    rows[row + Variable.SPAWNING_OUTPUT.position()] = whole.at(year, Variable.SSB);
    rows[row + Variable.SSB_ESTIMATE_RATIO.position()] = estimate / whole.at(year, Variable.SSB);
    rows[ofLake + LakeVariable.UNIT_ESTIMATE_RATIO.position()] =
        estimate / rows[ofLake + LakeVariable.UNIT_SSB.position()];
    rows[ofLake + LakeVariable.POPULATION_F.position()] = Double.NaN;
    rows[ofLake + LakeVariable.POPULATION_YIELD.position()] = whole.at(year, Variable.YIELD);
    for (int stock = 0; stock < fleets.length; stock++) {
      Trajectory own = stocks.get(stock);
      own.rows()[
              year * own.width() + own.firstOfLake() + LakeVariable.POPULATION_YIELD.position()] =
          rows[ofLake + LakeVariable.COUNT + stock];
    }
  }

  private void add(
      Trajectory stock, int year, int[] ownFleets, double[] rows, int row, int ofLake) {
    for (Variable variable : SUMMED) {
      rows[row + variable.position()] += stock.at(year, variable);
    }
    for (Variable variable : OF_ANY) {
      rows[row + variable.position()] =
          Math.max(rows[row + variable.position()], stock.at(year, variable));
    }
    for (int fleet = 0; fleet < ownFleets.length; fleet++) {
      rows[row + Variable.COUNT + ownFleets[fleet]] +=
          stock.rows()[year * stock.width() + Variable.COUNT + fleet];
    }
    for (int position = 0; position < LakeVariable.COUNT + fleets.length; position++) {
      double own = stock.inLake(year, position);
      double before = rows[ofLake + position];
      if (position == LakeVariable.LOWEST_SSB_TO_UNFISHED.position()) {
        rows[ofLake + position] = Math.min(before, own);
      } else {
        rows[ofLake + position] =
            position == LakeVariable.UNSEEN_BELOW_LIMIT.position()
                ? Math.max(before, own)
                : before + own;
      }
    }
  }
}
