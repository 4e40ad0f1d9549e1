/**
 * The report of a run and its summary on the terminal, both made from a folder of results alone, so
 * that any later release can rebuild them. Start at {@code RunReport}. The scripts among this
 * package's resources draw it.
 */
@NullMarked
package org.yearclass.experiments.report;

import org.jspecify.annotations.NullMarked;
