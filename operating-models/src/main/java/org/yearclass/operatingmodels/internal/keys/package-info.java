/** Small checks and descriptions that the sections of a stock file share. */
@NullMarked
package org.yearclass.operatingmodels.internal.keys;

import org.jspecify.annotations.NullMarked;
