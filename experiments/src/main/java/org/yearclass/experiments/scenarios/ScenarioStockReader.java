package org.yearclass.experiments.scenarios;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.loop.Demands;
import org.yearclass.core.loop.Monitoring;
import org.yearclass.core.loop.Procedure;
import org.yearclass.experiments.library.ChangedYearClasses;
import org.yearclass.experiments.library.FittedOverrides;
import org.yearclass.experiments.library.StockSource;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Template;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputLimits;
import org.yearclass.files.input.Problems;
import org.yearclass.files.input.Suggestions;
import org.yearclass.metrics.MetricSettings;
import org.yearclass.operatingmodels.stock.Stock;
import org.yearclass.scripts.ScriptUse;

/** Reads one stock of a scenario, its beliefs and its procedures into a {@link ScenarioStock}. */
final class ScenarioStockReader {
  private ScenarioStockReader() {}

  /**
   * Binds a stock, and reports the mistakes of all its parts together.
   *
   * @param own the file's own stock, before the scenario changed any value in it
   */
  static ScenarioStock bind(
      LakeDocument.Member member, Node own, Binder binder, StockSource stocks) {
    Node written = member.document();
    Problems problems = new Problems();
    Node stockNode = written.get("stock");
    Node expanded =
        stockNode == null
            ? null
            : problems.attempt(() -> ChangedYearClasses.inScenario(stockNode, own, stocks));
    Node ownYear = expanded == null ? Node.NULL : expanded.valueAt("first_year");
    Node document =
        ownYear.isNumber() && written.valueAt("first_year").isNull()
            ? written.with("first_year", ownYear)
            : written;
    Template<Experiment> settings =
        problems.attempt(() -> binder.fixed(document, Experiment.class));
    Experiment top = settings == null ? null : settings.nominal();
    Binder dated = top == null ? binder : top.dating(binder);
    Template<Stock> stock =
        expanded == null
            ? null
            : problems.attempt(() -> FittedOverrides.bind(expanded, Stock.class, dated));
    Ages ages = stock != null ? stock.nominal().ages() : agesIfReadable(document, binder);
    FittedModel fitted =
        stock == null
                || stockNode == null
                || expanded == null
                || top == null
                || !FittedModel.servesAny(document)
            ? null
            : problems.attempt(
                () ->
                    FittedModel.of(
                        Beliefs.underOwnFit(stockNode, expanded, own, stocks), top.firstYear()));
    // A model's options run over the years of its data too.
    Binder overData =
        fitted == null || top == null
            ? dated
            : binder.withYears(
                top.firstYear() - FittedModel.LONGEST_HISTORY, top.firstYear() + top.years() - 1);
    Binder inScope = ages == null ? overData : overData.withAges(ages);
    Map<String, Template<Procedure>> procedures =
        bindProcedures(member, document, top, fitted, inScope, problems);
    if (settings == null || stock == null) {
      problems.throwIfAny();
    }
    Template<Stock> truth =
        Objects.requireNonNull(stock)
            .takingRowsWith(List.of(stock), Objects.requireNonNull(top).seed());
    Beliefs beliefs =
        procedures.values().stream()
                .map(Template::nominal)
                .anyMatch(ScenarioStockReader::holdsBeliefs)
            ? problems.attempt(
                () ->
                    Beliefs.of(
                        truth,
                        Objects.requireNonNull(stockNode),
                        Objects.requireNonNull(expanded),
                        own,
                        stocks,
                        dated))
            : null;
    ScenarioStock bound =
        new ScenarioStock(
            member.name(),
            document,
            Objects.requireNonNull(settings),
            truth,
            Objects.requireNonNullElse(beliefs, Beliefs.in(truth)),
            procedures,
            member.hasNeighbours());
    if (problems.count() > 0) {
      // What only a built stock can show is reported together with the procedures' mistakes.
      problems.attempt(() -> bound.periods(bound.model()));
    }
    problems.throwIfAny();
    return bound;
  }

  private static boolean holdsBeliefs(Procedure procedure) {
    Demands demands = procedure.demands();
    return (!demands.foresight() && !demands.quantities().isEmpty())
        || !procedure.sampling().equals(Monitoring.NONE)
        || !ScriptUse.in(procedure).isEmpty();
  }

  private static Map<String, Template<Procedure>> bindProcedures(
      LakeDocument.Member member,
      Node document,
      @Nullable Experiment top,
      @Nullable FittedModel fitted,
      Binder inScope,
      Problems problems) {
    Map<String, Template<Procedure>> procedures = new LinkedHashMap<>();
    Node listed = document.get("procedures");
    if (listed != null && (!listed.isMap() || listed.entries().isEmpty())) {
      problems.add(
          listed.problem(
              "procedures",
              "expected at least one procedure by name, such as `steady: {rule: {type: constant_f, f: 0.3}}`"));
    } else if (listed != null && listed.entries().size() > InputLimits.PROCEDURES) {
      problems.add(
          listed.problem(
              "procedures",
              "found "
                  + listed.entries().size()
                  + ", and the limit is "
                  + InputLimits.PROCEDURES
                  + "; sweep one procedure's parameters instead"));
    } else if (listed != null) {
      if (top != null) {
        checkComparisons(document, top.metrics(), List.copyOf(listed.entries().keySet()), problems);
      }
      for (Map.Entry<String, Node> each : listed.entries().entrySet()) {
        String name = each.getKey();
        Node node = each.getValue();
        boolean inherits = fitted != null && !member.pooledIn().contains(name);
        Binder own = inScope.under("procedures." + name);
        Template<Procedure> procedure =
            problems.attempt(
                () ->
                    own.template(
                        inherits ? Objects.requireNonNull(fitted).addTo(node) : node,
                        Procedure.class));
        if (procedure != null) {
          procedures.put(name, procedure);
          requireAssessment(name, node, procedure.nominal(), problems);
        }
      }
    }
    return procedures;
  }

  /** A script asks for whatever is estimated, so only its text shows that it needs anything. */
  private static void requireAssessment(
      String name, Node written, Procedure procedure, Problems problems) {
    for (ScriptUse use : ScriptUse.in(procedure)) {
      if (written.valueAt("assessment").isNull() && use.readsEstimate()) {
        problems.add(
            written.problem(
                "procedures." + name + ".assessment",
                "missing, although "
                    + use.script().file().name()
                    + " reads an estimate (if it can do without one, write `assessment: none`). "
                    + Procedure.CHOOSE_AN_ASSESSMENT));
      }
    }
  }

  private static void checkComparisons(
      Node document, MetricSettings metrics, List<String> names, Problems problems) {
    String baseline = metrics.baseline();
    if (baseline != null && !names.contains(baseline)) {
      problems.add(
          document.problemAt(
              "metrics.baseline",
              "there is no procedure " + baseline + Suggestions.hint(baseline, names)));
    }
    if (baseline == null && names.size() > InputLimits.PAIRED_PROCEDURES) {
      problems.add(
          document.problemAt(
              "procedures",
              "every pair is compared, and the limit for that is "
                  + InputLimits.PAIRED_PROCEDURES
                  + " procedures; name one as metrics.baseline"));
    }
    if (names.stream().anyMatch(String::isBlank)) {
      problems.add(document.problemAt("procedures", "a name cannot be blank"));
    }
    if (metrics.periods().size() > InputLimits.PERIODS) {
      problems.add(
          document.problemAt(
              "metrics.periods",
              "found "
                  + metrics.periods().size()
                  + ", and the limit is "
                  + InputLimits.PERIODS
                  + "; yearly.csv has each year's results"));
    }
  }

  private static @Nullable Ages agesIfReadable(Node document, Binder binder) {
    Node ages = document.at("stock.ages");
    return ages == null ? null : new Problems().attempt(() -> binder.bind(ages, Ages.class));
  }
}
