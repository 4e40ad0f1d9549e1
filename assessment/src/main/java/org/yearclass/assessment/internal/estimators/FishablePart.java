package org.yearclass.assessment.internal.estimators;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.StateSummary;
import org.yearclass.core.loop.AgencyKnowledge;
import org.yearclass.core.loop.Regulation;
import org.yearclass.core.numerics.Sums;

/**
 * The part of a stock that is open to the fishery, which is all that the ageless estimators see.
 */
final class FishablePart {
  /** A change of selectivity under this share of the highest is lost in any sample. */
  private static final double SLIGHT = 0.02;

  private final StockState state;
  private final double[] share;

  /** Takes the selectivity and the weights of a state. */
  FishablePart(StockState state) {
    this.state = state;
    share = new double[state.cells()];
    StateSummary.fishableShare(state, share);
  }

  /** For a method that takes the fleets to land the same part of the stock in every year. */
  static void requireUnchanged(AgencyKnowledge known) {
    List<Regulation> regulations = known.setsSizeLimits() ? known.regulations() : List.of();
    for (Regulation later : regulations) {
      StockState before = regulations.get(0).stock();
      for (int fleet = 0; fleet < before.fleets(); fleet++) {
        double[] landed = before.landedSelectivity(fleet);
        if (MathArrays.distanceInf(landed, later.stock().landedSelectivity(fleet))
            > SLIGHT * StatUtils.max(landed)) {
          throw new InvalidParameterException(
              "",
              "this method takes the fleets to land the same part of the stock in every year, so it would read the procedure's `size_limits` as a change in the stock. "
                  + "Write `assessment: catch_at_age`, `shortcut` or `mark_recapture`, which allow for them; or, for limits that held in the past too, give the stock's fleet `minimum_length` or `maximum_length` in their place");
        }
      }
    }
  }

  /** The fishable ones among some numbers by cell. */
  double fish(double[] numbers) {
    return Sums.ofProducts(share, numbers);
  }

  /** Their weight on 1 January. */
  double biomass(double[] numbers) {
    return StateSummary.fishableBiomass(state, share, numbers);
  }
}
