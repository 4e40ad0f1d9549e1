/** Self-contained HTML reports. The scripts that draw them are resources of this package. */
@NullMarked
package org.yearclass.experiments.internal.report;

import org.jspecify.annotations.NullMarked;
