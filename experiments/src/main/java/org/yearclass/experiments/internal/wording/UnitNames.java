package org.yearclass.experiments.internal.wording;

import java.util.Locale;
import org.yearclass.core.Units;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.metrics.MeasuredIn;
import org.yearclass.operatingmodels.stock.Stock;

/** The names of a study's units of weight, of SSB, of length and of numbers of fish. */
public record UnitNames(String weight, String ssb, String length, String fish) {
  /** Those of a checked experiment. */
  public static UnitNames of(CheckedExperiment.Layout layout) {
    return of(layout.units(), layout.ssbUnit(), layout.inThousands());
  }

  /** Those of a stock. */
  public static UnitNames of(Stock stock) {
    return of(stock.units(), stock.ssbUnit(), stock.numbersIn() == Stock.Count.THOUSANDS);
  }

  private static UnitNames of(Units units, String ssb, boolean inThousands) {
    String weight = units.weight().name().toLowerCase(Locale.ROOT);
    return new UnitNames(
        weight,
        ssb,
        units.length().name().toLowerCase(Locale.ROOT),
        MeasuredIn.FISH.text(weight, ssb, inThousands));
  }
}
