/**
 * Reads the fit of any program from tables by year and age. {@code PlainTables} reads them, a
 * {@code PlainFit} is one draw of them, and {@code PlainStock} writes the stock.
 */
@NullMarked
package org.yearclass.conditioning.internal.plain;

import org.jspecify.annotations.NullMarked;
