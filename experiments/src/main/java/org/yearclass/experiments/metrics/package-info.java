/**
 * What is measured. A {@code Trajectory} records each {@code Variable} in every year of a
 * replicate, with {@code AgeGauge} for those by true age, and each {@code Metric} sums those up
 * over a period. The simulator calls both. Start at {@code Metrics} and {@code StabilityMetrics},
 * which hold every definition.
 */
@NullMarked
package org.yearclass.experiments.metrics;

import org.jspecify.annotations.NullMarked;
