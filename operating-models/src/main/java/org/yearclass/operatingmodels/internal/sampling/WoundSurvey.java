package org.yearclass.operatingmodels.internal.sampling;

import org.yearclass.core.ByAge;
import org.yearclass.core.Parameter;

/** Lamprey mortality is read from a Poisson count of wounds: wounds per fish x (1 - p) / p. */
public record WoundSurvey(
    @Parameter(
            doc = "Fish of each age examined in a year.",
            min = 1,
            max = 1e5,
            defaultValue = "200")
        int fishPerAge,
    @Parameter(
            doc =
                "p, the chance of surviving an attack. The lower it is, the fewer wounds there are to count.",
            above = 0,
            max = 0.99,
            defaultValue = "0.5")
        ByAge survival) {}
