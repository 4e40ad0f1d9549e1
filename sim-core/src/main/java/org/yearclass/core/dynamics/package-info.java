/**
 * The arithmetic of a {@code StockState}: a fished year, ageing, the F that takes a catch,
 * equilibria per recruit and reference points. The true world, the assessments and the rules all
 * call it, so that a quantity means the same to each. Start at {@code FishedStock}. Nothing here
 * allocates within a year.
 */
@NullMarked
package org.yearclass.core.dynamics;

import org.jspecify.annotations.NullMarked;
