/**
 * The stocks that come with the program, and {@code StockSource}, which finds a stock wherever an
 * experiment says it is.
 */
@NullMarked
package org.yearclass.experiments.library;

import org.jspecify.annotations.NullMarked;
