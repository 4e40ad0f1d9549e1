/**
 * Running a job as a Slurm array. {@code SlurmArray}, the place to start, stores the job, writes
 * the scripts and submits the tasks that are missing. Each task then runs one shard, and a last one
 * merges them.
 */
@NullMarked
package org.yearclass.jobs.slurm;

import org.jspecify.annotations.NullMarked;
