package org.yearclass.operatingmodels.stock;

import java.util.List;
import org.yearclass.core.CellLayout;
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
    CellLayout layout = state.layout();
    for (int area = 0; area < layout.areas(); area++) {
      StockState believed = populations.get(layout.origin(area)).mortalityBefore(year);
      CellLayout own = believed.layout();
      for (int age = 0; age < layout.ages(); age++) {
        state.naturalMortality()[layout.cell(area, age)] =
            believed.naturalMortality()[own.cell(layout.sex(area), Math.min(age, own.ages() - 1))];
      }
    }
  }
}
