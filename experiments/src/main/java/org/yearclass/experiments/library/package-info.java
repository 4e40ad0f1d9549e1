/**
 * The stocks that come with the program, and {@code StockSource}, which finds a stock wherever an
 * experiment says it is. {@code StockFits} keeps those that are fitted to data. {@code TreatyStock}
 * writes the stock file of a {@code TreatyUnit}, a row of published figures.
 */
@NullMarked
package org.yearclass.experiments.library;

import org.jspecify.annotations.NullMarked;
