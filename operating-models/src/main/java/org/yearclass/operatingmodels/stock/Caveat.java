package org.yearclass.operatingmodels.stock;

import org.yearclass.core.Parameter;

/** A finding about the fit that a stock came from. A plain sentence stands for its `text`. */
public record Caveat(
    @Parameter(doc = "The fact, in a sentence or two.") String text,
    @Parameter(
            doc = "A name that like findings share, by which they are grouped.",
            defaultValue = "caveat")
        String kind,
    @Parameter(
            doc =
                "About the share by which it could move the advice. The weightiest findings come first, and those under 0.01 last.",
            min = 0,
            max = 1,
            defaultValue = "0.2")
        double weight) {}
