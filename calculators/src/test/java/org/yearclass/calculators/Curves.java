package org.yearclass.calculators;

import org.yearclass.core.Ages;
import org.yearclass.core.ByAge;
import org.yearclass.core.StockOutline;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.operatingmodels.Recruitment;

/** Evaluates a {@code recruitment} section with the operating model's own component. */
final class Curves {
  private static final Binder BINDER = new Binder(Components.builtIn());
  private static final StockOutline STOCK =
      StockOutline.builder(new Ages(3, 8), ByAge.of(0.4)).spawning(0, 1, 3).build();

  private Curves() {}

  /** The expected recruits. */
  static double recruits(String section, double spawningOutput) {
    return BINDER
        .bind(Documents.parse(section, "curve"), Recruitment.class)
        .start(STOCK, 1, null)
        .recruits(1, spawningOutput);
  }
}
