/**
 * A folder of Lowestoft files, in which European assessments keep their data. {@code
 * LowestoftInput}, the place to start, finds the files, reads each as a table or as tuning series,
 * and chooses a model, since the format holds none.
 */
@NullMarked
package org.yearclass.conditioning.internal.lowestoft;

import org.jspecify.annotations.NullMarked;
