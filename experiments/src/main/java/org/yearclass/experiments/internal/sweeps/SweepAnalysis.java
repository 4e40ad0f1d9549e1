package org.yearclass.experiments.internal.sweeps;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.experiments.internal.sweeps.SweepResults.Aim;
import org.yearclass.experiments.internal.sweeps.SweepResults.Measure;
import org.yearclass.files.output.WorkAhead;
import org.yearclass.files.pages.PageJson;
import org.yearclass.jobs.work.StopSignal;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.sensitivity.design.Outcomes;
import org.yearclass.sensitivity.indices.Response;
import org.yearclass.sensitivity.indices.Responses;

/**
 * Answers a sweep's questions from its results. Metrics are taken a few at a time, and only those
 * that a verdict rests on are kept, so memory does not grow with their number.
 */
public final class SweepAnalysis {
  /** The outcomes in hand at once, at 16 bytes each. */
  private static final int MOST_OUTCOMES = 4_000_000;

  /** What follows the name of a metric in which each collapse counts as the worst. */
  private static final String WITH_COLLAPSE = "_with_collapse";

  private final SweepResults results;
  private final SweepSpace space;
  private final Responses responses;
  private final SweepTables tables;
  private final Map<String, SweepFigures> figures = new LinkedHashMap<>();
  private final Map<Aim, Drivers> ofAims = new HashMap<>();
  private final List<Failure> failures = new ArrayList<>();
  private final List<String> ofDrivers = new ArrayList<>();
  private final List<String> ofStability = new ArrayList<>();
  private final List<String> ofFailures = new ArrayList<>();
  private final ObjectNode ofObjectives = PageJson.object();

  private SweepAnalysis(SweepResults results, SweepTables tables) {
    this.results = results;
    this.tables = tables;
    space = results.space();
    responses = new Responses(space.design());
  }

  /**
   * Does all the work.
   *
   * @param folder where its tables go; null if only the report is wanted
   */
  public static SweepAnalysis of(SweepResults results, @Nullable Path folder) {
    try (SweepTables tables =
        new SweepTables(folder, results.space(), results.stocks().size() > 1)) {
      SweepAnalysis analysis = new SweepAnalysis(results, tables);
      for (String stock : results.stocks()) {
        analysis.analyse(stock);
      }
      analysis.judge();
      return analysis;
    }
  }

  /** Whole lines on what drives the results. */
  public List<String> onDrivers() {
    return said(ofDrivers);
  }

  /** The same on which procedure is steadiest. */
  public List<String> onStability() {
    return said(ofStability);
  }

  /** The same on where the procedures break their bounds. */
  public List<String> onFailures() {
    return said(ofFailures);
  }

  private static List<String> said(List<String> lines) {
    return lines.stream().filter(line -> !line.isEmpty()).toList();
  }

  /** The figures and sentences about one part of the results. */
  public ObjectNode toJson(String stock) {
    return Objects.requireNonNull(figures.get(stock)).toJson();
  }

  /** Those about the objectives, whichever stock they are of. */
  public ObjectNode ofObjectives() {
    return ofObjectives;
  }

  /** A sentence on each thing that a part's figures had no room for. */
  public List<String> omissions(String stock) {
    return Objects.requireNonNull(figures.get(stock)).omissions();
  }

  private void analyse(String stock) {
    SweepFigures drawn = new SweepFigures(space, results.stocks().size());
    figures.put(stock, drawn);
    Map<String, Drivers> done =
        stock.equals(MetricColumns.LAKE) ? Map.of() : compareStability(stock, drawn);
    int each = Math.max(1, MOST_OUTCOMES / space.design().size() / space.procedures().size());
    List<Measure> all = results.measures();
    for (int first = 0; first < all.size(); first += each) {
      List<Measure> some = all.subList(first, Math.min(all.size(), first + each));
      Iterator<List<Outcomes>> read = results.read(stock, some).iterator();
      for (Measure measure : some) {
        List<Outcomes> outcomes = read.next();
        Drivers drivers = done.get(measure.name());
        if (drivers == null) {
          drivers = drivers(stock, measure, outcomes);
          record(drivers, drawn);
        }
        findFailures(drivers, outcomes);
      }
    }
    if (stock.equals(results.stocks().get(0)) && done.isEmpty()) {
      ofDrivers.add(drawn.firstSentence());
    }
  }

  /** A scenario without a value counts as the procedure's worst, if the metric has a worse side. */
  private Drivers drivers(String stock, Measure measure, List<Outcomes> outcomes) {
    List<Outcomes> filled =
        outcomes.stream()
            .map(own -> measure.sign() == 0 ? own : own.filledWith(own.worst(measure.sign())))
            .toList();
    List<Integer> asWorst =
        IntStream.range(0, outcomes.size())
            .mapToObj(each -> outcomes.get(each).undefined() - filled.get(each).undefined())
            .toList();
    return new Drivers(space, stock, measure, fit(filled::get), asWorst);
  }

  /**
   * Fits each procedure's outcomes, on all cores. A grid takes less time than a thread to start.
   */
  private List<Response> fit(IntFunction<Outcomes> outcomes) {
    int procedures = space.procedures().size();
    IntFunction<Response> fit =
        each -> responses.of(outcomes.apply(each), input -> space.reaches(input, each));
    if (space.design().isGrid()) {
      return IntStream.range(0, procedures).mapToObj(fit).toList();
    }
    List<Response> fitted = new ArrayList<>();
    try (WorkAhead<Response> ahead = new WorkAhead<>(procedures, each -> fit.apply((int) each))) {
      while (ahead.hasNext()) {
        StopSignal.check();
        fitted.add(ahead.next());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return fitted;
  }

  private void record(Drivers drivers, SweepFigures drawn) {
    tables.write(drivers);
    drawn.add(drivers);
  }

  private Optional<Measure> measure(String name) {
    return results.measures().stream().filter(each -> each.name().equals(name)).findFirst();
  }

  /** Gives the metrics that it fitted on the way, by name. */
  private Map<String, Drivers> compareStability(String stock, SweepFigures drawn) {
    if (measure(StabilityOverSweep.BREADTH).isEmpty()) {
      return Map.of();
    }
    List<Measure> wanted =
        Stream.of(
                StabilityOverSweep.BREADTH,
                StabilityOverSweep.VARIATION,
                "mean_yield",
                "ssb_to_unfished")
            .flatMap(name -> measure(name).stream())
            .toList();
    Map<String, List<Outcomes>> read = new HashMap<>();
    results.read(stock, wanted).forEach(each -> read.put(wanted.get(read.size()).name(), each));
    List<Collapses> collapses = collapses(stock, read);
    if (collapses.isEmpty()) {
      drawn.explainStability(
          "A collapse can leave a broad age structure, and this run cannot tell where one happened. To rank the procedures by stability, add ssb_to_unfished or noise_gain to metrics.only.");
      return Map.of();
    }
    Map<String, Drivers> done = new LinkedHashMap<>();
    for (Measure measure : wanted) {
      if (measure.name().equals(StabilityOverSweep.BREADTH)
          || measure.name().equals(StabilityOverSweep.VARIATION)) {
        Drivers drivers =
            withCollapses(
                stock, measure, Objects.requireNonNull(read.get(measure.name())), collapses);
        done.put(drivers.measure().name(), drivers);
        record(drivers, drawn);
      }
    }
    List<Drivers> both = List.copyOf(done.values());
    StabilityOverSweep stability =
        new StabilityOverSweep(
            both.get(0),
            both.size() > 1 ? both.get(1) : null,
            collapses,
            read.getOrDefault("mean_yield", List.of()));
    Optional<BestMap> map = stability.map();
    tables.write(stability);
    map.ifPresent(tables::write);
    drawn.add(stability, map);
    ofDrivers.addAll(stability.drivers());
    ofStability.add(stability.headline());
    return done;
  }

  /** By procedure; none if the run cannot tell where the stock collapses. */
  private List<Collapses> collapses(String stock, Map<String, List<Outcomes>> read) {
    List<BitSet> withoutNoise = results.collapses(stock).orElse(null);
    List<Outcomes> breadth = Objects.requireNonNull(read.get(StabilityOverSweep.BREADTH));
    List<Outcomes> depletion = read.get("ssb_to_unfished");
    return IntStream.range(0, withoutNoise == null && depletion == null ? 0 : breadth.size())
        .mapToObj(
            each ->
                Collapses.of(
                    withoutNoise == null ? new BitSet() : withoutNoise.get(each),
                    breadth.get(each),
                    depletion == null ? null : depletion.get(each)))
        .toList();
  }

  /** The worst breadth is one age, and the worst variation the highest that any procedure has. */
  private Drivers withCollapses(
      String stock, Measure measure, List<Outcomes> outcomes, List<Collapses> collapses) {
    List<Integer> counts = collapses.stream().map(Collapses::count).toList();
    if (Collections.max(counts) == 0) {
      return drivers(stock, measure, outcomes);
    }
    double worst =
        measure.sign() > 0
            ? 1
            : outcomes.stream()
                .mapToDouble(each -> each.worst(-1))
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
    Measure counted =
        new Measure(
            measure.name() + WITH_COLLAPSE,
            measure.label() + SweepFigures.AS_WORST,
            measure.unit(),
            measure.sign());
    return new Drivers(
        space,
        stock,
        counted,
        fit(each -> collapses.get(each).counted(outcomes.get(each), worst)),
        counts);
  }

  private void findFailures(Drivers drivers, List<Outcomes> outcomes) {
    for (Aim aim : results.aims()) {
      if (!aim.stock().equals(drivers.stock()) || !aim.measure().equals(drivers.measure())) {
        continue;
      }
      ofAims.put(aim, drivers);
      if (aim.isBound()) {
        List<SweepResults.Tally> failed =
            results.count(aim.stock(), aim.measure(), aim.holds().negate());
        for (int procedure = 0; procedure < failed.size(); procedure++) {
          failures.add(
              Failure.of(aim, procedure, outcomes.get(procedure), failed.get(procedure), drivers));
        }
      }
    }
  }

  /**
   * Writes the failures in the order of the objectives, and finds which procedure is best where.
   */
  private void judge() {
    failures.sort(Comparator.comparingInt(each -> results.aims().indexOf(each.aim())));
    failures.forEach(tables::write);
    SweepFigures drawn = new SweepFigures(space, 1);
    ofObjectives.set("failures", drawn.of(failures));
    bestOnObjectives()
        .ifPresent(
            map -> {
              tables.write(map);
              ofObjectives.set("best", drawn.of(map));
            });
    failures.stream()
        .filter(Failure::happens)
        .map(Failure::headline)
        .distinct()
        .forEach(ofFailures::add);
    if (ofFailures.isEmpty() && !failures.isEmpty()) {
      ofFailures.add("No procedure breaks a bound in any scenario.");
    }
  }

  /** Without a goal, the one that does best on the first bound wins. */
  private Optional<BestMap> bestOnObjectives() {
    List<Aim> aims = results.aims();
    if (aims.isEmpty()
        || space.procedures().size() < 2
        || failures.stream().anyMatch(each -> !each.reason().isEmpty())) {
      return Optional.empty();
    }
    Function<Aim, BestMap.Criterion> criterion =
        aim ->
            new BestMap.Criterion(
                Objects.requireNonNull(ofAims.get(aim)), aim.sign(), aim.holds(), aim.level());
    Aim goal = aims.stream().filter(aim -> !aim.isBound()).findFirst().orElse(aims.get(0));
    List<BestMap.Criterion> bounds = aims.stream().filter(Aim::isBound).map(criterion).toList();
    double[] weights = new double[space.inputs().size()];
    for (BestMap.Criterion each : bounds.isEmpty() ? List.of(criterion.apply(goal)) : bounds) {
      double[] own = each.drivers().weights();
      Arrays.setAll(weights, input -> weights[input] + own[input]);
    }
    String title =
        "The %s %s%s"
            .formatted(
                goal.sign() > 0 ? "highest" : "lowest",
                goal.measure().phrase(goal.stock()),
                bounds.isEmpty() ? "" : " within the bounds");
    return BestMap.of(
        "objectives",
        results.stocks().get(0),
        title,
        IntStream.range(0, space.procedures().size()).toArray(),
        criterion.apply(goal),
        bounds,
        weights);
  }
}
