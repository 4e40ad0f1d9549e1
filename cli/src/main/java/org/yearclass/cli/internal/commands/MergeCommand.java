package org.yearclass.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.yearclass.cli.options.Subcommand;
import org.yearclass.experiments.job.ExperimentJob;
import org.yearclass.experiments.plugins.Plugins;
import org.yearclass.experiments.report.ComparisonTable;
import org.yearclass.jobs.execution.Merge;
import org.yearclass.jobs.folders.OutputOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Joins the shards of a job into one folder of results. */
@Command(name = "merge", description = "Join the shards of a run into its results.")
final class MergeCommand extends Subcommand {

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "The folder of each shard, in any order, or the folder of a Slurm array.")
  private List<Path> shards = new ArrayList<>();

  @Mixin private final OutputOptions output = new OutputOptions();

  @Override
  public void run() {
    Merge.run(
        shards,
        output.folder(),
        output.overwrite(),
        definition ->
            ExperimentJob.fromDefinition(definition, Plugins.load(List.of()).classLoader()),
        err());
    ComparisonTable.print(output.folder(), out());
  }
}
