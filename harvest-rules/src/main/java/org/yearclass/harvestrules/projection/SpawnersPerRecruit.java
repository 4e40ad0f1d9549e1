package org.yearclass.harvestrules.projection;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.CellLayout;
import org.yearclass.core.PortableMath;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.Cohorts;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.numerics.Secant;
import org.yearclass.core.numerics.Sums;

/**
 * Holds the spawners per recruit, as SSB or as spawning output, under the projected year's
 * mortality at age, to a target. It reads the survival that the projection has already computed,
 * and takes its derivatives in the same pass.
 */
public final class SpawnersPerRecruit implements Projection.Target {
  private static final double TOLERANCE = 1e-10;
  private static final int MOST_ROUNDS = 25;
  private static final double FIRST_GUESS = 0.2;

  private final Projection year;
  private final boolean inBiomass;

  /** The projected year itself, or a copy in which several origins have their mean rates. */
  private final FishedStock merged;

  private final boolean isMixed;
  private final StockState state;

  /** By cell, minus the derivative of spawners per recruit in its Z. */
  private final double[] sensitivity;

  private final double[] corrections;
  private final double[] lastFleetF;
  private final double[] tried;
  private final Secant secant;

  /** The equilibrium without fishing or lamprey that targets are taken from. */
  private final FishedStock reference;

  private double referenceSpawners = Double.NaN;
  private double target;
  private boolean metLastTime;

  private SpawnersPerRecruit(Projection year, boolean inBiomass) {
    this.inBiomass = inBiomass;
    this.year = year;
    isMixed = year.state().layout().origins() > 1;
    merged = isMixed ? new FishedStock(year.state().copy()) : year.fished();
    state = merged.state();
    sensitivity = new double[state.cells()];
    corrections = new double[state.fleets()];
    lastFleetF = new double[state.fleets()];
    tried = new double[state.fleets()];
    secant = new Secant(state.fleets());
    reference = new FishedStock(new StockState(state.outline(), state.layout()));
  }

  /**
   * Counts what drives recruitment: eggs or SSB. It is last year's object, if that follows this
   * projection.
   */
  public static SpawnersPerRecruit ofOutput(Projection year, @Nullable SpawnersPerRecruit last) {
    return last == null || last.year != year ? new SpawnersPerRecruit(year, false) : last;
  }

  /** The same for a rule that is defined by SSB, whatever drives recruitment. */
  public static SpawnersPerRecruit ofBiomass(Projection year, @Nullable SpawnersPerRecruit last) {
    return last == null || last.year != year ? new SpawnersPerRecruit(year, true) : last;
  }

  /** Spawners per recruit under natural mortality alone. */
  public double unfished() {
    return under(year.state().naturalMortality());
  }

  /**
   * Spawners per recruit under a Z by cell; it is computed anew only when something has changed.
   * Each year begins with this, since it also takes in the mix of origins.
   */
  public double under(double[] totalMortality) {
    if (isMixed) {
      state.copyFrom(year.state());
      merged.ageMeans().mergeOrigins();
    }
    StockState last = reference.state();
    boolean changed =
        refresh(merged.ageMeans().overOrigins(totalMortality), last.naturalMortality());
    changed |= refresh(state.maturity(), last.maturity());
    changed |= refresh(state.spawningWeight(), last.spawningWeight());
    changed |= refresh(state.spawningOutput(), last.spawningOutput());
    changed |= refresh(state.recruitShare(), last.recruitShare());
    if (changed) {
      Cohorts.settle(reference, 1);
      referenceSpawners =
          inBiomass ? reference.spawners().biomass() : reference.spawners().output();
    }
    return referenceSpawners;
  }

  private static boolean refresh(double[] current, double[] kept) {
    if (Arrays.equals(current, kept)) {
      return false;
    }
    System.arraycopy(current, 0, kept, 0, kept.length);
    return true;
  }

  /** Cuts the projected fishing, if need be, until spawners per recruit are at least the target. */
  public void cutTo(double target) {
    this.target = target;
    metLastTime = false;
    if (surplus(year) < 0) {
      search(year.fished().fishingLevel());
    }
  }

  /** Fishes until spawners per recruit are the target; not at all if even closure leaves less. */
  public void fishTo(double target) {
    if (!resume(target)) {
      year.fishAt(FIRST_GUESS);
      search(Projection.HIGHEST_F);
    }
  }

  /** Meets a target from the fleets' F that met the last one; false if that cannot be done. */
  public boolean resume(double target) {
    this.target = target;
    if (!metLastTime) {
      return false;
    }
    double[] fleetF = year.expectBycatch();
    for (int fleet = 0; fleet < fleetF.length; fleet++) {
      fleetF[fleet] = year.isManaged(fleet) ? lastFleetF[fleet] : fleetF[fleet];
    }
    year.fished().apply();
    return converge();
  }

  private void search(double highestF) {
    if (!converge()) {
      year.fishUntil(this, highestF);
    }
  }

  /**
   * Newton's method on ln(spawners per recruit), moving the fleets toward their shares of the yield
   * in the same step. A bracketed search remains for the years in which it does not settle.
   */
  private boolean converge() {
    FishedStock fished = year.fished();
    double[] fleetF = fished.fleetF();
    metLastTime = false;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double spawners = projected();
      double misallocation = year.shareCorrections(corrections);
      double slope = 0;
      double correctedSlope = 0;
      for (int fleet = 0; fleet < fleetF.length; fleet++) {
        double effect =
            year.isManaged(fleet)
                ? fleetF[fleet] * Sums.ofProducts(sensitivity, state.selectivity(fleet))
                : 0;
        slope += effect;
        correctedSlope += effect * corrections[fleet];
      }
      double scale = (spawners * PortableMath.log(spawners / target) + slope) / correctedSlope;
      if (!Double.isFinite(scale + misallocation)
          || (round > 3 && scale <= 0)
          || fished.fishingLevel() > Projection.HIGHEST_F) {
        return false;
      }
      if (Math.abs(scale - 1) <= TOLERANCE && misallocation <= TOLERANCE) {
        System.arraycopy(fleetF, 0, lastFleetF, 0, fleetF.length);
        metLastTime = true;
        return true;
      }
      for (int fleet = 0; fleet < fleetF.length; fleet++) {
        tried[fleet] = fleetF[fleet];
        fleetF[fleet] *= year.isManaged(fleet) ? Math.max(0.25, scale) * corrections[fleet] : 1;
      }
      // Newton's steps need no help; those that only share out the yield converge slowly.
      if (misallocation <= Math.abs(scale - 1) * Math.abs(scale - 1) || round == 0) {
        secant.restart();
      }
      secant.extrapolate(tried, fleetF);
      fished.apply();
    }
    return false;
  }

  @Override
  public double surplus(Projection projection) {
    return projected() - target;
  }

  /** Spawners per recruit in the projected year; also fills the sensitivities. */
  private double projected() {

    if (isMixed) {
      merged.apply(year.fished().fleetF());
    }
    double[] survival = merged.survival();
    CellLayout layout = state.layout();
    double time = state.outline().spawningTime();
    double[] toSpawning = time == 0 ? null : merged.survivalTo(time);
    double sum = 0;
    for (int area = 0; area < state.areas(); area++) {
      int oldest = layout.oldest(area);
      double alive =
          (inBiomass ? state.outline().femaleFraction() : 1) * state.recruitShare()[area];
      for (int cell = layout.youngest(area); cell <= oldest; cell++) {
        double spawning = toSpawning == null ? alive : alive * toSpawning[cell];
        sensitivity[cell] =
            inBiomass
                ? spawning * state.maturity()[cell] * state.spawningWeight()[cell]
                : spawning * state.spawningOutput()[cell];
        alive *= survival[cell];
      }
      // A death at one age costs that year's spawning in part, and all later ones in full.
      double repeats = survival[oldest] / (1 - survival[oldest]);
      double later = sensitivity[oldest] * (1 + repeats);
      sensitivity[oldest] = later * (time + repeats);
      for (int cell = oldest - 1; cell >= layout.youngest(area); cell--) {
        double own = sensitivity[cell];
        sensitivity[cell] = later + time * own;
        later += own;
      }
      sum += later;
    }
    return sum;
  }
}
