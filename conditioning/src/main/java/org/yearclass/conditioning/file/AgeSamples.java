package org.yearclass.conditioning.file;

import org.yearclass.core.ByYear;
import org.yearclass.core.Parameter;
import org.yearclass.files.tables.Table;

/** Age compositions by year. */
public record AgeSamples(
    @Parameter(
            doc =
                "Proportions or counts by year and age. A year that is absent, blank or all zero has no sample; any other blank is 0. Ages past the last join the plus group.")
        Table composition,
    @Parameter(
            doc = "The effective number of fish aged, which weights each year's sample.",
            min = 0,
            max = 1e6)
        ByYear sampleSize,
    @Parameter(
            doc =
                "Whether each year is scaled to sum to 1. If not, it must hold proportions already.",
            defaultValue = "true")
        boolean rescale) {}
