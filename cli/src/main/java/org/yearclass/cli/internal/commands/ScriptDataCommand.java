package org.yearclass.cli.internal.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.cli.options.PluginOption;
import org.yearclass.cli.options.ScriptOption;
import org.yearclass.cli.options.Subcommand;
import org.yearclass.experiments.scenarios.Experiment;
import org.yearclass.experiments.scenarios.Scenario;
import org.yearclass.experiments.scenarios.Scenarios;
import org.yearclass.experiments.scenarios.ScriptedReplicate;
import org.yearclass.experiments.scenarios.Scripts;
import org.yearclass.experiments.upgrade.ExperimentFile;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Suggestions;
import org.yearclass.jobs.folders.OutputOptions;
import org.yearclass.jobs.work.RunFailure;
import org.yearclass.scripts.ScriptHost;
import org.yearclass.scripts.ScriptHosts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Saves what a procedure's scripts are given in one year, so that they can be debugged in an
 * editor.
 */
@Command(
    name = "script-data",
    sortOptions = false,
    description =
        "Save the `data` and `parameters` that a script is given in one year, to debug it in R or Python.")
final class ScriptDataCommand extends Subcommand {
  @Parameters(paramLabel = "EXPERIMENT", description = "The experiment file.")
  private Path file = Path.of("");

  @Option(
      names = "--procedure",
      paramLabel = "NAME",
      description = "Default: the first with a script.")
  private @Nullable String procedure;

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description = "As the results name it. Default: the first.")
  private @Nullable String scenario;

  @Option(names = "--replicate", paramLabel = "N", description = "Default: 1.")
  private int replicate = 1;

  @Option(names = "--year", paramLabel = "YEAR", description = "Default: the first.")
  private @Nullable Integer year;

  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final PluginOption plugin = new PluginOption();
  @Mixin private final ScriptOption script = new ScriptOption();

  @Override
  public void run() {
    ClassLoader plugins = plugin.classLoader();
    Scripts allowed = script.scripts() == Scripts.REFUSED ? Scripts.REFUSED : Scripts.UNTRIED;
    Scenarios scenarios =
        Scenarios.of(
            ExperimentFile.open(file, null, plugins, err()).check(plugins, allowed, err()),
            plugins);
    List<String> labels =
        IntStream.range(0, scenarios.sweep().size()).mapToObj(scenarios.sweep()::label).toList();
    Scenario chosen = scenarios.get(labels.indexOf(choose("--scenario", scenario, labels)));
    List<String> scripted =
        chosen.procedures().stream()
            .filter(each -> ScriptHosts.areNeededBy(chosen.procedure(each)))
            .toList();
    if (scripted.isEmpty()) {
      throw new InputException(file + ": no procedure has a script");
    }
    String name = choose("--procedure", procedure, scripted);
    Experiment top = chosen.top();
    int saved = Objects.requireNonNullElse(year, top.firstYear());
    requireWithin("--replicate", replicate, 1, top.replicates());
    requireWithin("--year", saved, top.firstYear(), top.firstYear() + top.years() - 1);
    output.check();
    List<String> written = new ArrayList<>();
    output.write(
        folder -> {
          ScriptHost.Occasion occasion =
              new ScriptHost.Occasion(replicate, folder.toAbsolutePath(), saved);
          try (ScriptedReplicate years =
              new ScriptedReplicate(chosen, name, chosen.model(), occasion)) {
            IntStream.rangeClosed(top.firstYear(), saved).forEach(each -> years.step());
            err().print(years.transcript().log());
          }
          try (Stream<Path> files = Files.list(folder)) {
            files.map(each -> String.valueOf(each.getFileName())).sorted().forEach(written::add);
          }
          if (written.isEmpty()) {
            throw new RunFailure(
                "no script of "
                    + name
                    + " was called in "
                    + saved
                    + ", as when the assessment fails and the fallback sets the limits");
          }
        });
    for (String each : written) {
      String reader = each.endsWith(".rds") ? "readRDS" : "pickle.load";
      out().println("Wrote " + output.folder().resolve(each) + "; read it with " + reader + ".");
    }
  }

  private static String choose(String option, @Nullable String given, List<String> choices) {
    if (given != null && !choices.contains(given)) {
      throw new InputException(option + ": found " + given + Suggestions.hint(given, choices));
    }
    return given == null ? choices.get(0) : given;
  }
}
