package org.yearclass.experiments.scenarios;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.conditioning.setup.Sentences;
import org.yearclass.conditioning.stock.StockBinding;
import org.yearclass.conditioning.stock.StockDraws;
import org.yearclass.core.Ages;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.core.loop.ClosedLoop;
import org.yearclass.core.loop.Demands;
import org.yearclass.core.loop.LakeModel;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.Procedure;
import org.yearclass.experiments.library.StockSource;
import org.yearclass.experiments.metrics.MetricSettings;
import org.yearclass.experiments.metrics.Span;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Template;
import org.yearclass.files.distributions.Uncertainty;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputLimits;
import org.yearclass.files.input.Problems;
import org.yearclass.files.input.Suggestions;
import org.yearclass.operatingmodels.stock.Stock;
import org.yearclass.operatingmodels.stock.StockModel;
import org.yearclass.scripts.ScriptUse;

/**
 * One stock of a scenario, with the procedures that manage its unit, read into records.
 *
 * @param name its name in a lake; empty for a single stock
 * @param document an experiment of this stock alone, with no sweep, which gives mistakes their
 *     lines
 * @param settings its top level
 * @param beliefs the stock that its procedures are told of
 * @param procedures in the order written
 * @param hasOwnStreams whether its random numbers go by its name, as they do beside other stocks
 * @param rowOrder that of its table of draws, if it has one
 */
public record ScenarioStock(
    String name,
    Node document,
    Template<Experiment> settings,
    Template<Stock> stock,
    Beliefs beliefs,
    Map<String, Template<Procedure>> procedures,
    boolean hasOwnStreams,
    @Nullable RowOrder rowOrder) {

  private static final int MOST_REDRAWS = 100;
  private static final String ROW = StockBinding.PATH + "." + StockDraws.KEY;

  /** Takes each redraw to a seed that no user would choose. */
  private static final long REDRAW_STRIDE = 0x2545f4914f6cdd1dL;

  /**
   * Binds it, and reports the mistakes of all its parts together.
   *
   * @param own the file's own stock, before the scenario changed any value in it
   */
  static ScenarioStock bind(
      LakeDocument.Member member, Node own, Binder binder, StockSource stocks) {
    Node written = member.document();
    Problems problems = new Problems();
    Node stockNode = written.get("stock");
    Node expanded = stockNode == null ? null : problems.attempt(() -> stocks.whole(stockNode));
    Node ownYear = expanded == null ? null : expanded.get("first_year");
    Node givenYear = written.get("first_year");
    Node document =
        ownYear != null && ownYear.isNumber() && (givenYear == null || givenYear.isNull())
            ? written.with("first_year", ownYear)
            : written;
    Template<Experiment> settings =
        problems.attempt(() -> binder.fixed(document, Experiment.class));
    Experiment top = settings == null ? null : settings.nominal();
    Binder dated =
        top == null ? binder : binder.withYears(top.firstYear(), top.firstYear() + top.years() - 1);
    Template<Stock> stock =
        expanded == null
            ? null
            : problems.attempt(() -> new StockBinding(dated).bind(expanded, Stock.class));
    Ages ages = stock != null ? stock.nominal().ages() : agesIfReadable(document, binder);
    FittedModel fitted =
        stock == null || stockNode == null || top == null || !FittedModel.servesAny(document)
            ? null
            : problems.attempt(
                () ->
                    FittedModel.of(
                        stocks.whole(Beliefs.underOwnFit(stockNode, own)), top.firstYear()));
    // A model's options run over the years of its data too.
    Binder overData =
        fitted == null || top == null
            ? dated
            : binder.withYears(
                top.firstYear() - FittedModel.LONGEST_HISTORY, top.firstYear() + top.years() - 1);
    Binder inScope = ages == null ? overData : overData.withAges(ages);
    Map<String, Template<Procedure>> procedures =
        bindProcedures(member, document, top, fitted, inScope, problems);
    if (settings == null || stock == null || stockNode == null) {
      problems.throwIfAny();
    }
    Template<Stock> truth = Objects.requireNonNull(stock);
    Beliefs beliefs =
        procedures.values().stream().map(Template::nominal).anyMatch(ScenarioStock::holdsBeliefs)
            ? problems.attempt(
                () -> Beliefs.of(truth, Objects.requireNonNull(stockNode), own, stocks, dated))
            : null;
    ScenarioStock bound =
        new ScenarioStock(
            member.name(),
            document,
            Objects.requireNonNull(settings),
            truth,
            Objects.requireNonNullElse(beliefs, Beliefs.in(truth)),
            procedures,
            member.hasNeighbours(),
            null);
    if (problems.count() > 0) {
      // What only a built stock can show is reported together with the procedures' mistakes.
      problems.attempt(() -> bound.periods(bound.model()));
    }
    problems.throwIfAny();
    return bound.takingRowsWith(List.of(bound));
  }

  private static boolean holdsBeliefs(Procedure procedure) {
    Demands demands = procedure.demands();
    return (!demands.foresight() && !demands.quantities().isEmpty())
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
      listed
          .entries()
          .forEach(
              (name, node) -> {
                Template<Procedure> procedure =
                    problems.attempt(
                        () ->
                            inScope
                                .under("procedures." + name)
                                .template(
                                    fitted == null || member.pooledIn().contains(name)
                                        ? node
                                        : fitted.addTo(node),
                                    Procedure.class));
                if (procedure != null) {
                  procedures.put(name, procedure);
                  requireAssessment(name, node, procedure.nominal(), problems);
                }
              });
    }
    return procedures;
  }

  /** A script asks for whatever is estimated, so only its text shows that it needs anything. */
  private static void requireAssessment(
      String name, Node written, Procedure procedure, Problems problems) {
    if (Objects.requireNonNullElse(written.get("assessment"), Node.NULL).isNull()) {
      ScriptUse.in(procedure).stream()
          .filter(ScriptUse::readsEstimate)
          .forEach(
              use ->
                  problems.add(
                      written.problem(
                          "procedures." + name + ".assessment",
                          "missing, although "
                              + use.script().file().name()
                              + " reads an estimate (if it can do without one, write `assessment: none`). "
                              + Procedure.CHOOSE_AN_ASSESSMENT)));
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

  /** Its seed, years, replicates and metric settings. */
  public Experiment top() {
    return settings.nominal();
  }

  /** The same with its rows of draws tied to those of the stocks whose tables are as long. */
  ScenarioStock takingRowsWith(List<ScenarioStock> lake) {
    int count = stock.rows().map(Template.Rows::count).orElse(0);
    List<Template.Rows<?>> joint =
        lake.stream()
            .sorted(Comparator.comparing(ScenarioStock::name))
            .<Template.Rows<?>>flatMap(other -> other.stock.rows().stream())
            .filter(rows -> rows.count() == count)
            .toList();
    return joint.isEmpty()
        ? this
        : new ScenarioStock(
            name,
            document,
            settings,
            stock,
            beliefs,
            procedures,
            hasOwnStreams,
            new RowOrder(joint, top().seed()));
  }

  /** Its own random numbers in a replicate, numbered from 1. */
  RandomStreams random(int replicate) {
    return random(top().seed(), replicate);
  }

  private RandomStreams random(long seed, int replicate) {
    RandomStreams ofLake = new RandomStreams(seed, replicate, top().firstYear());
    return hasOwnStreams ? LakeModel.streamsOf(name, ofLake, top().firstYear()) : ofLake;
  }

  /** The operating model of the nominal stock. */
  public StockModel model() {
    return model(UnaryOperator.identity());
  }

  /** The same after a change both to that stock and to the one that procedures believe in. */
  StockModel model(UnaryOperator<Record> change) {
    Stock truth = (Stock) change.apply(stock.nominal());
    Stock believed =
        beliefs.stock().equals(stock) ? truth : (Stock) change.apply(beliefs.stock().nominal());
    return LateMistakes.locating(
        document, "stock", () -> truth.build(top().firstYear(), top().years(), believed));
  }

  /**
   * The stock of one replicate.
   *
   * @param values gives what was drawn, by path
   * @param redrawn whether earlier draws were rejected
   */
  public record Drawn(StockModel model, Supplier<Map<String, Double>> values, boolean redrawn) {}

  /**
   * The paths of the stock's values that replicates draw, and that of its table of draws, whose row
   * is reported.
   */
  List<String> drawnPaths() {
    return Stream.concat(
            stock.drawnPaths().stream(),
            stock.rows().stream()
                .flatMap(
                    rows ->
                        Stream.concat(
                            Stream.of(ROW),
                            rows.paths().stream().filter(path -> !path.endsWith(".type")))))
        .toList();
  }

  /**
   * Draws the stock of a replicate, numbered from 1. A fit's uncertainty is only roughly lognormal,
   * so a draw from it that cannot replace itself, where the fit can, is drawn again.
   */
  Drawn draw(int replicate, StockModel nominal) {
    if (stock.isFixed()) {
      return new Drawn(nominal, Map::of, false);
    }
    Template.Rows<Stock> rows = stock.rows().orElse(null);
    int row = rowOrder == null ? 0 : rowOrder.rowOf(replicate);
    Template<Stock> own = rows == null ? stock : rows.template(row);
    boolean mustBeViable =
        stock.resolved().get(Uncertainty.KEY) != null && nominal.canReplaceItself();
    for (int attempt = 0; ; attempt++) {
      RandomStreams parameters = random(top().seed() + attempt * REDRAW_STRIDE, replicate);
      Stock drawn = own.draw(parameters);
      StockModel model = LateMistakes.locating(document, "stock", () -> nominal.drawnAs(drawn));
      if (!mustBeViable || attempt == MOST_REDRAWS || model.canReplaceItself()) {
        Supplier<Map<String, Double>> values =
            () -> {
              Map<String, Double> all = new HashMap<>(own.drawnValues(parameters));
              if (rows != null) {
                all.putAll(rows.values(row));
                all.put(ROW, row + 1.0);
              }
              return all;
            };
        return new Drawn(model, values, attempt > 0);
      }
    }
  }

  /** What the MSY of the nominal stock rests on. */
  public MsyBasis msyBasis(OperatingModel nominal) {
    return CheckedStock.basis(stock, nominal);
  }

  /** The periods of the metrics, checked against a model's years. */
  List<Span> periods(OperatingModel model) {
    return LateMistakes.locating(document, "metrics", () -> top().metrics().spans(model.outline()));
  }

  /** What a procedure does, in a few sentences. */
  String inWords(String named) {
    Template<Procedure> template = Objects.requireNonNull(procedures.get(named));
    Procedure procedure = template.nominal();
    Map<String, Object> stages = new LinkedHashMap<>();
    if (!procedure.demands().quantities().isEmpty()) {
      stages.put("assessment", procedure.assessment());
    }
    stages.put("rule", procedure.rule());
    IntStream.range(0, procedure.constraints().size())
        .forEach(i -> stages.put("constraints." + i, procedure.constraints().get(i)));
    return stages.entrySet().stream()
            .map(
                stage ->
                    Sentences.of(
                        stage.getValue(),
                        Objects.requireNonNull(template.resolved().at(stage.getKey()))))
            .collect(Collectors.joining(" "))
        + (procedure.sizeLimits().isEmpty() ? "" : " It sets its own size limits.");
  }

  /** Sets up a replicate of a procedure, to see whether it suits this stock alone. */
  ClosedLoop.Replicate start(String named, Procedure procedure, OperatingModel model) {
    return LateMistakes.locating(
        document,
        "procedures." + named,
        () -> {
          ClosedLoop.Replicate replicate =
              new ClosedLoop(procedure).start(model, random(1), (year, truth, decision) -> {});
          // A lake's stock may be pooled with others, and is tried with them.
          if (name.isEmpty() && ScriptUse.in(procedure).isEmpty()) {
            replicate.tryToOpen();
          }
          return replicate;
        });
  }

  /** Its experiment with every default, stock and table written out. */
  Node resolved() {
    Map<String, Node> all = new LinkedHashMap<>();
    procedures.forEach((name, procedure) -> all.put(name, procedure.resolved()));
    return Sweep.leftOutOf(
        settings.resolved().with("stock", stock.resolved()).with("procedures", Node.map(all)));
  }
}
