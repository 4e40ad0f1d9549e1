package org.yearclass.core.loop;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Estimate;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.CatchSolver;
import org.yearclass.core.dynamics.Cohorts;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.dynamics.StateSummary;

/**
 * An estimated stock on its way from the last data to the year of the advice. Each year between is
 * fished for its landings, its survivors age, and its recruits enter. What those years are taken to
 * hold is left to {@link YearsBetween}. Years are counted from 0.
 */
public final class CarriedEstimate {
  /** The cap on F when landings are taken from an estimate that is too small to yield them. */
  private static final double HIGHEST_F = 3;

  /**
   * What is known or assumed of the years that the estimate has not seen. For each year in turn its
   * methods are called in the order in which they stand.
   */
  public interface YearsBetween {
    /** Writes a year's biology and gear into the state, and the F of any fleet that is known. */
    void open(int year);

    /** The year's recruits. The state holds only its older fish as yet. */
    double recruits(int year);

    /** The weight that a fleet lands, as reported or as limited; NaN keeps its last F. */
    double landings(int fleet, int year);

    /** Shows the year once it has been fished. */
    default void close(int year, LivedYear lived) {}
  }

  private final StockState state;
  private final FishedStock fished;
  private final CatchSolver solver;
  private final double[] landings;
  private final @Nullable PlusGroupSpread older;
  private final @Nullable SpawnerOutput eggs;

  /** What a rule is given: the state itself, unless its plus group is spread over true ages. */
  private final StockState shown;

  private final StateSummary summary;

  /**
   * Binds to a state, which the caller fills with each new estimate.
   *
   * @param older how the plus group's fish differ; null if they are alike
   * @param eggs what a rule's spawning potential ratio counts; null for the state's spawning output
   */
  public CarriedEstimate(
      StockState state,
      Set<Quantity> wanted,
      @Nullable PlusGroupSpread older,
      @Nullable SpawnerOutput eggs) {
    this.state = state;
    this.older = older;
    this.eggs = eggs;
    fished = new FishedStock(state);
    solver = new CatchSolver(fished);
    landings = new double[state.fleets()];
    shown = older == null ? state : older.newState();
    summary = new StateSummary(shown, wanted);
  }

  /** The state as it was last fished, which is at its recent F while landings are asked for. */
  public FishedStock fished() {
    return fished;
  }

  /** Completes 1 January of a year of which the state holds only the survivors. */
  public void enter(int year, YearsBetween between) {
    between.open(year);
    Cohorts.recruit(state, 0);
    Cohorts.recruit(state, between.recruits(year));
  }

  /** Moves the state from 1 January of one year, recruits and all, to that of another. */
  public void carry(int from, int to, YearsBetween between) {
    for (int year = from; year < to; year++) {
      fished.applyRecentFishing();
      for (int fleet = 0; fleet < landings.length; fleet++) {
        landings[fleet] = between.landings(fleet, year);
      }
      land(landings);
      between.close(year, fished);
      if (older != null) {
        older.note(year, fished);
      }
      Cohorts.advance(fished, 0);
      enter(year + 1, between);
    }
  }

  /** Makes the fleets' recent F that which lands some weights from the state's fish. */
  public void land(double[] weights) {
    solver.take(weights, HIGHEST_F);
    System.arraycopy(fished.fleetF(), 0, state.recentFishingMortality(), 0, weights.length);
  }

  /** Gives an estimate the state, which has reached a year, and the quantities that follow. */
  public void fill(int year, int calendarYear, Estimate estimate) {
    if (older != null) {
      older.spread(state, year, year - 1, calendarYear, shown);
    }
    // Only now, since a fitted recruitment curve goes by its model's own spawning output.
    if (eggs != null) {
      eggs.fill(shown);
    }
    summary.fill(estimate);
  }
}
