/**
 * Numbers that a file gives as distributions, alone or jointly. While a document is bound, {@code
 * Draws}, the place to start, notes each one; it then draws them all once for each replicate.
 */
@NullMarked
package org.yearclass.files.distributions;

import org.jspecify.annotations.NullMarked;
