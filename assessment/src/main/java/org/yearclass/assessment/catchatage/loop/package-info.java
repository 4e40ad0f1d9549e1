/**
 * The model inside the yearly loop. {@code YearlyRefits}, the place to start, copies each year's
 * observations into the data and refits when that is due. {@code Forecast} carries the fit to the
 * year of the advice.
 */
@NullMarked
package org.yearclass.assessment.catchatage.loop;

import org.jspecify.annotations.NullMarked;
