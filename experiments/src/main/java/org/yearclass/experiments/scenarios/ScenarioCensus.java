package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.conditioning.stock.StockBinding;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.Procedure;
import org.yearclass.experiments.metrics.MetricColumns;
import org.yearclass.experiments.metrics.Objective;
import org.yearclass.experiments.metrics.Yardsticks;
import org.yearclass.files.binding.Template;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.InputLimits;
import org.yearclass.files.input.Problems;
import org.yearclass.files.output.Numbers;
import org.yearclass.operatingmodels.stock.Stock;

/**
 * Sets up each scenario in turn to prove that it can run. It gathers their warnings, their cost and
 * the result columns that they need.
 */
final class ScenarioCensus {
  private static final int MOST_WARNINGS = 20;

  private static final Set<String> READ_AS_MISSING =
      Set.of("NA", "N/A", "n/a", "NaN", "nan", "NULL", "null", "None");

  /** Stocks that differ in more sections than this are different stocks. */
  private static final int MOST_SECTIONS_OF_A_VARIANT = 3;

  private final Sweep sweep;
  private final ComparableScenarios comparable;
  private final Set<Integer> probes;
  private final ScriptTrials scripts;
  private final List<CheckedExperiment.Taken> taken = new ArrayList<>();
  private final Set<String> fleets = new LinkedHashSet<>();
  private final Set<String> drawnPaths = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private @Nullable Scenario first;
  private boolean forcedFailures;
  private boolean hasPast;
  private int replicates;
  private long replicateYears;
  private double seconds;
  private double dearestReplicate;
  private int mostYears;
  private int mostAges;

  ScenarioCensus(Scenarios scenarios) {
    sweep = scenarios.sweep();
    comparable = new ComparableScenarios(sweep, scenarios.referenceSet().orElse(null));
    probes = Set.copyOf(sweep.probes());
    scripts = new ScriptTrials(sweep);
    warnOfMissingValues("procedure", sweep.procedures());
    warnOfMissingValues("scenario", sweep.names());
  }

  void add(int index, Scenario scenario) {
    Experiment top = scenario.top();
    Stock stock = scenario.stock().nominal();
    OperatingModel model = scenario.model(stock);
    Problems problems = new Problems();
    problems.attempt(() -> scenario.periods(model));
    checkSize(scenario, problems);
    first = first == null ? scenario : first;
    comparable.check(index, first, scenario, model, problems).forEach(this::warn);
    List<String> simulated = new ArrayList<>();
    double cost = 0;
    int position = 0;
    for (Map.Entry<String, Template<Procedure>> named : scenario.procedures().entrySet()) {
      Template<Procedure> procedure = named.getValue();
      if (sweep.firstAlike(index, position++) == index) {
        problems.attempt(() -> scenario.start(named.getKey(), procedure.nominal(), model));
        simulated.add(named.getKey());
        scripts.add(index, scenario, named.getKey(), procedure.nominal(), probes.contains(index));
        cost += Costs.ofReplicate(scenario, procedure.nominal());
        replicateYears += (long) top.replicates() * top.years();
        drawnPaths.addAll(procedure.drawnPaths());
        procedure.warnings().forEach(this::warn);
      }
    }
    problems.throwIfAny();
    warnOnce(index, "", TrialDraws.warnings(sweep, index, scenario, model, simulated));
    if (probes.contains(index)) {
      warnOnce(index, "", StudyWarnings.of(scenario, model, variedPaths(scenario)));
    }
    if (taken.isEmpty()) {
      scenario
          .procedures()
          .forEach(
              (name, procedure) ->
                  taken.add(
                      new CheckedExperiment.Taken(
                          name,
                          Borrowing.of(procedure.nominal(), model).stream()
                              .map(Borrowing::what)
                              .toList(),
                          scenario.inWords(name))));
    }
    model.outline().fleets().forEach(fleet -> fleets.add(fleet.name()));
    drawnPaths.addAll(scenario.drawnPaths());
    hasPast |= stock.past() != null;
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

  /** The swept paths, and those in which a stock that is given whole is a variant of the first. */
  private List<String> variedPaths(Scenario scenario) {
    List<String> varied = new ArrayList<>(sweep.paths());
    if (varied.contains(StockBinding.PATH)) {
      List<String> differing =
          differences(
                  Objects.requireNonNull(first).stock().resolved(),
                  scenario.stock().resolved(),
                  StockBinding.PATH)
              .toList();
      if (differing.stream().map(path -> path.split("\\.", -1)[1]).distinct().count()
          <= MOST_SECTIONS_OF_A_VARIANT) {
        varied.addAll(differing);
      }
    }
    return varied;
  }

  private static Stream<String> differences(Node one, Node other, String path) {
    if (!one.isMap() || !other.isMap()) {
      return one.equals(other) ? Stream.empty() : Stream.of(path);
    }
    return other.entries().entrySet().stream()
        .flatMap(
            entry ->
                differences(
                    one.entries().getOrDefault(entry.getKey(), Node.NULL),
                    entry.getValue(),
                    path + "." + entry.getKey()));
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

  private void checkSize(Scenario scenario, Problems problems) {
    double years = (double) sweep.size() * scenario.top().replicates() * scenario.top().years();
    if (years > InputLimits.SIMULATED_YEARS) {
      problems.add(
          scenario
              .document()
              .problemAt(
                  "replicates",
                  "scenarios x replicates x years is "
                      + Numbers.format(years)
                      + ", and the limit is "
                      + Numbers.format((double) InputLimits.SIMULATED_YEARS)));
    }
  }

  private void warnOfMissingValues(String kind, List<String> names) {
    names.stream()
        .filter(READ_AS_MISSING::contains)
        .forEach(
            name ->
                warn(
                    "R or pandas reads the "
                        + kind
                        + " name "
                        + name
                        + " as a missing value; consider another"));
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
    Map<String, String> objectives =
        new LinkedHashMap<>(Objects.requireNonNullElse(top.objectives(), Map.of()));
    Problems problems = new Problems();
    objectives.forEach(
        (name, text) ->
            problems.attempt(
                () ->
                    LateMistakes.locating(
                        scenario.document(),
                        "objectives." + name,
                        () -> Objective.parse(name, text, columns.columns()))));
    problems.throwIfAny();
    return new CheckedExperiment.Layout(
        top.name(),
        scenario.stock().nominal().units(),
        scenario.stock().nominal().numbersIn() == Stock.Count.THOUSANDS,
        top.firstYear(),
        top.years(),
        top.metrics().mortalityTarget(),
        top.metrics().baseline(),
        columns,
        List.copyOf(drawnPaths),
        top.metrics().metricsOnMsy(),
        List.copyOf(taken),
        objectives,
        scenario.stock().nominal().meanFishingAges(),
        hasPast,
        scripts.foundAny());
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

  ScriptTrials scripts() {
    return scripts;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
