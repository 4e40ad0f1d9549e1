package org.yearclass.experiments.internal.cli;

import java.nio.file.Path;
import org.yearclass.experiments.internal.simulation.ExperimentJob;
import org.yearclass.experiments.internal.slurm.SlurmArray;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "slurm-task", hidden = true, description = "Run one task of a Slurm array.")
final class SlurmTaskCommand extends Subcommand {

  @Parameters(index = "0", paramLabel = "DIR", description = "The folder of the array's scripts.")
  private Path slurm = Path.of("");

  @Parameters(index = "1", paramLabel = "TASK", description = "The task, counted from 1.")
  private int task;

  @Override
  public void run() {
    SlurmArray.runTask(slurm, task, ExperimentJob::fromDefinition, err());
  }
}
