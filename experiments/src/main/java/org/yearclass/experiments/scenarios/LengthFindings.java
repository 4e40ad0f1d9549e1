package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.assessment.lengths.LengthBasedSpr;
import org.yearclass.core.StockState;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.Procedure;
import org.yearclass.operatingmodels.stock.Stock;

/**
 * The ways in which a stock breaks the assumptions of the length-based spawning potential ratio
 * (SPR).
 */
final class LengthFindings {
  /** The sexes differ enough to matter once their oldest fish differ in length by this share. */
  private static final double OTHER_LENGTH = 0.05;

  /**
   * Fish that still grow by this share a year in the plus group are not described by its one
   * length.
   */
  private static final double STILL_GROWING = 0.01;

  private LengthFindings() {}

  static List<String> of(Procedure procedure, Stock stock, OperatingModel model) {
    List<String> causes = new ArrayList<>();
    if (!(procedure.assessment() instanceof LengthBasedSpr method)) {
      return causes;
    }
    StockState state = model.initialYear().state();
    int oldest = state.outline().ages().count() - 1;
    double[] length = state.length();
    boolean domed =
        method.survey() == null
            && IntStream.range(0, state.fleets())
                .filter(
                    fleet ->
                        method.fleet() == null
                            || state.outline().fleets().get(fleet).name().equals(method.fleet()))
                .anyMatch(fleet -> Domes.hidden(state, fleet) > Domes.NOTABLY_HIDDEN);
    if (domed || procedure.sizeLimits().stream().anyMatch(limit -> limit.maximum() != null)) {
      causes.add(
          "the largest fish are seldom landed, but `length_based_spr` takes them to be dead, so it will underestimate the spawning potential ratio");
    }
    if (method.survey() == null
        && stock.fleetsSelectingByAge().stream()
            .anyMatch(fleet -> method.fleet() == null || method.fleet().equals(fleet))) {
      causes.add(
          "the fleet selects fish by age, as in every imported stock, but `length_based_spr` takes it to select by length, so it may be biased; compare mean_spr_estimate with mean_spr");
    }
    if (method.survey() != null) {
      causes.add(
          "`length_based_spr` takes the survey's selectivity to be the fishery's too, so it is biased wherever the two differ");
    }
    if (state.sexes() > 1 && Math.abs(length[2 * oldest + 1] / length[oldest] - 1) > OTHER_LENGTH) {
      causes.add(
          "the sexes grow to different lengths, but `length_based_spr` fits one growth curve to both, so it will be biased; compare mean_spr_estimate with mean_spr");
    }
    if (method.lifeHistory() != null && length[oldest] > (1 + STILL_GROWING) * length[oldest - 1]) {
      causes.add(
          "the stock's fish stop growing at its last age, but its `life_history` has them grow on, so it will underestimate the spawning potential ratio; raise `ages.last`");
    }
    if (model.knowledge(procedure.demands()).records() != null) {
      causes.add(
          "a real history holds no lengths, so `length_based_spr` has no estimate in the first year, and the fallback sets that limit");
    }
    return causes;
  }
}
