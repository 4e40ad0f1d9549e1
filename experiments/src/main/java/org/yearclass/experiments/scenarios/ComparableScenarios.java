package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.AgeRange;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.NodePaths;
import org.yearclass.files.input.Problems;
import org.yearclass.files.output.Numbers;
import org.yearclass.metrics.MetricSettings;
import org.yearclass.metrics.Statistic;
import org.yearclass.operatingmodels.stock.Stock;

/**
 * Checks that scenarios can share the columns of the results, and that those which are weighted can
 * be paired replicate by replicate.
 */
public final class ComparableScenarios {
  /** In the refusal of a scenario that must leave the reference set, or change. */
  public static final String WEIGHED_WITH = "that it is pooled with";

  /** How the refusal begins of a level that fits share. */
  public static final String ONE_WEIGHT = "one weight would serve fits with different scales";

  /** The keys of `metrics` that are weights. */
  public static final List<String> LEVELS = List.of("ssb_limit", "rebuilt_ssb");

  private static final List<String> CHOSEN =
      List.of("rule", "constraints", "fallback", "size_limits", "pools", "bycatch_limits");

  /** Fits whose SSB differs by less than this factor can share a level. */
  private static final double SAME_SCALE = 1.05;

  private final Sweep sweep;
  private final @Nullable ReferenceSet referenceSet;
  private @Nullable List<Object> weightedShape;
  private @Nullable Map<String, Double> weightedLevels;
  private @Nullable List<Optional<AgeRange>> weightedAges;

  /** By setting, the choices of its first scenario. */
  private final Map<Integer, Map<String, List<Node>>> choices = new HashMap<>();

  /**
   * By the path of a level that scenarios share, the mean past SSB of the first fit that has it.
   */
  private final Map<String, Double> scales = new HashMap<>();

  public ComparableScenarios(Sweep sweep, @Nullable ReferenceSet referenceSet) {
    this.sweep = sweep;
    this.referenceSet = referenceSet;
  }

  /** Adds a scenario's mistakes. */
  public void check(
      int index, Scenario first, Scenario scenario, Scenario.Model model, Problems problems) {
    MetricSettings metrics = scenario.top().metrics();
    Stock stock = scenario.stocks().get(0).stock().nominal();
    Stock firstStock = first.stocks().get(0).stock().nominal();
    BiConsumer<String, String> refuse =
        (path, cause) -> problems.add(scenario.document().problemAt(path, cause));
    if (stock.units().weight() != firstStock.units().weight()) {
      refuse.accept(
          "stock.units.weight",
          "expected the same unit of weight in all scenarios, since limits and results share it");
    }
    if (stock.units().weight() == firstStock.units().weight()
        && !stock.ssbUnit().equals(firstStock.ssbUnit())) {
      refuse.accept(
          "stock.spawning.ssb_unit",
          "expected the same unit of SSB in all scenarios, since the results share it");
    }
    if (!List.copyOf(metrics.periods().keySet())
        .equals(List.copyOf(first.top().metrics().periods().keySet()))) {
      refuse.accept("metrics.periods", "expected the same names of periods in all scenarios");
    }
    if (!Objects.equals(metrics.baseline(), first.top().metrics().baseline())) {
      refuse.accept("metrics.baseline", "expected the same baseline in all scenarios");
    }
    if (!Objects.equals(metrics.only(), first.top().metrics().only())) {
      refuse.accept("metrics.only", "expected the same metrics in all scenarios");
    }
    if (!ofEachStatistic(scenario, Statistic::summing)
        .equals(ofEachStatistic(first, Statistic::summing))) {
      refuse.accept(
          "metrics.custom",
          "expected statistics of the same names and kinds in all scenarios; their formulas may differ");
    }
    if (!scenario.procedures().equals(sweep.procedures())) {
      refuse.accept("procedures", "expected the same procedures in all scenarios");
    }
    if (stock.numbersIn() != firstStock.numbersIn()) {
      refuse.accept(
          "stock.numbers_in",
          "some scenarios count fish and others thousands, but the results share their columns; give every stock the same `numbers_in`, with its numbers and weights converted, or run them as separate experiments");
    }
    checkSharedLevels(index, scenario, refuse);
    if (referenceSet != null && referenceSet.weight(index) > 0 && problems.count() == 0) {
      checkWeighted(index, scenario, model, refuse);
      if (referenceSet.models() > 1) {
        checkChoices(index, referenceSet.settingOf(index), scenario, refuse);
      }
    }
  }

  private static <T> Map<String, T> ofEachStatistic(
      Scenario scenario, Function<Statistic, T> part) {
    return scenario.top().metrics().custom().entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, each -> part.apply(each.getValue())));
  }

  private void checkWeighted(
      int index, Scenario scenario, Scenario.Model model, BiConsumer<String, String> refuse) {
    Experiment top = scenario.top();
    List<Object> shape =
        List.of(
            top.replicates(),
            top.firstYear(),
            top.years(),
            scenario.stocks().get(0).periods(model.lake().stocks().get(0)));
    weightedShape = weightedShape == null ? shape : weightedShape;
    if (!shape.equals(weightedShape)) {
      refuse.accept(
          ReferenceSet.KEY,
          "scenario "
              + sweep.label(index)
              + " differs from the others in its replicates, years or periods, but scenarios are pooled replicate by replicate and year by year; make them the same, or leave it out of the reference set");
    }
    Map<String, Double> levels = ofEachStatistic(scenario, Statistic::level);
    weightedLevels = weightedLevels == null ? levels : weightedLevels;
    if (!levels.equals(weightedLevels)) {
      refuse.accept(
          "metrics.custom",
          "scenario "
              + sweep.label(index)
              + " takes another `quantile` than the scenarios "
              + WEIGHED_WITH
              + "; give each level a statistic of its own");
    }
    List<Optional<AgeRange>> ages =
        scenario.stocks().stream()
            .map(stock -> Optional.ofNullable(stock.stock().nominal().meanFishingAges()))
            .toList();
    weightedAges = weightedAges == null ? ages : weightedAges;
    if (!ages.equals(weightedAges)) {
      AgeRange some =
          Stream.concat(weightedAges.stream(), ages.stream())
              .flatMap(Optional::stream)
              .findFirst()
              .orElseThrow();
      refuse.accept(
          ReferenceSet.KEY,
          "scenario "
              + sweep.label(index)
              + " measures f over other ages than the scenarios "
              + WEIGHED_WITH
              + ", so one rule would be several; give all their stocks the same ages, such as `f_ages: {first: "
              + some.first()
              + ", last: "
              + some.last()
              + "}`");
    }
  }

  /**
   * An assessment's error may differ between the states of nature, but nobody can choose a rule by
   * the true one.
   */
  private void checkChoices(
      int index, int setting, Scenario scenario, BiConsumer<String, String> refuse) {
    if (sweep.dimensions().stream()
        .flatMap(dimension -> dimension.paths().stream())
        .noneMatch(path -> path.startsWith("procedures"))) {
      return;
    }
    Map<String, List<Node>> own = choicesIn(scenario);
    Map<String, List<Node>> ofSetting = choices.computeIfAbsent(setting, first -> own);
    own.forEach(
        (path, choice) -> {
          if (!choice.equals(ofSetting.get(path))) {
            refuse.accept(
                path,
                "it differs between scenario "
                    + sweep.label(index)
                    + " and those "
                    + WEIGHED_WITH
                    + ", as if a manager knew which operating model is true. Make each variant a procedure of its own, or a value under `sweep`"
                    + (sweep.names().isEmpty()
                        ? ""
                        : "; or judge one scenario and keep the rest as tests, with `reference_set: ["
                            + sweep.names().get(0)
                            + "]`"));
          }
        });
  }

  public static String pathOfLevel(ScenarioStock stock, String key) {
    return "metrics." + (stock.name().isEmpty() ? "" : "by_stock." + stock.name() + ".") + key;
  }

  /** By path, what a manager chooses, in each stock or for the lake. */
  private static Map<String, List<Node>> choicesIn(Scenario scenario) {
    Map<String, List<Node>> found = new LinkedHashMap<>();
    for (String name : scenario.procedures()) {
      List<Node> parts = new ArrayList<>();
      scenario.stocks().forEach(stock -> parts.add(stock.template(name).resolved()));
      Optional.ofNullable(scenario.terms().get(name))
          .ifPresent(terms -> parts.add(terms.resolved()));
      for (String key : CHOSEN) {
        found.put(
            "procedures." + name + "." + key,
            parts.stream().map(part -> part.valueAt(key)).toList());
      }
    }
    return found;
  }

  /**
   * Each fit has its own scale of SSB, so a weight that was meant for one says nothing of another.
   */
  private void checkSharedLevels(int index, Scenario scenario, BiConsumer<String, String> refuse) {
    for (ScenarioStock stock : scenario.stocks()) {
      double scale =
          stock.stock().nominal().pastEstimates().stream()
              .flatMapToDouble(past -> DoubleStream.of(past.series("ssb", "")))
              .filter(ssb -> ssb > 0)
              .average()
              .orElse(Double.NaN);
      for (String key : LEVELS) {
        String path = pathOfLevel(stock, key);
        Node level = stock.document().at("metrics." + key);
        if (Double.isNaN(scale)
            || level == null
            || !(level.number() > 0)
            || sweep.pathsOf(index).stream().anyMatch(own -> NodePaths.overlap(own, path))) {
          continue;
        }
        double ratio = scale / scales.computeIfAbsent(path, first -> scale);
        if (Math.max(ratio, 1 / ratio) > SAME_SCALE) {
          refuse.accept(
              path,
              ONE_WEIGHT
                  + ": past SSB in scenario "
                  + sweep.label(index)
                  + " is "
                  + Numbers.format(ratio, 3)
                  + " times that of the first fit. Leave it out, so that each fit has its own default, or state it in each named scenario, as in `"
                  + path
                  + ": "
                  + Numbers.format(ratio * level.number(), 3)
                  + "`. If it is the same weight whatever the fit, as one set by law is, write `"
                  + path
                  + ": ["
                  + Numbers.format(level.number())
                  + "]` under `sweep`");
        }
      }
    }
  }
}
