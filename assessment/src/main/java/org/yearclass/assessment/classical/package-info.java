/**
 * The equations of the classical estimators, such as catch curves, tag returns and surplus
 * production, free of files and of the loop. The calculators apply them to a user's table, and the
 * simple assessments to simulated data. Each class stands alone and cites its source.
 */
@NullMarked
package org.yearclass.assessment.classical;

import org.jspecify.annotations.NullMarked;
