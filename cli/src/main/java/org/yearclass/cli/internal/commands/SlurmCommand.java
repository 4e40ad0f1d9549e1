package org.yearclass.cli.internal.commands;

import org.yearclass.cli.options.JobOptions;
import org.yearclass.cli.options.Subcommand;
import org.yearclass.jobs.folders.OutputOptions;
import org.yearclass.jobs.slurm.SlurmArray;
import org.yearclass.jobs.slurm.SlurmOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Writes the scripts that run an experiment as a Slurm array, and submits them if asked. */
@Command(
    name = "slurm",
    sortOptions = false,
    description = {
      "Run an experiment as a Slurm job array and a merge job.",
      "Given again, it submits only what is missing."
    })
final class SlurmCommand extends Subcommand {
  @Mixin private final JobOptions job = new JobOptions();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final SlurmOptions slurm = new SlurmOptions();

  @Override
  public void run() {
    new SlurmArray(job.load(err()), output.folder(), slurm, err())
        .prepare(job.plugins(), output.overwrite());
  }
}
