package org.yearclass.experiments.internal.experiment;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.internal.loop.ClosedLoop;
import org.yearclass.core.internal.loop.OperatingModel;
import org.yearclass.core.internal.loop.Procedure;
import org.yearclass.experiments.internal.input.InputException;
import org.yearclass.experiments.internal.input.Node;
import org.yearclass.experiments.internal.input.Problems;
import org.yearclass.experiments.internal.input.Suggestions;
import org.yearclass.experiments.internal.input.Template;
import org.yearclass.experiments.internal.metrics.MetricColumns;
import org.yearclass.experiments.internal.metrics.MetricSettings;
import org.yearclass.experiments.internal.metrics.Yardsticks;
import org.yearclass.operatingmodels.internal.Stock;

/** Sets up each scenario in turn to prove that it can run, and adds up what all of them need. */
final class ScenarioCensus {
  private static final int MOST_WARNINGS = 20;

  private final Sweep sweep;
  private final Set<String> fleets = new LinkedHashSet<>();
  private final Set<String> drawnPaths = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private @Nullable Scenario first;
  private boolean forcedFailures;
  private int replicates;
  private long replicateYears;
  private double seconds;
  private double dearestReplicate;
  private int mostYears;
  private int mostAges;

  ScenarioCensus(Sweep sweep) {
    this.sweep = sweep;
  }

  void add(int index, Scenario scenario) {
    Experiment top = scenario.top();
    Stock stock = scenario.stock().nominal();
    OperatingModel model = scenario.model(stock);
    Problems problems = new Problems();
    problems.attempt(
        () ->
            Places.locating(
                scenario.document(), "metrics", () -> top.metrics().spans(model.outline())));
    checkBaseline(scenario, problems);
    checkLikeFirst(scenario, problems);
    double cost = 0;
    int position = 0;
    for (Map.Entry<String, Template<Procedure>> named : scenario.procedures().entrySet()) {
      Template<Procedure> procedure = named.getValue();
      if (sweep.firstAlike(index, position++) == index) {
        problems.attempt(
            () ->
                scenario.within(
                    named.getKey(),
                    () ->
                        new ClosedLoop(procedure.nominal())
                            .start(model, scenario.random(1), (year, truth, decision) -> {})));
        cost += Costs.ofReplicate(scenario, procedure.nominal());
        replicateYears += (long) top.replicates() * top.years();
        drawnPaths.addAll(procedure.drawnPaths());
        procedure.warnings().forEach(this::warn);
      }
    }
    problems.throwIfAny();
    model.outline().fleets().forEach(fleet -> fleets.add(fleet.name()));
    drawnPaths.addAll(scenario.stock().drawnPaths());
    forcedFailures |= Yardsticks.firstFailure(model) != null;
    replicates = Math.max(replicates, top.replicates());
    seconds += cost * top.replicates();
    dearestReplicate = Math.max(dearestReplicate, cost);
    mostYears = Math.max(mostYears, top.years());
    mostAges = Math.max(mostAges, stock.ages().count());
    scenario.stock().warnings().forEach(this::warn);
    warnOnce(index, "stock.", stock.warnings(top.firstYear(), top.years()));
    scenario
        .procedures()
        .forEach(
            (name, procedure) ->
                warnOnce(
                    index,
                    "procedures." + name + ".",
                    stock.warnings(
                        procedure.nominal().sizeLimits(), top.firstYear(), top.years())));
  }

  /** Names only the first scenario that a warning holds for. */
  private void warnOnce(int index, String section, List<String> found) {
    String where = sweep.size() == 1 ? "" : "scenario " + sweep.label(index) + ": ";
    for (String warning : found) {
      if (warnings.stream().noneMatch(known -> known.endsWith(section + warning))) {
        warn(where + section + warning);
      }
    }
  }

  private void warn(String warning) {
    warnings.add(warnings.size() < MOST_WARNINGS ? warning : "further warnings are left out");
  }

  private void checkBaseline(Scenario scenario, Problems problems) {
    String baseline = scenario.top().metrics().baseline();
    if (baseline != null && !sweep.procedures().contains(baseline)) {
      problems.add(
          scenario
              .document()
              .problemAt(
                  "metrics.baseline",
                  "there is no procedure "
                      + baseline
                      + Suggestions.hint(baseline, sweep.procedures())));
    }
  }

  /** All scenarios fill the same columns, so they must agree on what those mean. */
  private void checkLikeFirst(Scenario scenario, Problems problems) {
    if (first == null) {
      first = scenario;
    }
    MetricSettings metrics = scenario.top().metrics();
    Node document = scenario.document();
    if (scenario.stock().nominal().units().weight() != first.stock().nominal().units().weight()) {
      problems.add(
          document.problemAt(
              "stock.units.weight",
              "expected the same unit of weight in all scenarios, since limits and results share it"));
    }
    if (!List.copyOf(metrics.periods().keySet())
        .equals(List.copyOf(first.top().metrics().periods().keySet()))) {
      problems.add(
          document.problemAt(
              "metrics.periods", "expected the same names of periods in all scenarios"));
    }
    if (!Objects.equals(metrics.baseline(), first.top().metrics().baseline())) {
      problems.add(
          document.problemAt("metrics.baseline", "expected the same baseline in all scenarios"));
    }
    if (!List.copyOf(scenario.procedures().keySet()).equals(sweep.procedures())) {
      problems.add(
          document.problemAt("procedures", "expected the same procedures in all scenarios"));
    }
  }

  CheckedExperiment.Layout layout() {
    Scenario scenario = Objects.requireNonNull(first);
    Experiment top = scenario.top();
    MetricColumns columns =
        new MetricColumns(
            List.copyOf(fleets), List.copyOf(top.metrics().periods().keySet()), forcedFailures);
    Optional<String> clash = columns.clash();
    if (clash.isPresent()) {
      throw new InputException(
          scenario
              .document()
              .problemAt(
                  "metrics.periods",
                  "two columns of the results would be named "
                      + clash.get()
                      + "; rename the period or the fleet"));
    }
    return new CheckedExperiment.Layout(
        top.name(),
        scenario.stock().nominal().units(),
        top.firstYear(),
        top.years(),
        top.metrics().mortalityTarget(),
        top.metrics().baseline(),
        columns,
        List.copyOf(drawnPaths));
  }

  CheckedExperiment.Size size() {
    return new CheckedExperiment.Size(
        sweep.size(),
        sweep.procedures().size(),
        replicates,
        replicateYears,
        seconds,
        dearestReplicate,
        mostYears,
        mostAges);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
