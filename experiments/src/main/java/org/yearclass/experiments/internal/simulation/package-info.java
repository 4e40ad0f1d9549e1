/**
 * Simulating blocks of replicates. {@code BlockPlan} divides the experiment, and {@code
 * BlockSimulator}, the place to start, runs every procedure on a block's replicates and keeps their
 * metrics and yearly sums. The job and the tuner call it.
 */
@NullMarked
package org.yearclass.experiments.internal.simulation;

import org.jspecify.annotations.NullMarked;
