/**
 * Writing result tables as CSV, as Parquet or on a terminal, with the same bytes on every machine.
 * Start at {@code TableWriter}. {@code Numbers} prints every number that a user sees.
 */
@NullMarked
package org.yearclass.files.output;

import org.jspecify.annotations.NullMarked;
