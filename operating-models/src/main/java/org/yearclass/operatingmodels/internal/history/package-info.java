/**
 * The data of the years before the first, which an assessment needs from the start. {@code History}
 * is the section of the stock file, and the place to start. The data are the user's real tables, or
 * are sampled from a simulated past.
 */
@NullMarked
package org.yearclass.operatingmodels.internal.history;

import org.jspecify.annotations.NullMarked;
