package org.yearclass.operatingmodels.stock;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Estimate;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.core.dynamics.ReferencePoints;
import org.yearclass.core.loop.Demands;

/**
 * The reference points that a unit's procedure is given. Where populations mix, each adds to the
 * unit's SSB by the share of its spawners that is there, and Fmsy is the mean of theirs by those
 * SSB. Where yield has no peak there is no Fmsy, and a rule that aims at it has no answer.
 */
final class TruePoints {
  /** Populations without a peak of yield leave a unit its Fmsy up to this share of its SSB. */
  private static final double TRACE = 1e-3;

  private final @Nullable Mixture mixture;
  private final List<StockModel> models;
  private final List<ProcedureView> views;

  TruePoints(List<StockModel> models, @Nullable Mixture mixture, Demands demands) {
    this.mixture = mixture;
    this.models = models;
    views = models.stream().map(model -> model.knowledge(demands)).toList();
  }

  void fill(int year, Estimate estimate) {
    ReferencePoints own = views.get(0).referencePoints(year);
    double unfished = 0;
    double withoutPeak = 0;
    double atMsy = 0;
    double aboveOwnF = 0;
    for (int origin = 0; origin < views.size(); origin++) {
      ReferencePoints points = views.get(origin).referencePoints(year);
      double share =
          mixture == null
              ? 1
              : spawnersHere(
                  models.get(origin).startingState(),
                  mixture.parts().get(origin).shares().apply(year));
      unfished += share * points.unfishedSsb();
      withoutPeak += points.basis() == MsyBasis.SEARCH_BOUND ? share * points.unfishedSsb() : 0;
      atMsy += share * points.ssbAtMsy();
      aboveOwnF += share * points.ssbAtMsy() * (points.fishingAtMsy() - own.fishingAtMsy());
    }
    atMsy = withoutPeak > TRACE * unfished ? Double.NaN : atMsy;
    estimate.set(Quantity.UNFISHED_SSB, unfished);
    estimate.set(Quantity.SSB_MSY, atMsy);
    estimate.set(Quantity.F_MSY, own.fishingAtMsy() + (atMsy == 0 ? 0 : aboveOwnF / atMsy));
  }

  /** The ages count as they do in the population's starting SSB. */
  private static double spawnersHere(StockState start, double[] shares) {
    double all = 0;
    double here = 0;
    for (int age = 0; age < shares.length; age++) {
      double spawners = start.numbers()[age] * start.maturity()[age] * start.spawningWeight()[age];
      all += spawners;
      here += spawners * shares[age];
    }
    return all > 0 ? here / all : shares[shares.length - 1];
  }
}
