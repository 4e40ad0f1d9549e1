package org.yearclass.experiments.internal.calc;

import org.yearclass.core.StockOutline;
import org.yearclass.experiments.internal.input.Binder;
import org.yearclass.experiments.internal.input.Components;
import org.yearclass.experiments.internal.input.Documents;
import org.yearclass.experiments.internal.library.LibraryStock;
import org.yearclass.operatingmodels.Recruitment;

/** Evaluates a {@code recruitment} section with the operating model's own component. */
final class Curves {
  private static final Binder BINDER = new Binder(Components.builtIn());
  private static final StockOutline STOCK =
      LibraryStock.load("north-shore-whitefish").model().outline();

  private Curves() {}

  /** The recruits without noise. */
  static double recruits(String section, double spawningOutput) {
    return BINDER
        .bind(Documents.parse(section, "curve"), Recruitment.class)
        .start(STOCK, 1, null)
        .recruits(1, spawningOutput);
  }
}
