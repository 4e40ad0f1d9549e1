package org.yearclass.experiments.internal.wording;

import java.util.Locale;
import org.yearclass.experiments.metrics.MeasuredIn;
import org.yearclass.experiments.scenarios.CheckedExperiment;

/** The names of a study's units of weight, of SSB, of length and of numbers of fish. */
public record UnitNames(String weight, String ssb, String length, String fish) {
  /** Those of a checked experiment. */
  public static UnitNames of(CheckedExperiment.Layout layout) {
    String weight = layout.units().weight().name().toLowerCase(Locale.ROOT);
    return new UnitNames(
        weight,
        layout.ssbUnit(),
        layout.units().length().name().toLowerCase(Locale.ROOT),
        MeasuredIn.FISH.text(weight, layout.ssbUnit(), layout.inThousands()));
  }
}
