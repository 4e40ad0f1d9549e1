package org.yearclass.operatingmodels.internal.fleets;

import org.yearclass.core.Parameter;
import org.yearclass.operatingmodels.internal.keys.KeyDescriptions;

/** Catchability = its first value x trend x random walk x noise x depletion^-density_power. */
public record CatchabilityChange(
    @Parameter(doc = KeyDescriptions.TREND, min = -0.2, max = 0.2, defaultValue = "0") double trend,
    @Parameter(
            doc = "SD of the yearly step of a random walk in the log.",
            min = 0,
            max = 0.5,
            defaultValue = "0")
        double stepSigma,
    @Parameter(doc = KeyDescriptions.SIGMA, min = 0, max = 2, defaultValue = "0") double sigma,
    @Parameter(doc = KeyDescriptions.AUTOCORRELATION, above = -1, below = 1, defaultValue = "0")
        double autocorrelation,
    @Parameter(
            doc =
                "Catchability goes with the fleet's vulnerable biomass, relative to the first year's, to minus this power.",
            min = -1,
            max = 1,
            defaultValue = "0")
        double densityPower) {

  boolean varies() {
    return trend != 0 || stepSigma > 0 || sigma > 0 || densityPower != 0;
  }
}
