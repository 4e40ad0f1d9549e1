/**
 * What ties several stocks into a lake: populations that mix among units, recruitment noise that is
 * correlated, fleets that take another stock as bycatch, and lamprey that feed on all.
 *
 * <p>{@code Lake} holds the keys, and {@code LinkedStocks} starts a replicate. The populations and
 * units are those of a single stock, and the ties act through the {@code Calendar} that they share.
 */
@NullMarked
package org.yearclass.operatingmodels.lake;

import org.jspecify.annotations.NullMarked;
