package org.yearclass.operatingmodels.internal.fleets;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Limits;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.Bycatch;
import org.yearclass.core.dynamics.CatchSolver;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.operatingmodels.internal.noise.Lognormal;

/** Turns the limits of one replicate into each fleet's F. */
public final class Harvester {
  private final FishedStock fished;
  private final CatchSolver solver;
  private final Lognormal noise;
  private final double multiple;
  private final double highestF;
  private final double[] shares;
  private final double[] targets;
  private final double @Nullable [] maxEffort;
  private boolean atMostEffort;

  public Harvester(
      Implementation implementation, FishedStock fished, @Nullable RandomStreams random) {
    StockOutline stock = fished.state().outline();
    this.fished = fished;
    solver = new CatchSolver(fished);
    noise =
        new Lognormal(
            random,
            "implementation",
            implementation.sigma(),
            implementation.autocorrelation(),
            implementation.biasCorrection());
    multiple = implementation.bias() * (1 + implementation.unreported());
    highestF = implementation.highestF();
    shares = stock.shares();
    targets = new double[shares.length];
    Map<String, Double> caps = implementation.maxEffort();
    maxEffort =
        caps.isEmpty()
            ? null
            : stock.fleets().stream()
                .mapToDouble(fleet -> caps.getOrDefault(fleet.name(), Double.POSITIVE_INFINITY))
                .toArray();
  }

  /** Sets the F and applies the mortality; returns the weight that the caps left in the water. */
  public double fish(int year, Limits limits) {
    double error = multiple * noise.next(year);
    atMostEffort = false;
    int quotas = 0;
    int efforts = 0;
    for (int fleet = 0; fleet < targets.length; fleet++) {
      boolean hasQuota = hasQuota(fleet, limits);
      quotas += hasQuota ? 1 : 0;
      efforts += limits.byEffort(fleet) ? 1 : 0;
      targets[fleet] = hasQuota ? error * limits.yieldOf(fleet) : Double.NaN;
      if (!isManaged(fleet)) {
        fished.fleetF()[fleet] = fished.state().recentFishingMortality()[fleet];
      }
    }
    // Fleets under effort limits fish first, within the caps, and quotas are taken from what that
    // leaves.
    double withheld = efforts > 0 ? exert(limits, error) : 0;
    if (quotas == 0) {
      return withheld;
    }
    double shortfall = solver.take(targets, highestF);
    return withheld + (maxEffort == null ? shortfall : takeWithinEffort(limits, error));
  }

  private boolean hasQuota(int fleet, Limits limits) {
    return isManaged(fleet) && !limits.byEffort(fleet);
  }

  /** Whether a fleet was held at its cap on effort in the last year fished. */
  public boolean ranOutOfEffort() {
    return atMostEffort;
  }

  private boolean isManaged(int fleet) {
    return !Bycatch.is(shares[fleet]);
  }

  private double mostF(int fleet) {
    return maxEffort == null
        ? Double.POSITIVE_INFINITY
        : maxEffort[fleet] * fished.state().catchability()[fleet];
  }

  /**
   * Holds fleets that need too much effort at their caps, and solves for the others. That leaves
   * more fish, so a held fleet that would then pass its limit is let go again.
   */
  private double takeWithinEffort(Limits limits, double error) {
    double[] fleetF = fished.fleetF();
    for (int round = 0; round <= 4 * targets.length; round++) {
      boolean changed = false;
      for (int fleet = 0; fleet < targets.length; fleet++) {
        double wanted = error * limits.yieldOf(fleet);
        boolean held = hasQuota(fleet, limits) && Double.isNaN(targets[fleet]);
        if (held && fished.landings().of(fleet) > wanted * (1 + 1e-9)) {
          targets[fleet] = wanted;
          changed = true;
        } else if (hasQuota(fleet, limits) && !held && fleetF[fleet] > mostF(fleet)) {
          targets[fleet] = Double.NaN;
          fleetF[fleet] = mostF(fleet);
          changed = true;
        }
      }
      if (!changed) {
        break;
      }
      solver.take(targets, highestF);
    }
    double wanted = 0;
    double landed = 0;
    for (int fleet = 0; fleet < targets.length; fleet++) {
      if (hasQuota(fleet, limits)) {
        atMostEffort |= Double.isNaN(targets[fleet]);
        wanted += limits.yieldOf(fleet);
        landed += fished.landings().of(fleet);
      }
    }
    wanted *= error;
    double missed = wanted - landed;
    return missed > 1e-9 * wanted ? missed : 0;
  }

  private double exert(Limits limits, double error) {
    double[] fleetF = fished.fleetF();

    for (int fleet = 0; fleet < targets.length; fleet++) {
      if (isManaged(fleet)) {
        fleetF[fleet] =
            limits.byEffort(fleet)
                ? error * limits.effortOf(fleet) * fished.state().catchability()[fleet]
                : 0;
        atMostEffort |= fleetF[fleet] > mostF(fleet);
      }
    }
    fished.apply();
    if (!atMostEffort && fished.mortality().highestFishing() <= highestF) {
      return 0;
    }
    double wanted = managedYield();
    for (int fleet = 0; fleet < targets.length; fleet++) {
      fleetF[fleet] = Math.min(fleetF[fleet], mostF(fleet));
    }
    double scale = scaleWithinCap();
    for (int fleet = 0; fleet < targets.length; fleet++) {
      fleetF[fleet] *= isManaged(fleet) ? scale : 1;
    }
    fished.apply();
    return Math.max(0, wanted - managedYield());
  }

  /** The largest factor, up to 1, on the managed fleets' F that keeps every cell within the cap. */
  private double scaleWithinCap() {
    StockState state = fished.state();
    double scale = 1;
    for (int cell = 0; cell < state.cells(); cell++) {
      double managed = 0;
      double room = highestF;
      for (int fleet = 0; fleet < targets.length; fleet++) {
        double rate = fished.fleetF()[fleet] * state.selectivity(fleet)[cell];
        managed += isManaged(fleet) ? rate : 0;
        room -= isManaged(fleet) ? 0 : rate;
      }
      if (managed > 0) {
        scale = Math.min(scale, Math.max(0, room) / managed);
      }
    }
    return scale;
  }

  private double managedYield() {
    double sum = 0;
    for (int fleet = 0; fleet < targets.length; fleet++) {
      sum += isManaged(fleet) ? fished.landings().of(fleet) : 0;
    }
    return sum;
  }
}
