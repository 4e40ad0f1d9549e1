/**
 * The components {@code r} and {@code python}, and how their answers become limits and estimates.
 */
@NullMarked
package org.yearclass.scripts.internal.stages;

import org.jspecify.annotations.NullMarked;
