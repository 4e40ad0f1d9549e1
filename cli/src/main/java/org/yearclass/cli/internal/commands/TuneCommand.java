package org.yearclass.cli.internal.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yearclass.cli.options.PluginOption;
import org.yearclass.cli.options.ScriptOption;
import org.yearclass.cli.options.Subcommand;
import org.yearclass.experiments.job.ExperimentJob;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.ExperimentReader;
import org.yearclass.experiments.scenarios.ResultOptions;
import org.yearclass.experiments.scenarios.Scenarios;
import org.yearclass.experiments.tune.Goal;
import org.yearclass.experiments.tune.TunedParameter;
import org.yearclass.experiments.tune.Tuning;
import org.yearclass.experiments.upgrade.ExperimentFile;
import org.yearclass.files.documents.Node;
import org.yearclass.files.output.Numbers;
import org.yearclass.jobs.execution.ExecutionOptions;
import org.yearclass.jobs.execution.Journal;
import org.yearclass.jobs.folders.Identity;
import org.yearclass.jobs.work.RunFailure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Finds the settings of procedures that meet a target or are best. */
@Command(
    name = "tune",
    description = {
      "Find the values of procedures' parameters that meet a target, or that are best under constraints.",
      "With a `reference_set` or `objectives` one value serves all the scenarios; without, each is tuned apart. Exit status 1 if a goal is out of reach."
    },
    sortOptions = false)
final class TuneCommand extends Subcommand {
  @Parameters(paramLabel = "EXPERIMENT", description = "The experiment file.")
  private Path file = Path.of("");

  @Mixin private final TuneOptions options = new TuneOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description =
          "A folder for the tuned experiment, the tables and a report. A tuning that is stopped continues from there.")
  private @Nullable Path folder;

  @Option(names = "--overwrite", description = "Replace what Yearclass wrote there before.")
  private boolean overwrite;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads that simulate. Default: all cores.")
  private int threads;

  @Mixin private final PluginOption plugin = new PluginOption();

  @Mixin private final ScriptOption script = new ScriptOption();

  @Override
  public void run() {
    options.check();
    int workers = ExecutionOptions.of(threads, overwrite).threads();
    ClassLoader plugins = plugin.classLoader();
    ExperimentFile written = ExperimentFile.open(file, null, plugins, err());
    Node document = written.document();
    List<TunedParameter> parameters = options.parameters(ExperimentReader.tunedRanges(document));
    for (TunedParameter parameter : parameters) {
      document = withoutSweepOver(parameter, document);
    }
    CheckedExperiment experiment =
        ExperimentReader.read(document, written.fits(), plugins, script.scripts(), err());
    Goal goal = options.goal(experiment.layout());
    Tuning tuning =
        new Tuning(
            document,
            experiment,
            Scenarios.of(experiment, plugins),
            parameters,
            options.source(),
            goal);
    boolean reached;
    Path output = folder;
    if (output == null) {
      reached = tuning.run(workers, Supplier::get, out(), err());
    } else {
      Map<String, String> identity =
          new TreeMap<>(
              ExperimentJob.of(experiment, ResultOptions.DEFAULT, plugin.plugins()).identity());
      identity.putAll(tuning.identity());
      try (Journal journal =
          Journal.open(output, Identity.of(identity), tuning.resultNames(), overwrite, err())) {
        reached = tuning.run(workers, journal::next, out(), err());
        if (!reached && Tuning.isReachedIn(output)) {
          throw new RunFailure(
              "the goal is out of reach. That does not replace the tuned experiment in "
                  + output
                  + ", which is as it was. To read the report, give this tuning a new folder with -o");
        }
        journal.publish(staging -> tuning.write(staging, output, err()));
      }
      err().println("Wrote " + output.resolve("report.html") + " and the files beside it");
    }
    if (!reached) {
      TunedParameter only = parameters.get(0);
      throw new RunFailure(
          "the goal is out of reach "
              + (parameters.size() > 1
                  ? "within the ranges"
                  : "between "
                      + Numbers.format(only.from())
                      + " and "
                      + Numbers.format(only.to())));
    }
  }

  private Node withoutSweepOver(TunedParameter parameter, Node document) {
    String path = parameter.path();
    Node swept = document.isMap() ? document.at("sweep." + path) : null;
    if (swept == null) {
      return document;
    }
    err().println("The sweep over " + path + " is left out, since that is what is tuned.");
    Node rest = document.without("sweep." + path).with(path, Node.of(parameter.from()).from(swept));
    boolean lastSampled =
        isSampled(swept)
            && Objects.requireNonNull(rest.get("sweep")).entries().values().stream()
                .noneMatch(TuneCommand::isSampled);
    return lastSampled ? rest.without("sample") : rest;
  }

  private static boolean isSampled(Node values) {
    return values.isMap() && values.get("step") == null && values.get("count") == null;
  }
}
