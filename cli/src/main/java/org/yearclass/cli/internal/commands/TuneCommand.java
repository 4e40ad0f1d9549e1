package org.yearclass.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yearclass.cli.options.PluginOption;
import org.yearclass.cli.options.Subcommand;
import org.yearclass.experiments.metrics.MetricColumns;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.ExperimentReader;
import org.yearclass.experiments.scenarios.Scenarios;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.experiments.tune.MetricTarget;
import org.yearclass.experiments.tune.Search;
import org.yearclass.experiments.tune.Trial;
import org.yearclass.experiments.tune.TrialRunner;
import org.yearclass.experiments.tune.TuningTables;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Suggestions;
import org.yearclass.files.output.Numbers;
import org.yearclass.jobs.execution.ExecutionOptions;
import org.yearclass.jobs.folders.OutputFolder;
import org.yearclass.jobs.work.RunFailure;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Finds the value of one parameter that meets a target or is best, in each scenario. */
@Command(
    name = "tune",
    description = {
      "Find the value of a procedure's parameter that meets a target, or that is best under constraints.",
      "Each scenario is tuned apart. Exit status 1 if the goal is out of reach in any."
    },
    sortOptions = false)
final class TuneCommand extends Subcommand {
  @Parameters(paramLabel = "EXPERIMENT", description = "The experiment file.")
  private Path file = Path.of("");

  @Option(
      names = "--parameter",
      required = true,
      paramLabel = "PATH",
      description = "What to tune, such as procedures.steady.rule.f.")
  private String path = "";

  @Option(names = "--from", required = true, paramLabel = "X", description = "Its lowest value.")
  private double from;

  @Option(names = "--to", required = true, paramLabel = "X", description = "Its highest value.")
  private double to;

  @ArgGroup(multiplicity = "1")
  private Goal goal = new Goal();

  @Option(
      names = "--subject-to",
      paramLabel = "BOUND",
      description = "A constraint on the best value, such as 'risk3<=0.05'. Repeatable.")
  private List<String> constraints = new ArrayList<>();

  @Option(
      names = "--tolerance",
      paramLabel = "SHARE",
      description = "The share of the range to which it is found. Default: 0.0001.")
  private double tolerance = 1e-4;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "A folder for tuned.csv and trials.csv.")
  private @Nullable Path folder;

  @Option(names = "--overwrite", description = "Replace what Yearclass wrote there before.")
  private boolean overwrite;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads that simulate. Default: all cores.")
  private int threads;

  @Mixin private final PluginOption plugin = new PluginOption();

  /** Exactly one of these is given. */
  static final class Goal {
    @Option(
        names = "--target",
        paramLabel = "METRIC=X",
        description = "A level to meet, such as risk3=0.05.")
    @Nullable String target;

    @Option(
        names = {"--maximise", "--maximize"},
        paramLabel = "METRIC",
        description = "A metric to make as high as possible.")
    @Nullable String highest;

    @Option(
        names = {"--minimise", "--minimize"},
        paramLabel = "METRIC",
        description = "A metric to make as low as possible.")
    @Nullable String lowest;
  }

  @Override
  public void run() {
    checkOptions();
    ClassLoader plugins = plugin.plugins().classLoader();
    CheckedExperiment experiment =
        ExperimentReader.read(
            withoutSweptParameter(ExperimentReader.experimentIn(Documents.read(file))),
            plugins,
            err());
    Scenarios scenarios = Scenarios.of(experiment, plugins);
    Sweep sweep = scenarios.sweep();
    List<MetricColumns.Column> metrics = experiment.layout().metrics().columns();
    List<Integer> shown = new ArrayList<>();
    Function<Search, Search.Result> aim = aim(metrics, shown);
    List<Search.Result> results = new ArrayList<>();
    int procedure = procedure(sweep);
    try (TrialRunner runner =
        new TrialRunner(
            experiment,
            scenarios,
            path,
            procedure,
            ExecutionOptions.of(threads, overwrite).threads())) {
      checkRange(scenarios);
      for (int i = 0; i < sweep.size(); i++) {
        int scenario = i;
        String prefix = sweep.size() == 1 ? "" : "scenario " + sweep.label(scenario) + ": ";
        int alike = sweep.firstAlike(scenario, procedure);
        Search.Result result =
            alike < scenario
                ? results.get(alike)
                : aim.apply(
                    new Search(
                        value -> {
                          Trial trial = runner.run(scenario, value);
                          err().println("  " + prefix + describe(trial, metrics, shown));
                          return trial;
                        },
                        from,
                        to,
                        tolerance));
        out()
            .println(
                prefix
                    + (result.reached() ? "" : "out of reach; nearest: ")
                    + describe(result.trial(), metrics, shown)
                    + (result.remark().isEmpty() ? "" : "; " + result.remark()));
        results.add(result);
      }
    }
    if (folder != null) {
      OutputFolder.write(
          folder, overwrite, staging -> TuningTables.write(staging, sweep, path, metrics, results));
    }
    if (!results.stream().allMatch(Search.Result::reached)) {
      throw new RunFailure(
          "the goal is out of reach between "
              + Numbers.format(from)
              + " and "
              + Numbers.format(to));
    }
  }

  private void checkOptions() {
    if (!(from < to) || !Double.isFinite(to - from)) {
      throw new InputException(
          "--to: found " + Numbers.format(to) + ", expected a number above --from");
    }
    if (!(tolerance >= 1e-9 && tolerance < 1)) {
      throw new InputException(
          "--tolerance: found "
              + Numbers.format(tolerance)
              + ", expected a share from 1e-9 to below 1");
    }
    if (goal.target != null && !constraints.isEmpty()) {
      throw new InputException(
          "--subject-to goes with --maximise or --minimise, not with --target");
    }
    if (folder != null) {
      OutputFolder.check(folder, overwrite);
    }
  }

  private Node withoutSweptParameter(Node document) {
    if (!document.isMap() || document.at("sweep." + path) == null) {
      return document;
    }
    err().println("The sweep over " + path + " is left out, since that is what is tuned.");
    Node swept = Objects.requireNonNull(document.at("sweep." + path));
    Node rest = document.without("sweep." + path).with(path, Node.of(from).from(swept));
    boolean lastSampled =
        isSampled(swept)
            && Objects.requireNonNull(rest.get("sweep")).entries().values().stream()
                .noneMatch(TuneCommand::isSampled);
    return lastSampled ? rest.without("sample") : rest;
  }

  private static boolean isSampled(Node values) {
    return values.isMap() && values.get("step") == null && values.get("count") == null;
  }

  private int procedure(Sweep sweep) {
    int procedure = sweep.ownerOf(path);
    if (procedure < 0) {
      throw new InputException(
          "--parameter: found "
              + path
              + ", expected a path within a procedure"
              + Suggestions.hint(
                  path,
                  sweep.procedures().stream()
                      .map(name -> "procedures." + name + ".rule")
                      .toList()));
    }
    return procedure;
  }

  /**
   * Both ends, and a value between that need not be whole, must be allowed before any time is
   * spent.
   */
  private void checkRange(Scenarios scenarios) {
    for (double value : new double[] {from, to, from + (to - from) / Math.PI}) {
      try {
        for (int scenario : scenarios.sweep().probes()) {
          scenarios.with(scenario, path, value);
        }
      } catch (InputException e) {
        throw new InputException(
            e.problems().stream()
                .map(
                    problem ->
                        "--parameter: "
                            + problem.substring(Math.max(0, problem.indexOf("procedures."))))
                .toList());
      }
    }
  }

  /** The search that the options ask for; lists the metrics that it looks at in {@code shown}. */
  private Function<Search, Search.Result> aim(
      List<MetricColumns.Column> metrics, List<Integer> shown) {
    if (goal.target != null) {
      MetricTarget target = MetricTarget.parse("--target", goal.target, metrics);
      shown.add(target.column());
      return search -> search.meet(target);
    }
    int column =
        goal.highest != null
            ? MetricTarget.column("--maximise", goal.highest, metrics)
            : MetricTarget.column("--minimise", Objects.requireNonNull(goal.lowest), metrics);
    List<MetricTarget> bounds =
        constraints.stream()
            .map(text -> MetricTarget.parse("--subject-to", text, metrics))
            .toList();
    shown.add(column);
    bounds.forEach(bound -> shown.add(bound.column()));
    return search -> search.optimise(column, goal.highest != null ? 1 : -1, bounds);
  }

  private String describe(Trial trial, List<MetricColumns.Column> metrics, List<Integer> shown) {
    return path
        + " = "
        + Numbers.format(trial.parameter())
        + " gives "
        + shown.stream()
            .distinct()
            .map(
                column ->
                    metrics.get(column).name()
                        + " = "
                        + Numbers.format(trial.metrics().get(column).value(), 5)
                        + " (SE "
                        + Numbers.format(trial.metrics().get(column).standardError(), 2)
                        + ")")
            .collect(Collectors.joining(", "));
  }
}
