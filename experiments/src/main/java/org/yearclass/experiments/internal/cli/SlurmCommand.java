package org.yearclass.experiments.internal.cli;

import org.yearclass.experiments.internal.execution.OutputOptions;
import org.yearclass.experiments.internal.slurm.SlurmArray;
import org.yearclass.experiments.internal.slurm.SlurmOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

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
