package org.yearclass.operatingmodels.internal.maturity;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByAge;
import org.yearclass.core.Parameter;

/** When fish spawn, and what drives recruitment. */
public record Spawning(
    @Parameter(
            doc = "Fraction of the year that passes before spawning.",
            min = 0,
            max = 1,
            defaultValue = "0")
        double time,
    @Parameter(
            doc = "Share of mature biomass that counts as SSB.",
            above = 0,
            max = 1,
            defaultValue = "1")
        double femaleFraction,
    @Parameter(
            doc =
                "Mean years between a mature fish's spawnings. One in so many spawns, and counts as SSB, each year.",
            min = 1,
            max = 50,
            defaultValue = "1")
        ByAge interval,
    @Parameter(doc = "Makes eggs, not SSB, the spawning output that drives recruitment.")
        @Nullable Fecundity fecundity) {

  /** Eggs per female = per_weight x spawning weight + intercept, or none if that is negative. */
  public record Fecundity(
      @Parameter(doc = "Eggs per unit of a female's weight.", above = 0) double perWeight,
      @Parameter(doc = "Eggs added to that, usually a negative number.", defaultValue = "0")
          double intercept) {}

  /** The SSB or eggs of one spawning fish of either sex. */
  public double output(double weight) {
    return femaleFraction
        * (fecundity == null
            ? weight
            : Math.max(0, fecundity.perWeight() * weight + fecundity.intercept()));
  }
}
