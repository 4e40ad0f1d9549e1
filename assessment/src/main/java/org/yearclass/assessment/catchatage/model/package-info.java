/**
 * The population model and its objective, with an exact gradient from a reverse sweep written by
 * hand. {@code Model}, the place to start, builds the parts from the options and the data, and runs
 * them in order. The fitter evaluates it, and the reports and the forecast read its estimates.
 */
@NullMarked
package org.yearclass.assessment.catchatage.model;

import org.jspecify.annotations.NullMarked;
