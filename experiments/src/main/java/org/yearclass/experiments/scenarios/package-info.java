/**
 * An experiment file, and the scenarios that its sweep stands for. The commands call {@code
 * ExperimentReader}, the place to start, which sets up every scenario once to find mistakes and
 * warnings before anything runs. Workers later bind each {@code Scenario} again on demand, so that
 * a large sweep is never held in memory.
 */
@NullMarked
package org.yearclass.experiments.scenarios;

import org.jspecify.annotations.NullMarked;
