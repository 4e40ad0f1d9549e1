/**
 * Rules made of other rules: the largest, the smallest, or one after another. Start at {@code
 * CompoundRule}.
 */
@NullMarked
package org.yearclass.harvestrules.internal.compound;

import org.jspecify.annotations.NullMarked;
