package org.yearclass.experiments.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.yearclass.experiments.internal.execution.Merge;
import org.yearclass.experiments.internal.execution.OutputOptions;
import org.yearclass.experiments.internal.plugins.Plugins;
import org.yearclass.experiments.internal.results.ComparisonTable;
import org.yearclass.experiments.internal.simulation.ExperimentJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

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
