package org.yearclass.metrics;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Estimate;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.EquivalentFishing;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.core.dynamics.StateSummary;
import org.yearclass.core.loop.BurnInRecord;
import org.yearclass.core.loop.Decision;
import org.yearclass.core.loop.Recorder;
import org.yearclass.core.loop.TrueYear;

/**
 * Records one stock's years in its {@link Trajectory}. It is what a gauge is handed: the year that
 * has just been lived, and the row to write it in.
 */
final class RecordedYear implements Recorder {
  private final Trajectory trajectory;
  private final RecordedColumns columns;
  private final double[] rows;
  private final List<Consumer<RecordedYear>> gauges;
  private final AgeGauge ageGauge;
  private final boolean measuresAges;

  /** By the stock's own fleets, their positions among the experiment's. */
  private final int[] fleets;

  private final YearTotals totals;
  private final BurnInRecord burnIn = new BurnInRecord();
  private @Nullable TrueYear truth;
  private @Nullable Decision decision;
  private @Nullable PerRecruit perRecruit;
  private @Nullable StockState followed;
  private @Nullable EquivalentFishing equivalent;
  private final Map<Quantity, StateSummary> summaries = new EnumMap<>(Quantity.class);
  private final Estimate exact = new Estimate();
  private @Nullable StockState summarised;
  private int row;

  RecordedYear(StockOutline stock, Trajectory trajectory) {
    this.trajectory = trajectory;
    columns = trajectory.columns();
    rows = trajectory.rows();
    gauges =
        columns.all().stream()
            .map(RecordedColumns.Column::variable)
            .filter(columns::measures)
            .map(Variable::gauge)
            .distinct()
            .toList();
    measuresAges = gauges.contains(Gauge.TRUE_AGES);
    List<String> all =
        columns.of(Variable.YIELD_FLEET).stream().map(RecordedColumns.Column::member).toList();
    fleets = stock.fleets().stream().mapToInt(fleet -> all.indexOf(fleet.name())).toArray();
    totals = new YearTotals(fleets.length);
    ageGauge =
        new AgeGauge(
            stock.ages().first(),
            trajectory.yardsticks().start(),
            AgeGauge.OF_TWIN.stream().anyMatch(columns::measures));
  }

  /** Call before each replicate. */
  void restart() {
    burnIn.clear();
    if (measuresAges) {
      ageGauge.restart(levels().start());
    }
  }

  /** Call before a further procedure meets the same replicate. */
  void rewind() {
    if (measuresAges) {
      ageGauge.rewind();
    }
  }

  @Override
  public BurnInRecord burnIn() {
    return burnIn;
  }

  @Override
  public void recordBurnIn(LivedYear year) {
    if (measuresAges) {
      ageGauge.pass(year);
    }
  }

  @Override
  public void record(int yearIndex, TrueYear lived, Decision made) {
    truth = lived;
    decision = made;
    row = yearIndex * trajectory.width();
    totals.measure(lived.ofPopulation(), lived.inUnit());
    for (int i = 0; i < gauges.size(); i++) {
      gauges.get(i).accept(this);
    }
    trajectory.byAge().record(yearIndex, lived.ofPopulation(), totals);
    if (yearIndex == 0 && columns.looksBack()) {
      recordYearBefore(lived);
    }
  }

  private void recordYearBefore(TrueYear lived) {
    double landed = 0;
    for (int fleet = 0; fleet < fleets.length; fleet++) {
      double own = lived.landedBeforeStart(fleet);
      trajectory.beforeStart()[columns.position(Variable.YIELD_FLEET) + fleets[fleet]] = own;
      landed += own;
    }
    trajectory.beforeStart()[columns.position(Variable.YIELD)] = landed;
  }

  void set(Variable variable, double value) {
    rows[row + columns.position(variable)] = value;
  }

  /** Sets the column of the experiment's fleet, or the lake's stock, at a position. */
  void set(Variable variable, int member, double value) {
    rows[row + columns.position(variable) + member] = value;
  }

  /** Sets the columns of the stock's own fleets. Those of other fleets stay undefined. */
  void setByFleet(Variable variable, double[] values) {
    for (int fleet = 0; fleet < fleets.length; fleet++) {
      set(variable, fleets[fleet], values[fleet]);
    }
  }

  /** A variable that has been read already. */
  double get(Variable variable) {
    return rows[row + columns.position(variable)];
  }

  /** The year, counted from 0. */
  int index() {
    return row / trajectory.width();
  }

  TrueYear truth() {
    return Objects.requireNonNull(truth);
  }

  Decision decision() {
    return Objects.requireNonNull(decision);
  }

  YearTotals totals() {
    return totals;
  }

  AgeGauge ageGauge() {
    return ageGauge;
  }

  Trajectory trajectory() {
    return trajectory;
  }

  Yardsticks levels() {
    return trajectory.yardsticks();
  }

  double ssbLimit() {
    return trajectory.ssbLimit(index());
  }

  double dynamicUnfishedSsb() {
    return trajectory.dynamicUnfishedSsb(index());
  }

  double ssbInUnit() {
    return totals.isMixed ? truth().inUnit().spawners().biomass() : totals.spawningBiomass;
  }

  /** NaN under perfect knowledge, which estimates nothing. */
  double estimatedSsb() {
    return Double.isNaN(get(Variable.SSB_ESTIMATE_RATIO)) ? Double.NaN : get(Variable.SSB_ESTIMATE);
  }

  /** An estimate over what perfect knowledge of the unit would give; NaN without one. */
  @SuppressWarnings("ReferenceEquality") // Each replicate has one live state.
  double overTruth(Quantity quantity) {
    double estimate = decision().isExact() ? Double.NaN : decision().estimate().get(quantity);
    if (Double.isNaN(estimate)) {
      return Double.NaN;
    }
    StockState state = truth().inUnit().state();
    if (state != summarised) {
      summaries.clear();
      summarised = state;
    }
    StateSummary summary = summaries.get(quantity);
    if (summary == null) {
      summary = new StateSummary(state, Set.of(quantity));
      summaries.put(quantity, summary);
    }
    summary.fill(exact);
    return exact.get(quantity) > 0 ? estimate / exact.get(quantity) : Double.NaN;
  }

  /** The same of a reference point. */
  double overTruePoint(Quantity point) {
    double estimate = decision().isExact() ? Double.NaN : decision().estimate().get(point);
    double right = Double.isNaN(estimate) ? Double.NaN : truth().referencePoint(point);
    return right > 0 ? estimate / right : Double.NaN;
  }

  /** A standard error or the like of the year's estimate; NaN under perfect knowledge. */
  double diagnostic(Quantity quantity) {
    return decision().isExact() ? Double.NaN : decision().estimate().get(quantity);
  }

  double unseenBelowLimit() {
    double estimate = estimatedSsb();
    return Double.isNaN(estimate)
        ? Double.NaN
        : estimate >= ssbLimit() ? get(Variable.BELOW_LIMIT) : 0;
  }

  @SuppressWarnings("ReferenceEquality") // Each replicate has one live state.
  double spawningPotential() {
    LivedYear year = truth().inUnit();
    if (perRecruit == null || followed != year.state()) {
      perRecruit = new PerRecruit(year.state());
      followed = year.state();
    }
    perRecruit.load(year.state());
    return perRecruit.spawningPotential(year.fleetF());
  }

  /** That of the population, wherever its fish are. */
  @SuppressWarnings("ReferenceEquality") // One that stays at home has its unit's very year.
  double populationFishing() {
    LivedYear year = truth().ofPopulation();
    if (year == truth().inUnit()) {
      return year.fishingLevel();
    }
    if (equivalent == null || !equivalent.follows(year)) {
      equivalent = new EquivalentFishing(year);
    }
    return equivalent.level();
  }

  double landedFish() {
    double fish = 0;
    for (int fleet = 0; fleet < fleets.length; fleet++) {
      fish += StatUtils.sum(truth().inUnit().landed(fleet));
    }
    return fish;
  }
}
