/**
 * Numerical routines that allocate nothing and give the same bits everywhere, for use inside the
 * yearly loop.
 */
@NullMarked
package org.yearclass.core.numerics;

import org.jspecify.annotations.NullMarked;
