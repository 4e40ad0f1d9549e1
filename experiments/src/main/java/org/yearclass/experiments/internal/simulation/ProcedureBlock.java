package org.yearclass.experiments.internal.simulation;

import org.yearclass.experiments.internal.pulse.PulseResponse;
import org.yearclass.scripts.Transcript;

/**
 * What one procedure gave in a block of replicates. An array that was not asked for is empty.
 *
 * @param metrics by replicate and metric column
 * @param drawn by replicate and drawn path, the parameter's value; NaN where it was not drawn
 * @param yearly the yearly variables
 * @param ageShareSums {@link Trajectory#ageShares()}, summed over the replicates
 * @param rows {@link Trajectory#rows()} of all the replicates, or of the first few
 * @param ageRows {@link Trajectory#ageRows()} of all the replicates
 * @param firstAgeShares {@link Trajectory#ageShares()} of the scenario's first replicate
 * @param response the procedure's pulse response, in the scenario's first block
 * @param transcript the {@link Transcript} of its scripts
 */
public record ProcedureBlock(
    double[] metrics,
    double[] drawn,
    YearlyBlock yearly,
    double[] ageShareSums,
    double[] rows,
    double[] ageRows,
    double[] firstAgeShares,
    PulseResponse response,
    byte[] transcript) {}
