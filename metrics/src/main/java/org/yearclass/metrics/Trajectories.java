package org.yearclass.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.StockOutline;
import org.yearclass.core.loop.Recorder;

/**
 * Records one replicate at a time of a single stock, or of each stock of a lake and of their sum.
 */
public final class Trajectories {
  private final Trajectory[] stocks;
  private final List<RecordedYear> recorders = new ArrayList<>();
  private final @Nullable Trajectory lake;

  /** The columns that a whole lake has a value in. */
  private final List<RecordedColumns.Column> ofWhole;

  /**
   * Makes room for the years of some stocks.
   *
   * @param keepsAges whether to fill {@link AgeRows#rows()}
   * @param keepsShares whether to fill {@link AgeRows#shares()}
   */
  public Trajectories(
      RecordedColumns columns,
      List<StockOutline> outlines,
      List<Yardsticks> levels,
      boolean keepsAges,
      boolean keepsShares) {
    stocks = new Trajectory[outlines.size()];
    for (int stock = 0; stock < stocks.length; stock++) {
      StockOutline outline = outlines.get(stock);
      AgeRows byAge = new AgeRows(outline, keepsAges, keepsShares);
      stocks[stock] = new Trajectory(columns, outline.years(), byAge, levels.get(stock), false);
      recorders.add(new RecordedYear(outline, stocks[stock]));
    }
    List<AgeGauge> gauges = recorders.stream().map(RecordedYear::ageGauge).toList();
    gauges.forEach(gauge -> gauge.join(gauges));
    AgeRows noAges = new AgeRows(outlines.get(0), false, false);
    lake =
        columns.isLake()
            ? new Trajectory(columns, stocks[0].years(), noAges, Yardsticks.ofLake(levels), true)
            : null;
    ofWhole =
        columns.all().stream().filter(column -> column.variable().whole() != Whole.NONE).toList();
  }

  /** By stock, what takes the years of a replicate. */
  public List<? extends Recorder> recorders() {
    return recorders;
  }

  /** The same for its twin, which has the same draws and no forced failures. */
  public List<Recorder> twins() {
    return Stream.of(stocks).map(Trajectory::twin).toList();
  }

  /** By part of the results: that of a whole lake, if it is one, and then those of the stocks. */
  public List<Trajectory> parts() {
    return Stream.concat(Stream.ofNullable(lake), Stream.of(stocks)).toList();
  }

  /** Sets the levels for the next replicate, whose stocks were drawn anew. */
  public void measureAgainst(List<Yardsticks> levels) {
    for (int stock = 0; stock < stocks.length; stock++) {
      stocks[stock].measureAgainst(levels.get(stock));
    }
    if (lake != null) {
      lake.measureAgainst(Yardsticks.ofLake(levels));
    }
  }

  /** Sets, by stock and year, the dynamic unfished SSB of the next replicate. */
  public void measureAgainst(double[][] dynamicUnfishedSsb) {
    for (int stock = 0; stock < stocks.length; stock++) {
      stocks[stock].measureAgainst(dynamicUnfishedSsb[stock]);
    }
  }

  /** Sets, by part, the trends that the next replicate varies about. */
  public void measureAbout(List<Trends> trends) {
    List<Trajectory> parts = parts();
    for (int part = 0; part < parts.size(); part++) {
      parts.get(part).measureAgainst(trends.get(part));
    }
  }

  /** Call before each replicate. */
  public void restart() {
    recorders.forEach(RecordedYear::restart);
  }

  /** Call instead before a further procedure meets the same replicate, to share its burn-in. */
  public void rewind() {
    recorders.forEach(RecordedYear::rewind);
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
    if (lake == null) {
      return;
    }
    for (RecordedColumns.Column column : ofWhole) {
      Whole whole = column.variable().whole();
      for (int year = 0; year < lake.years(); year++) {
        lake.set(year, column.position(), whole.of(stocks, year, column.position()));
      }
    }
    for (int column = 0; lake.columns().looksBack() && column < lake.width(); column++) {
      int at = column;
      lake.beforeStart()[at] =
          Stream.of(stocks)
              .mapToDouble(stock -> stock.beforeStart()[at])
              .filter(value -> !Double.isNaN(value))
              .reduce(Double::sum)
              .orElse(Double.NaN);
    }
    // A population's yield is what the whole lake lands of it.
    int from = lake.columns().position(Variable.YIELD_FROM_STOCK);
    int own = lake.columns().position(Variable.POPULATION_YIELD);
    for (int stock = 0; stock < stocks.length; stock++) {
      for (int year = 0; year < lake.years(); year++) {
        stocks[stock].set(year, own, lake.at(year, from + stock));
      }
    }
  }
}
