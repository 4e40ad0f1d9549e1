package org.yearclass.operatingmodels.stock;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByAge;
import org.yearclass.core.Parameter;

/** The stock on 1 January of the first year. */
public record Initial(
    @Parameter(
            doc =
                "Without `numbers`: the stock starts at equilibrium under this highest fishing mortality; by default under none. With them: the fishing mortality of the year before; by default judged from their mean age.",
            min = 0,
            max = 5)
        @Nullable Double f,
    @Parameter(doc = "Fish by age, with the first year's recruits.", min = 0)
        @Nullable ByAge numbers,
    @Parameter(
            doc =
                "SSB of the years before the first, oldest first: at least the recruitment lag less one. Default: that of the initial numbers.",
            min = 0)
        @Nullable List<Double> pastSsb) {}
