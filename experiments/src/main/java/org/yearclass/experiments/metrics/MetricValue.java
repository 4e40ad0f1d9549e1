package org.yearclass.experiments.metrics;

/** A metric over all replicates, with its Monte Carlo standard error. */
public record MetricValue(double value, double standardError) {}
