/**
 * Readings of the data without ages, such as an index or mean landings, which the simple
 * assessments and the empirical rules share.
 */
@NullMarked
package org.yearclass.core.ageless;

import org.jspecify.annotations.NullMarked;
