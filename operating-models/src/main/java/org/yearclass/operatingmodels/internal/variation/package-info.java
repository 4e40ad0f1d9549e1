/**
 * Weights, maturity, natural mortality and selectivity that are drawn anew each year, from past
 * years or by noise. {@link YearlyDraws} finds the tables, and each {@link VaryingByAge} lies over
 * one of the stock's own schedules.
 */
@NullMarked
package org.yearclass.operatingmodels.internal.variation;

import org.jspecify.annotations.NullMarked;
