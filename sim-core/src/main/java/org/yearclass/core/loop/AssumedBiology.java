package org.yearclass.core.loop;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByAge;
import org.yearclass.core.CellLayout;
import org.yearclass.core.DataKind;
import org.yearclass.core.Observations;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;

/**
 * Writes a procedure's {@link Assumptions} about biology over what it is shown, without allocating.
 */
public final class AssumedBiology {
  private final int fleets;
  private final int surveys;
  private final double @Nullable [] naturalMortality;
  private final double @Nullable [] weight;
  private final double @Nullable [] catchWeight;
  private final double @Nullable [] maturity;

  public AssumedBiology(Assumptions assumes, StockOutline stock) {
    fleets = stock.fleets().size();
    surveys = stock.surveys().size();
    naturalMortality = byAge(assumes.naturalMortality(), stock);
    weight = byAge(assumes.weight(), stock);
    catchWeight = byAge(assumes.catchWeight(), stock);
    maturity = byAge(assumes.maturity(), stock);
  }

  private static double @Nullable [] byAge(@Nullable ByAge values, StockOutline stock) {
    return values == null ? null : values.values(stock.ages());
  }

  /** Replaces the biological samples in a row of the data. */
  void replaceSamples(Observations data, int row) {
    spread(weight, data.biology().stockWeight()[row]);
    spread(weight, data.biology().spawningWeight()[row]);
    spread(maturity, data.biology().maturity()[row]);
    for (int fleet = 0; fleet < fleets; fleet++) {
      spread(catchWeight, data.fleet(fleet).weight()[row]);
    }
    for (int survey = 0; data.has(DataKind.SURVEYS) && survey < surveys; survey++) {
      spread(weight, data.surveyWeight(survey)[row]);
    }
  }

  /**
   * Replaces the biology of a state. An assumed maturity is that of both sexes, so the spawners are
   * then counted as one sex.
   */
  public void replace(StockState state, SpawnerOutput output) {
    CellLayout layout = state.layout();
    spread(naturalMortality, state.naturalMortality());
    double[] atSpawning = state.spawningWeight();
    for (int area = 0; maturity != null && area < layout.areas(); area++) {
      int females = layout.youngest(layout.withSex(area, CellLayout.FEMALES));
      System.arraycopy(atSpawning, females, atSpawning, layout.youngest(area), layout.ages());
    }
    spread(weight, state.stockWeight());
    spread(weight, state.spawningWeight());
    spread(maturity, state.maturity());
    for (int fleet = 0; fleet < fleets; fleet++) {
      spread(catchWeight, state.catchWeight(fleet));
    }
    if (weight != null || maturity != null) {
      output.fill(state);
    }
  }

  private static void spread(double @Nullable [] byAge, double[] byCell) {
    for (int start = 0; byAge != null && start < byCell.length; start += byAge.length) {
      System.arraycopy(byAge, 0, byCell, start, byAge.length);
    }
  }
}
