package org.yearclass.cli.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.Experiment;
import org.yearclass.experiments.tune.Goal;
import org.yearclass.experiments.tune.TunedParameter;
import org.yearclass.files.input.InputException;
import org.yearclass.files.output.Numbers;
import org.yearclass.metrics.Metric;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.metrics.Objective;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;

/**
 * What {@code tune} is to vary and to achieve: by these options, or else by the experiment's {@code
 * tune} and {@code objectives}.
 */
final class TuneOptions {
  @Option(
      names = "--parameter",
      paramLabel = "PATH",
      description =
          "What to tune, such as procedures.steady.rule.f. Repeatable. Default: those under `tune` in the file.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "X",
      description = "Its lowest value: one for each --parameter, or one for all.")
  private List<Double> from = new ArrayList<>();

  @Option(names = "--to", paramLabel = "X", description = "Its highest value, likewise.")
  private List<Double> to = new ArrayList<>();

  @ArgGroup private Aim aim = new Aim();

  @Option(
      names = "--subject-to",
      paramLabel = "BOUND",
      description = "A constraint on the best value, such as 'risk3<=0.05'. Repeatable.")
  private List<String> constraints = new ArrayList<>();

  @Option(
      names = "--frontier",
      split = ",",
      paramLabel = "METRIC",
      description = "Two metrics whose trade-off is traced, such as mean_yield,risk3.")
  private List<String> frontier = new ArrayList<>();

  @Option(
      names = "--tolerance",
      paramLabel = "SHARE",
      description = "The share of the range to which it is found. Default: 0.0001.")
  private double tolerance = 1e-4;

  /** At most one of these is given. */
  static final class Aim {
    @Option(
        names = "--target",
        paramLabel = "METRIC=X",
        description = "A level to meet, such as risk3=0.05. Default: the file's `objectives`.")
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

  /** Finds the mistakes that need no file. */
  void check() {
    if (from.size() != to.size()
        || (from.size() > 1 && from.size() != paths.size())
        || (paths.isEmpty() && !from.isEmpty())) {
      throw new InputException(
          "expected a --from and a --to for each --parameter, or one pair for all");
    }
    for (int i = 0; i < from.size(); i++) {
      if (!(from.get(i) < to.get(i)) || !Double.isFinite(to.get(i) - from.get(i))) {
        throw new InputException(
            "--to: found " + Numbers.format(to.get(i)) + ", expected a number above --from");
      }
    }
    if (!(tolerance >= 1e-9 && tolerance < 1)) {
      throw new InputException(
          "--tolerance: found "
              + Numbers.format(tolerance)
              + ", expected a share from 1e-9 to below 1");
    }
    if (aim.target != null && !constraints.isEmpty()) {
      throw new InputException(
          "--subject-to goes with --maximise or --minimise, not with --target");
    }
    if (!frontier.isEmpty() && (frontier.size() != 2 || frontier.get(0).equals(frontier.get(1)))) {
      throw new InputException(
          "--frontier: expected two different metrics, such as mean_yield,risk3");
    }
  }

  /** What names the parameters, for messages. */
  String source() {
    return paths.isEmpty() ? "tune" : "--parameter";
  }

  /** The parameters, given the ranges that the file has by path. */
  List<TunedParameter> parameters(Map<String, Experiment.Searched> inFile) {
    List<String> wanted = paths.isEmpty() ? List.copyOf(inFile.keySet()) : paths;
    if (wanted.isEmpty()) {
      throw new InputException(
          "there is nothing to tune: give --parameter with --from and --to, or put them in the file, as in `tune: {procedures.steady.rule.f: {from: 0, to: 1}}`");
    }
    List<TunedParameter> parameters = new ArrayList<>();
    for (String path : wanted) {
      Experiment.Searched range = inFile.get(path);
      if (!from.isEmpty()) {
        int pair = parameters.size() % from.size();
        parameters.add(new TunedParameter(path, from.get(pair), to.get(pair)));
      } else if (range != null) {
        parameters.add(new TunedParameter(path, range.from(), range.to()));
      } else {
        throw new InputException("--parameter: " + path + " has no range; give --from and --to");
      }
    }
    return parameters;
  }

  /** The goal. The file's objectives count only where the options give no aim and no frontier. */
  Goal goal(CheckedExperiment.Layout layout) {
    MetricColumns metrics = layout.metrics();
    List<Objective> bounds =
        new ArrayList<>(
            constraints.stream().map(text -> bound("--subject-to", text, metrics)).toList());
    List<Objective> traded = frontier.stream().map(name -> traded(name, metrics)).toList();
    Objective wanted =
        aim.target != null
            ? bound("--target", aim.target, metrics)
            : aim.highest != null
                ? read("--maximise", "maximise " + aim.highest, metrics)
                : aim.lowest != null ? read("--minimise", "minimise " + aim.lowest, metrics) : null;
    if (wanted != null || !traded.isEmpty()) {
      return new Goal(wanted, bounds, traded, tolerance);
    }
    List<Objective> objectives = layout.readObjectives();
    bounds.addAll(objectives.stream().filter(Objective::isBound).toList());
    Optional<Objective> best =
        objectives.stream().filter(objective -> !objective.isBound()).findFirst();
    if (best.isEmpty() && bounds.size() != 1) {
      throw new InputException(
          "there is no goal: give --target, --maximise, --minimise or --frontier, or `objectives` with one to maximise or minimise");
    }
    return best.isPresent()
        ? new Goal(best.get(), bounds, traded, tolerance)
        : new Goal(bounds.get(0), List.of(), traded, tolerance);
  }

  private static Objective traded(String name, MetricColumns metrics) {
    Metric metric = read("--frontier", "maximise " + name, metrics).metric().metric();
    Metric.Better better = metric.better();
    if (better == Metric.Better.NONE) {
      throw new InputException(
          "--frontier: "
              + name
              + " has no better direction, so nothing can be traded against it"
              + (metric.isCustom() ? "; give it `better: higher` or `better: lower`" : ""));
    }
    return read(
        "--frontier", (better == Metric.Better.HIGHER ? "maximise " : "minimise ") + name, metrics);
  }

  private static Objective bound(String flag, String text, MetricColumns metrics) {
    Objective bound = read(flag, text, metrics);
    if (!bound.isBound()) {
      throw new InputException(
          flag + ": found " + text + ", expected a metric and a level, such as risk3=0.05");
    }
    return bound;
  }

  private static Objective read(String flag, String text, MetricColumns metrics) {
    try {
      String name =
          Objective.parse(flag, text, metrics.keeping(List.of()).ofAllParts()).metric().inTable();
      if (metrics.lean() && !metrics.only().contains(name)) {
        throw new InputException(
            flag + ": `metrics.only` leaves " + name + " out; add it to that list");
      }
      return Objective.parse(flag, text, metrics.ofAllParts());
    } catch (InvalidParameterException e) {
      throw new InputException(flag + ": " + e.getMessage());
    }
  }
}
