/**
 * An assessment inside the loop, with either engine. {@code YearlyRefits} is the place to start: it
 * copies each year's observations into the data, has a {@code Refitter} fit them, and carries the
 * fit to the year of the advice with a {@code Forecast}.
 */
@NullMarked
package org.yearclass.assessment.refits;

import org.jspecify.annotations.NullMarked;
