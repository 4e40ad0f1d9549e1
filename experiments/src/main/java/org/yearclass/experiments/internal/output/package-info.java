/** Numbers and tables as they are written to files. */
@NullMarked
package org.yearclass.experiments.internal.output;

import org.jspecify.annotations.NullMarked;
