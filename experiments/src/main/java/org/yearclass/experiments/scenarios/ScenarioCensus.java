package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.AgeRange;
import org.yearclass.core.loop.Diagnostics;
import org.yearclass.core.loop.LakeModel;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.Problems;
import org.yearclass.metrics.CustomMetric;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.metrics.Objective;
import org.yearclass.metrics.RecordedColumns;
import org.yearclass.metrics.Scope;
import org.yearclass.metrics.Statistic;
import org.yearclass.metrics.Yardsticks;
import org.yearclass.operatingmodels.stock.Stock;

/** Adds up what the scenarios cost, and the result columns that they need. */
final class ScenarioCensus {

  private final Sweep sweep;
  private final List<CheckedExperiment.Taken> taken = new ArrayList<>();
  private final Map<String, String> plugIns = new TreeMap<>();
  private final Set<String> fleets = new LinkedHashSet<>();
  private final Set<Scope> optional = EnumSet.noneOf(Scope.class);
  private final Set<Optional<AgeRange>> fishingAges = new HashSet<>();
  private final Map<String, Double> secondsEach = new LinkedHashMap<>();
  private final Set<String> drawnPaths = new LinkedHashSet<>();
  private final Map<String, CustomMetric> custom = new LinkedHashMap<>();

  /** By the name of a statistic and those that it reads, the first scenario to have them. */
  private final Map<List<Object>, Consumer<RecordedColumns>> nameChecks = new LinkedHashMap<>();

  private @Nullable Scenario first;
  private boolean forcedFailures;
  private boolean hasPast;
  private boolean costsAlike = true;
  private int replicates;
  private long replicateYears;
  private double seconds;
  private double dearestReplicate;
  private int mostYears;
  private int mostAges;

  ScenarioCensus(Sweep sweep) {
    this.sweep = sweep;
  }

  void add(int index, Scenario scenario, LakeModel model) {
    Experiment top = scenario.top();
    first = first == null ? scenario : first;
    List<String> simulated = sweep.simulatedIn(index, scenario.procedures());
    if (scenario.lake() != null) {
      drawnPaths.addAll(scenario.lake().drawnPaths());
    }
    for (int stock = 0; stock < model.stocks().size(); stock++) {
      add(scenario.stocks().get(stock), model.stocks().get(stock), simulated);
    }
    top.metrics().custom().forEach((name, statistic) -> add(name, statistic, scenario.document()));
    double cost = 0;
    for (String name : simulated) {
      double own = RunTimes.ofReplicate(scenario, name);
      costsAlike &=
          own == secondsEach.computeIfAbsent(name, unseen -> own)
              && top.replicates() == first.top().replicates();
      cost += own;
      replicateYears += (long) top.replicates() * top.years();
    }
    if (taken.isEmpty()) {
      scenario.procedures().forEach(name -> taken.add(ProcedureAccount.of(scenario, model, name)));
      plugIns.putAll(ProcedureAccount.plugIns(scenario));
    }
    replicates = Math.max(replicates, top.replicates());
    seconds += cost * top.replicates();
    dearestReplicate = Math.max(dearestReplicate, cost);
    mostYears = Math.max(mostYears, top.years());
  }

  private void add(String name, Statistic statistic, Node document) {
    CustomMetric metric = CustomMetric.of(name, statistic);
    custom.merge(name, metric, CustomMetric::with);
    nameChecks.putIfAbsent(
        List.of(name, metric.reads()),
        recorded ->
            SetUpMistakes.locating(
                document,
                "metrics.custom." + name,
                () -> CustomMetric.checked(statistic, recorded)));
  }

  private void add(ScenarioStock own, OperatingModel model, List<String> simulated) {
    Stock stock = own.stock().nominal();
    for (String name : simulated) {
      drawnPaths.addAll(own.template(name).drawnPaths());
      if (Diagnostics.areAmong(own.procedure(name).demands().quantities())) {
        optional.add(Scope.DIAGNOSTICS);
      }
      if (own.procedure(name).countsFish()) {
        optional.add(Scope.COUNTED);
      }
    }
    model.outline().fleets().forEach(fleet -> fleets.add(fleet.name()));
    drawnPaths.addAll(own.stock().drawnPaths());
    Stream.of(Scope.values())
        .filter(scope -> scope.isAskedBy(model.outline(), own.top().metrics()))
        .forEach(optional::add);
    fishingAges.add(Optional.ofNullable(stock.meanFishingAges()));
    hasPast |= stock.past() != null;
    forcedFailures |= Yardsticks.firstFailure(model) != null;
    mostAges = Math.max(mostAges, stock.ages().count());
  }

  CheckedExperiment.Layout layout(boolean hasScripts) {
    Scenario scenario = Objects.requireNonNull(first);
    Experiment top = scenario.top();
    MetricColumns columns =
        new MetricColumns(
            List.copyOf(fleets),
            List.copyOf(top.metrics().periods().keySet()),
            forcedFailures,
            List.copyOf(optional),
            scenario.names(),
            List.copyOf(custom.values()),
            List.of());
    Optional<String> clash = columns.clash();
    if (clash.isPresent()) {
      String own =
          custom.keySet().stream()
              .filter(name -> (clash.get() + "_").startsWith(name + "_"))
              .reduce((one, later) -> later)
              .orElse(null);
      throw scenario
          .document()
          .refusalAt(
              own == null ? "metrics.periods" : "metrics.custom." + own,
              "two columns of the results would be named "
                  + clash.get()
                  + (own == null ? "; rename the period or the fleet" : "; rename the statistic"));
    }
    Map<String, String> objectives =
        new LinkedHashMap<>(Objects.requireNonNullElse(top.objectives(), Map.of()));
    Problems problems = new Problems();
    nameChecks
        .values()
        .forEach(
            check ->
                problems.attempt(
                    () -> {
                      check.accept(columns.recorded());
                      return check;
                    }));
    problems.throwIfAny();
    List<MetricColumns.Column> judged = new ArrayList<>();
    for (Map.Entry<String, String> each : objectives.entrySet()) {
      String name = each.getKey();
      Supplier<Objective> read =
          () ->
              Objective.parse(name, each.getValue(), columns.ofAllParts()).judgedOver(top.years());
      problems.attempt(
          () ->
              judged.add(
                  SetUpMistakes.locating(scenario.document(), "objectives." + name, read)
                      .metric()));
    }
    problems.throwIfAny();
    List<String> only = top.metrics().only();
    MetricColumns kept =
        only == null
            ? columns
            : SetUpMistakes.locating(
                scenario.document(), "metrics.only", () -> columns.narrowedTo(only, judged));
    List<Stock> stocks = scenario.stocks().stream().map(stock -> stock.stock().nominal()).toList();
    return new CheckedExperiment.Layout(
        top.name(),
        stocks.get(0).units(),
        stocks.get(0).ssbUnit(),
        stocks.get(0).numbersIn() == Stock.Count.THOUSANDS,
        top.firstYear(),
        top.years(),
        top.metrics().mortalityTarget(),
        top.metrics().baseline(),
        kept,
        List.copyOf(drawnPaths),
        top.metrics().metricsOnMsy(),
        List.copyOf(taken),
        plugIns,
        objectives,
        fishingAges.size() == 1 ? stocks.get(0).meanFishingAges() : null,
        hasPast && only == null,
        hasScripts);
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
        mostAges,
        costsAlike ? List.copyOf(secondsEach.values()) : List.of());
  }
}
