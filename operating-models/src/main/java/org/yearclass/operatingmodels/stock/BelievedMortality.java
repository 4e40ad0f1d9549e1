package org.yearclass.operatingmodels.stock;

import java.util.List;
import org.yearclass.core.StockState;
import org.yearclass.core.loop.Demands;

/**
 * Writes the natural mortality that a procedure believes over the true one. Nobody can sample it,
 * so it follows neither a replicate's noise nor a scenario's changes.
 */
final class BelievedMortality {
  private final List<ProcedureView> populations;

  /** Takes the populations of a unit, in the order of their areas. */
  BelievedMortality(List<StockModel> models, Demands demands) {
    populations = models.stream().map(model -> model.knowledge(demands)).toList();
  }

  /** The believed fish may be told apart to another age than the true ones; their last holds on. */
  void replace(StockState state, int year) {
    int ages = state.outline().ages().count();
    int areas = state.areas() / populations.size();
    for (int area = 0; area < state.areas(); area++) {
      StockState believed = populations.get(area / areas).mortalityBefore(year);
      int own = believed.outline().ages().count();
      for (int age = 0; age < ages; age++) {
        state.naturalMortality()[area * ages + age] =
            believed.naturalMortality()[area % state.sexes() * own + Math.min(age, own - 1)];
      }
    }
  }
}
