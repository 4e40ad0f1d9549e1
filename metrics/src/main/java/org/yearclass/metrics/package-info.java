/**
 * What is measured. {@code Variable} lists what is recorded of a year, each with its gauge, and a
 * {@code Trajectory} holds those columns for a replicate. Each {@code Metric} sums them up over a
 * period. Start at {@code Variable}, {@code Metrics} and {@code StabilityMetrics}, which hold every
 * definition. {@code AgeGauge} measures the true ages of a stock and of its unfished twin.
 */
@NullMarked
package org.yearclass.metrics;

import org.jspecify.annotations.NullMarked;
