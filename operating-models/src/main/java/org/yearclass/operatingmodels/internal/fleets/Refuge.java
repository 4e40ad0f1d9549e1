package org.yearclass.operatingmodels.internal.fleets;

import org.yearclass.core.Parameter;

/** A part of the stock that is closed to fishing. */
public record Refuge(
    @Parameter(doc = "Share of recruits that settle in the refuge for life.", min = 0, below = 1)
        double share,
    @Parameter(
            doc = "Fishing mortality on its fish, as a share of that outside, for they stray.",
            min = 0,
            max = 1,
            defaultValue = "0")
        double exposure) {}
