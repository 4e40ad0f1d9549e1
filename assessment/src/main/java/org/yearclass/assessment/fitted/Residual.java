package org.yearclass.assessment.fitted;

import org.jspecify.annotations.Nullable;

/**
 * One observation beside its prediction.
 *
 * @param source the term, such as {@code fleets.trap_net.landings}
 * @param year the calendar year
 * @param age the age of a proportion; null for a total
 * @param standardised log(observed / predicted) / SD for a total, Pearson's for a proportion
 */
public record Residual(
    String source,
    int year,
    @Nullable Integer age,
    double observed,
    double predicted,
    double standardised) {}
