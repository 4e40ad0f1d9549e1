package org.yearclass.cli.internal.commands;

import java.nio.file.Path;
import org.yearclass.cli.options.Subcommand;
import org.yearclass.experiments.job.ExperimentJob;
import org.yearclass.experiments.plugins.Plugins;
import org.yearclass.jobs.slurm.SlurmArray;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Runs one shard of a stored job. Only the scripts of a Slurm array call it. */
@Command(name = "slurm-task", hidden = true, description = "Run one task of a Slurm array.")
final class SlurmTaskCommand extends Subcommand {

  @Parameters(index = "0", paramLabel = "DIR", description = "The folder of the array's scripts.")
  private Path slurm = Path.of("");

  @Parameters(index = "1", paramLabel = "TASK", description = "The task, counted from 1.")
  private int task;

  @Override
  public void run() {
    SlurmArray.runTask(
        slurm,
        task,
        (definition, jars) ->
            ExperimentJob.fromDefinition(definition, Plugins.load(jars).classLoader()),
        err());
  }
}
