/**
 * The classical methods on a user's table. {@code Methods} lists them for the calc command, and is
 * the place to start. Each reads one table through the {@code method} package, and takes its
 * equations from the assessment and harvest-rules modules, where the loop uses them too.
 */
@NullMarked
package org.yearclass.calculators;

import org.jspecify.annotations.NullMarked;
