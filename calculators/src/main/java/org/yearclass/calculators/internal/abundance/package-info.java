/** The calculators that estimate how many fish there are. */
@NullMarked
package org.yearclass.calculators.internal.abundance;

import org.jspecify.annotations.NullMarked;
