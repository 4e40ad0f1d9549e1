/**
 * The stocks that come with the program, and {@code StockSource}, which finds a stock wherever an
 * experiment says it is. {@code StockFits} keeps those that are fitted to data.
 */
@NullMarked
package org.yearclass.experiments.library;

import org.jspecify.annotations.NullMarked;
