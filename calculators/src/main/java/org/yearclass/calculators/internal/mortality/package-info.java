/**
 * The calculators that estimate mortality, from ages, catch per effort, tags, wounds or life
 * history. Each is one class; {@code CatchCurveMethod} is a typical one.
 */
@NullMarked
package org.yearclass.calculators.internal.mortality;

import org.jspecify.annotations.NullMarked;
