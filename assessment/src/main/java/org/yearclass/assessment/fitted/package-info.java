/**
 * What both assessment engines share. They are fitted to {@code StockData}, and give a {@code
 * ModelFit} whose {@code FittedStock} is all that forecasts, reports and stock files read. The
 * diagnostics here work on those alone.
 */
@NullMarked
package org.yearclass.assessment.fitted;

import org.jspecify.annotations.NullMarked;
