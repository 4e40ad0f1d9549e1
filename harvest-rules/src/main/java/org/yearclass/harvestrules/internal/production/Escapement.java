package org.yearclass.harvestrules.internal.production;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.Briefing;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Estimate;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Limits;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.InWords;
import org.yearclass.harvestrules.projection.Projection;
import org.yearclass.harvestrules.projection.Projector;

/**
 * Smale's (1988) minimum spawning stock: F = the highest, up to a ceiling, at which projected SSB
 * is at least the minimum.
 */
@ComponentType(
    name = "escapement",
    doc =
        "Smale's minimum spawning stock: take all that can be taken, up to a highest F, while"
            + " leaving a given SSB; nothing if even closure leaves less.")
@InWords(
    "Take all that leaves a spawning biomass of {minimum_ssb}, up to a fishing mortality of {max_f}.")
public record Escapement(
    @Parameter(doc = "The SSB to leave, in the stock's weight unit.", min = 0) double minimumSsb,
    @Parameter(
            doc = "Ceiling on F, the highest over ages or the mean over `f_ages`.",
            min = 0,
            max = 5,
            defaultValue = "2")
        double maxF,
    @Parameter(
            doc =
                "The spawning that is protected; next year's is projected with no fishing in that"
                    + " year. Default: this year's if it falls in the second half of the year.")
        @Nullable Spawning spawning)
    implements HarvestRule {

  /** Which spawning a year's limit protects. */
  public enum Spawning {
    THIS_YEAR,
    NEXT_YEAR
  }

  @Override
  public Set<Quantity> needs(Set<Quantity> available) {
    if (!available.contains(Quantity.AGE_STRUCTURE)) {
      return Projector.needs(available, Quantity.SSB);
    }
    return available.contains(Quantity.MEAN_RECRUITS)
        ? Set.of(Quantity.AGE_STRUCTURE, Quantity.MEAN_RECRUITS)
        : Set.of(Quantity.AGE_STRUCTURE);
  }

  @Override
  public Advisor start(StockOutline stock) {
    return new Escaping(new Projector(stock), new ProtectedSpawning(stock, spawning));
  }

  private final class Escaping implements Advisor, Projection.Target {
    private final Projector projector;
    private final ProtectedSpawning spawners;
    private double recruits;

    Escaping(Projector projector, ProtectedSpawning spawners) {
      this.projector = projector;
      this.spawners = spawners;
    }

    @Override
    public boolean advise(Briefing briefing, Limits limits) {
      Estimate estimate = briefing.estimate();
      if (!estimate.hasState()) {
        // Without ages, the catch takes the same share of the spawners as of the fishable stock.
        double spare = Math.max(0, 1 - minimumSsb / estimate.get(Quantity.SSB));
        boolean answered = projector.limitTo(maxF, estimate, limits);
        limits.setTotal(Math.min(limits.total(), spare * projector.fishable(estimate)));
        return answered;
      }
      recruits = estimate.get(Quantity.MEAN_RECRUITS);
      Projection year = projector.of(estimate);
      year.fishUntil(this, maxF);
      year.setLimits(limits);
      return true;
    }

    @Override
    public double surplus(Projection year) {
      return spawners.after(year.fished(), recruits).spawners().biomass() - minimumSsb;
    }
  }
}
