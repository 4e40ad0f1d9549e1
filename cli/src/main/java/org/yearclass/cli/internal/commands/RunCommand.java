package org.yearclass.cli.internal.commands;

import org.yearclass.cli.options.JobOptions;
import org.yearclass.cli.options.Subcommand;
import org.yearclass.experiments.report.ComparisonTable;
import org.yearclass.files.input.InputException;
import org.yearclass.jobs.execution.Execution;
import org.yearclass.jobs.execution.ExecutionOptions;
import org.yearclass.jobs.folders.ShardCache;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs an experiment, or continues it, and shows its headline results. */
@Command(
    name = "run",
    description = "Simulate an experiment, or continue one, and write its results.")
final class RunCommand extends Subcommand {
  @Mixin private final JobOptions job = new JobOptions();
  @Mixin private final ExecutionOptions execution = new ExecutionOptions();

  @Override
  public void run() {
    ShardCache shelf =
        execution.shard().isEmpty() ? null : ShardCache.beside(execution.folder(), "fits");
    try {
      if (Execution.run(job.load(shelf, err()), execution.folder(), execution, err())
          .hasResults()) {
        ComparisonTable.print(execution.folder(), out());
      }
    } catch (InputException refused) {
      if (shelf != null) {
        shelf.withdraw();
      }
      throw refused;
    }
  }
}
