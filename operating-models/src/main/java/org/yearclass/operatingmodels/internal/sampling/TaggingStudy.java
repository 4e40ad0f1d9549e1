package org.yearclass.operatingmodels.internal.sampling;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.Parameter;

/** A Petersen study of the fishable stock on 1 January. Marks of earlier years are not used. */
public record TaggingStudy(
    @Parameter(doc = "Fish marked. Default: as many as give 50 recaptures on average.", min = 1)
        @Nullable Integer marked,
    @Parameter(
            doc = "Fish examined for marks. Default: as many as give 50 recaptures on average.",
            min = 1)
        @Nullable Integer examined) {}
