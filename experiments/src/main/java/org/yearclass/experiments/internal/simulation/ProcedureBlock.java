package org.yearclass.experiments.internal.simulation;

/**
 * What one procedure gave in a block of replicates. An array that was not asked for is empty.
 *
 * @param metrics by replicate and metric column
 * @param drawn by replicate and drawn path, the parameter's value; NaN where it was not drawn
 * @param yearly the yearly variables
 * @param ageShareSums {@link Trajectory#ageShares()}, summed over the replicates
 * @param rows {@link Trajectory#rows()} of all the replicates, or of the first few
 * @param ageRows {@link Trajectory#ageRows()} of all the replicates
 */
public record ProcedureBlock(
    double[] metrics,
    double[] drawn,
    YearlyBlock yearly,
    double[] ageShareSums,
    double[] rows,
    double[] ageRows) {}
