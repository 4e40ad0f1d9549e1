/**
 * The stock file that a fit implies. {@code StockFile}, the place to start, writes it section by
 * section. {@code StockBinding} reads any stock back, for the assess command and for experiments
 * alike.
 */
@NullMarked
package org.yearclass.conditioning.stock;

import org.jspecify.annotations.NullMarked;
