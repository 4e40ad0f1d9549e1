package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.findings.Finding;
import org.yearclass.experiments.metrics.MetricSettings;
import org.yearclass.files.input.Problems;
import org.yearclass.operatingmodels.stock.Stock;

/**
 * Checks that scenarios can share the columns of the results, and that those which are pooled can
 * be paired replicate by replicate.
 */
final class ComparableScenarios {
  private final Sweep sweep;
  private final @Nullable ReferenceSet referenceSet;
  private @Nullable List<Object> pooledShape;
  private @Nullable Scenario firstPooled;

  ComparableScenarios(Sweep sweep, @Nullable ReferenceSet referenceSet) {
    this.sweep = sweep;
    this.referenceSet = referenceSet;
  }

  /** Adds a scenario's mistakes, and gives its findings. */
  List<Finding> check(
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
    if (!List.copyOf(metrics.periods().keySet())
        .equals(List.copyOf(first.top().metrics().periods().keySet()))) {
      refuse.accept("metrics.periods", "expected the same names of periods in all scenarios");
    }
    if (!Objects.equals(metrics.baseline(), first.top().metrics().baseline())) {
      refuse.accept("metrics.baseline", "expected the same baseline in all scenarios");
    }
    if (!scenario.procedures().equals(sweep.procedures())) {
      refuse.accept("procedures", "expected the same procedures in all scenarios");
    }
    List<Finding> findings = new ArrayList<>();
    if (stock.numbersIn() != firstStock.numbersIn()) {
      findings.add(
          new Finding(
              "scenarios_unlike",
              "stock.numbers_in",
              "some scenarios count fish and others thousands; the results are labelled as the first scenario counts",
              Finding.NOTABLE));
    }
    if (!Objects.equals(stock.meanFishingAges(), firstStock.meanFishingAges())) {
      findings.add(
          new Finding(
              "scenarios_unlike",
              "stock.f_ages",
              "the scenarios measure f over different ages, so one rule fishes them differently; the results are labelled as the first scenario measures it",
              Finding.NOTABLE));
    }
    if (referenceSet != null && referenceSet.weight(index) > 0 && problems.count() == 0) {
      Experiment top = scenario.top();
      List<Object> shape =
          List.of(
              top.replicates(),
              top.firstYear(),
              top.years(),
              scenario.stocks().get(0).periods(model.lake().stocks().get(0)));
      pooledShape = pooledShape == null ? shape : pooledShape;
      if (!shape.equals(pooledShape)) {
        refuse.accept(
            ReferenceSet.KEY,
            "scenario "
                + sweep.label(index)
                + " differs from the others in its replicates, years or periods, but scenarios are pooled replicate by replicate and year by year; make them the same, or leave it out of the reference set");
      }
      if (!referenceSet.isStated() && referenceSet.models() > 1) {
        findings.add(
            new Finding(
                "no_reference_set",
                ReferenceSet.KEY,
                "there is none, so `run` judges the objectives on all "
                    + referenceSet.models()
                    + " operating models with equal weights, and `tune` tunes each apart",
                Finding.NOTABLE));
      }
      firstPooled = firstPooled == null ? scenario : firstPooled;
      findings.addAll(rulesThatDiffer(firstPooled, scenario));
    }
    return findings;
  }

  /**
   * An assessment's error may differ between the states of nature, but nobody can choose a rule by
   * the true one.
   */
  private List<Finding> rulesThatDiffer(Scenario one, Scenario other) {
    List<String> named = sweep.names().isEmpty() ? List.of() : sweep.dimensions().get(0).paths();
    return named.stream()
        .filter(
            path ->
                path.matches(
                    "procedures\\..+\\.(rule|constraints|size_limits|pools|bycatch_limits)(\\..+)?"))
        .filter(path -> !Objects.equals(one.document().at(path), other.document().at(path)))
        .map(
            path ->
                new Finding(
                    "rule_knows_model",
                    path,
                    "it differs between the scenarios that are pooled, so the pooled results are those of a manager who knows which operating model is true",
                    Finding.NOTABLE))
        .toList();
  }
}
