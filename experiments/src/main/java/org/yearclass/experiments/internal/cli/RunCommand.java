package org.yearclass.experiments.internal.cli;

import org.yearclass.experiments.internal.execution.Execution;
import org.yearclass.experiments.internal.execution.ExecutionOptions;
import org.yearclass.experiments.internal.results.ComparisonTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code yearclass run}. */
@Command(
    name = "run",
    description = "Simulate an experiment, or continue one, and write its results.")
final class RunCommand extends Subcommand {
  @Mixin private final JobOptions job = new JobOptions();
  @Mixin private final ExecutionOptions execution = new ExecutionOptions();

  @Override
  public void run() {
    if (Execution.run(job.load(err()), execution.folder(), execution, err()).hasResults()) {
      ComparisonTable.print(execution.folder(), out());
    }
  }
}
