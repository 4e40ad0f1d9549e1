package org.yearclass.operatingmodels.stock;

import org.yearclass.core.Parameter;
import org.yearclass.operatingmodels.internal.keys.KeyDescriptions;

/** M = (natural mortality + after_maturity x share mature) x trend x noise. */
public record NaturalMortalityChange(
    @Parameter(
            doc = "Mortality added for mature fish, per year.",
            min = 0,
            max = 5,
            defaultValue = "0")
        double afterMaturity,
    @Parameter(doc = KeyDescriptions.TREND, min = -0.2, max = 0.2, defaultValue = "0") double trend,
    @Parameter(doc = KeyDescriptions.SIGMA, min = 0, max = 2, defaultValue = "0") double sigma,
    @Parameter(doc = KeyDescriptions.AUTOCORRELATION, above = -1, below = 1, defaultValue = "0")
        double autocorrelation) {

  /** Whether it changes M from year to year. */
  public boolean varies() {
    return trend != 0 || sigma > 0;
  }
}
