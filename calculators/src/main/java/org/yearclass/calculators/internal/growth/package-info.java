/** The calculators that fit growth in length and in weight. */
@NullMarked
package org.yearclass.calculators.internal.growth;

import org.jspecify.annotations.NullMarked;
