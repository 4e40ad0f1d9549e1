package org.yearclass.calculators;

import java.util.List;
import org.yearclass.core.Ages;
import org.yearclass.core.ByAge;
import org.yearclass.core.StockOutline;
import org.yearclass.core.Units;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.operatingmodels.Recruitment;

/** Evaluates a {@code recruitment} section with the operating model's own component. */
final class Curves {
  private static final Binder BINDER = new Binder(Components.builtIn());
  private static final StockOutline STOCK =
      new StockOutline(
          new Ages(3, 8),
          new Units(Units.Weight.KG, Units.Length.MM),
          1,
          1,
          0,
          0,
          1,
          3,
          ByAge.of(0.4),
          false,
          List.of(),
          List.of());

  private Curves() {}

  /** The expected recruits. */
  static double recruits(String section, double spawningOutput) {
    return BINDER
        .bind(Documents.parse(section, "curve"), Recruitment.class)
        .start(STOCK, 1, null)
        .recruits(1, spawningOutput);
  }
}
