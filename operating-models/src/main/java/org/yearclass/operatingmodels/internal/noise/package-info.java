/**
 * The random processes of the true world: autocorrelated lognormal noise, counts, and resampled
 * records.
 */
@NullMarked
package org.yearclass.operatingmodels.internal.noise;

import org.jspecify.annotations.NullMarked;
