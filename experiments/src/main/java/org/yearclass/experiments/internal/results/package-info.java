/**
 * Turning finished blocks into result tables. The job calls {@code Assembler}, the place to start,
 * which reads the blocks in order, one scenario at a time, so that the bytes do not depend on who
 * simulated them.
 */
@NullMarked
package org.yearclass.experiments.internal.results;

import org.jspecify.annotations.NullMarked;
