package org.yearclass.harvestrules.internal;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.PortableMath;
import org.yearclass.core.StockState;
import org.yearclass.core.internal.dynamics.Mortality;
import org.yearclass.core.internal.dynamics.PerRecruit;

/** Holds SSB per recruit, under the projected year's mortality at age, to a target. */
final class SpawnersPerRecruit implements Projection.Target {
  private static final double TOLERANCE = 1e-10;
  private static final int MOST_ROUNDS = 25;
  private static final double FIRST_GUESS = 0.2;

  private final Projection year;
  private final PerRecruit perRecruit;
  private double target;
  private double lastF;

  private SpawnersPerRecruit(Projection year) {
    this.year = year;
    perRecruit = new PerRecruit(year.state());
  }

  /** Takes this year's rates and weights, into last year's object if it still fits. */
  static SpawnersPerRecruit of(Projection year, @Nullable SpawnersPerRecruit last) {
    if (last == null || last.year != year) {
      return new SpawnersPerRecruit(year);
    }
    last.perRecruit.load(year.state());
    return last;
  }

  /** SSB per recruit under natural mortality alone. */
  double unfished() {
    return perRecruit.unfished().spawningBiomass();
  }

  /** Cuts the projected fishing, if need be, until SSB per recruit is at least the target. */
  void cutTo(double target) {
    this.target = target;
    double highestF = year.mortality().highestFishing();
    if (!converge(false)) {
      year.fishUntil(this, highestF);
    }
  }

  /** Fishes until SSB per recruit is the target; not at all if even closure leaves less. */
  void fishTo(double target) {
    this.target = target;
    year.fishAt(lastF > 0 ? lastF : FIRST_GUESS);
    if (!converge(true)) {
      year.fishUntil(this, Projection.HIGHEST_F);
    }
    lastF = year.mortality().highestFishing();
  }

  @Override
  public double surplus(Projection projected) {
    return perRecruit.under(projected.mortality().fleetF()).spawningBiomass() - target;
  }

  /**
   * Newton's method on the scale of the managed fleets' F, restoring their shares of the yield
   * after each step. It is far less work than a bracketed search, which remains for the years in
   * which it does not settle.
   */
  private boolean converge(boolean mayRise) {
    Mortality mortality = year.mortality();
    double[] fleetF = mortality.fleetF();
    double misallocation = 0;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double step = newtonStep(perRecruit.under(fleetF));
      if (round == 0 && step >= 0 && !mayRise) {
        return true;
      }
      if (Math.abs(step) <= TOLERANCE && misallocation <= TOLERANCE) {
        mortality.apply();
        return true;
      }
      if (!(step > -1e3 && step < 1e3) || (round > 3 && step <= -1)) {
        return false;
      }
      for (int fleet = 0; fleet < fleetF.length; fleet++) {
        fleetF[fleet] *= year.isManaged(fleet) ? Math.max(0.25, 1 + step) : 1;
      }
      misallocation = year.restoreShares();
      if (mortality.highestFishing() > Projection.HIGHEST_F) {
        return false;
      }
    }
    return false;
  }

  /** The relative change of the managed fleets' F that brings ln(SSB per recruit) to the target. */
  private double newtonStep(Mortality equilibrium) {
    StockState state = equilibrium.state();
    int ages = state.outline().ages().count();
    double spawningTime = state.outline().spawningTime();
    double spawners = 0;
    double slope = 0;
    for (int youngest = 0; youngest < state.cells(); youngest += ages) {
      double earlierFishing = 0;
      for (int cell = youngest; cell < youngest + ages; cell++) {
        double fishing = 0;
        for (int fleet = 0; fleet < state.fleets(); fleet++) {
          if (year.isManaged(fleet)) {
            fishing += equilibrium.fleetF()[fleet] * state.selectivity(fleet)[cell];
          }
        }
        double survival = equilibrium.survival()[cell];
        double yearsInPlusGroup = cell == youngest + ages - 1 ? survival / (1 - survival) : 0;
        double biomass =
            equilibrium.spawners(cell) * state.maturity()[cell] * state.spawningWeight()[cell];
        spawners += biomass;
        slope += biomass * (earlierFishing + (spawningTime + yearsInPlusGroup) * fishing);
        earlierFishing += fishing;
      }
    }
    double excess = PortableMath.log(state.outline().femaleFraction() * spawners / target);
    return excess * spawners / slope;
  }
}
