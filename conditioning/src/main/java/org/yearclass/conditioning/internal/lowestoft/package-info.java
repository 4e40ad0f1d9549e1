/**
 * A folder of Lowestoft files, in which European assessments keep their data. {@code
 * LowestoftInput}, the place to start, finds the files, and reads each as a table, as tuning series
 * or as a {@code SamConfiguration}. For the default engine it chooses a model, since the format
 * holds none.
 */
@NullMarked
package org.yearclass.conditioning.internal.lowestoft;

import org.jspecify.annotations.NullMarked;
