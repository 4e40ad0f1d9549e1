package org.yearclass.experiments.scenarios;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.CatchAtAge;
import org.yearclass.core.Ages;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.Procedure;
import org.yearclass.experiments.library.StockSource;
import org.yearclass.experiments.metrics.MetricSettings;
import org.yearclass.experiments.metrics.Span;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.binding.Overrides;
import org.yearclass.files.binding.Template;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.InputLimits;
import org.yearclass.files.input.Problems;
import org.yearclass.files.input.Suggestions;
import org.yearclass.operatingmodels.stock.Stock;

/**
 * One scenario of an experiment, with its stock and procedures read into records and ready to
 * simulate.
 *
 * @param document the scenario as a file with no sweep, which gives mistakes their lines
 * @param settings its top level
 * @param stock its stock
 * @param procedures its procedures, in the order written
 */
public record Scenario(
    Node document,
    Template<Experiment> settings,
    Template<Stock> stock,
    Map<String, Template<Procedure>> procedures) {

  /** Binds a scenario, and reports the mistakes of all its parts together. */
  static Scenario bind(Node document, Binder binder, StockSource stocks) {
    Problems problems = new Problems();
    Template<Experiment> settings =
        problems.attempt(() -> binder.fixed(document, Experiment.class));
    Experiment top = settings == null ? null : settings.nominal();
    Binder dated =
        top == null ? binder : binder.withYears(top.firstYear(), top.firstYear() + top.years() - 1);
    Node stockNode = document.get("stock");
    Template<Stock> stock =
        stockNode == null
            ? null
            : problems.attempt(() -> new StockSource(dated).bind(stockNode, Stock.class));
    Ages ages = stock != null ? stock.nominal().ages() : agesIfReadable(document, binder);
    Binder inScope = ages == null ? dated : dated.withAges(ages);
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
      Node fittedModel =
          stock == null
              ? null
              : stocks.expand(Objects.requireNonNull(stockNode)).get("assessment_model");
      listed
          .entries()
          .forEach(
              (name, node) -> {
                Template<Procedure> procedure =
                    problems.attempt(
                        () ->
                            inScope
                                .under("procedures." + name)
                                .template(withModel(node, fittedModel), Procedure.class));
                if (procedure != null) {
                  procedures.put(name, procedure);
                }
              });
    }
    if (problems.count() > 0 && settings != null && stock != null) {
      // What only a built stock can show is reported together with the procedures' mistakes.
      Scenario partial = new Scenario(document, settings, stock, procedures);
      problems.attempt(() -> partial.periods(partial.model(stock.nominal())));
    }
    problems.throwIfAny();
    return new Scenario(
        document, Objects.requireNonNull(settings), Objects.requireNonNull(stock), procedures);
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

  /**
   * A stock may name the model that suits its history; a catch-at-age assessment starts from that.
   */
  private static Node withModel(Node procedure, @Nullable Node fittedModel) {
    Node assessment = procedure.get("assessment");
    Node type = assessment == null || assessment.isText() ? assessment : assessment.get("type");
    if (fittedModel == null
        || !fittedModel.isMap()
        || type == null
        || !type.text().equals(Components.nameOf(CatchAtAge.class))) {
      return procedure;
    }
    Node own = procedure.at("assessment.model");
    return procedure.with(
        "assessment.model",
        own == null || own.isNull() ? fittedModel : Overrides.apply(fittedModel, own));
  }

  private static @Nullable Ages agesIfReadable(Node document, Binder binder) {
    Node ages = document.at("stock.ages");
    return ages == null ? null : new Problems().attempt(() -> binder.bind(ages, Ages.class));
  }

  /** Its seed, years, replicates and metric settings. */
  public Experiment top() {
    return settings.nominal();
  }

  /** The random numbers of a replicate, numbered from 1. */
  public RandomStreams random(int replicate) {
    return new RandomStreams(top().seed(), replicate, top().firstYear());
  }

  /** The operating model of the nominal stock, or of one drawn from it. */
  public OperatingModel model(Stock drawn) {
    return LateMistakes.locating(
        document, "stock", () -> drawn.build(top().firstYear(), top().years(), stock.nominal()));
  }

  /** The periods of the metrics, checked against a model's years. */
  List<Span> periods(OperatingModel model) {
    return LateMistakes.locating(document, "metrics", () -> top().metrics().spans(model.outline()));
  }

  /** Runs a step of a procedure, and gives any complaint about its parameters a line. */
  public <T> T within(String procedure, Supplier<T> step) {
    return LateMistakes.locating(document, "procedures." + procedure, step);
  }

  /** Gives a line to a complaint about a key below a path. */
  public InputException blame(String path, InvalidParameterException complaint) {
    return LateMistakes.locate(document, path, complaint);
  }

  /** The scenario with every default, stock and table written out. */
  Node resolved() {
    Map<String, Node> all = new LinkedHashMap<>();
    procedures.forEach((name, procedure) -> all.put(name, procedure.resolved()));
    return Sweep.leftOutOf(
        settings.resolved().with("stock", stock.resolved()).with("procedures", Node.map(all)));
  }
}
