/**
 * The part of the public API that runs an experiment from Java: see {@link
 * org.yearclass.experiments.ExperimentRun}.
 *
 * <p>The packages below this one are not API. In the order of a run, they read and check the
 * scenarios, make a job of them, simulate its blocks, measure them, and write the tables and the
 * report.
 */
@NullMarked
package org.yearclass.experiments;

import org.jspecify.annotations.NullMarked;
