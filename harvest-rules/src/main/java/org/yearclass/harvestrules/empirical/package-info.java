/**
 * Rules that need no assessment: they follow a quota, past landings or an index. They can therefore
 * also serve as a procedure's fallback. {@code ConstantCatch} is the shortest rule of all, and the
 * place to start.
 */
@NullMarked
package org.yearclass.harvestrules.empirical;

import org.jspecify.annotations.NullMarked;
