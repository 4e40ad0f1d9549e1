package org.yearclass.experiments.internal.schema;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.Parameter;
import org.yearclass.experiments.internal.input.Documents;
import org.yearclass.experiments.internal.input.Uncertainty;

/** The keys that the reader takes out of a stock before it binds the rest. */
record StockFileKeys(
    @Parameter(
            doc = "Version of the file format.",
            defaultValue = "1",
            min = 1,
            max = Documents.FORMAT)
        int format,
    @Parameter(
            doc =
                "A stock file's path or `library:NAME`. The other keys then override that stock's, and none is required.")
        @Nullable String base,
    @Parameter(
            doc =
                "Estimation uncertainty: one joint lognormal draw for each replicate. `assess` writes it.")
        Uncertainty.@Nullable Section uncertainty) {}
