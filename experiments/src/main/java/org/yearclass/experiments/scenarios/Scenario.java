package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.loop.LakeModel;
import org.yearclass.core.loop.LakeProcedure;
import org.yearclass.core.loop.Procedure;
import org.yearclass.experiments.library.StockSource;
import org.yearclass.experiments.metrics.Yardsticks;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Template;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Problems;
import org.yearclass.operatingmodels.lake.Lake;
import org.yearclass.operatingmodels.lake.LinkedStocks;
import org.yearclass.operatingmodels.stock.Stock;
import org.yearclass.operatingmodels.stock.StockModel;

/**
 * One scenario of an experiment, read into records and ready to simulate: a single stock, or a
 * lake.
 *
 * @param document the scenario as a file with no sweep, which gives mistakes their lines
 * @param lake what ties its stocks; null for a single stock
 * @param terms by procedure, its keys that only a lake has
 */
public record Scenario(
    Node document,
    List<ScenarioStock> stocks,
    @Nullable Template<Lake> lake,
    Map<String, Template<LakeTerms>> terms) {

  /**
   * Its stocks ready to simulate, at their nominal values or as a replicate drew them.
   *
   * @param alone each stock before it was tied to the others
   */
  public record Model(LakeModel lake, List<ScenarioStock.Drawn> alone) {}

  /**
   * Binds a scenario, and reports the mistakes of all its parts together.
   *
   * @param own the file with its stocks as they are before the scenario changes any value in them
   */
  public static Scenario bind(Node written, Node own, Binder binder, StockSource source) {
    Function<String, Node> ownStock = path -> own.valueAt(path);
    if (!LakeDocument.isLake(written)) {
      LakeDocument.refuseIn(written);
      ScenarioStock only =
          ScenarioStockReader.bind(
              LakeDocument.Member.alone(written), ownStock.apply("stock"), binder, source);
      return new Scenario(only.document(), List.of(only), null, Map.of());
    }
    Node document = withFirstYear(written, source);
    LakeDocument parts = new LakeDocument(document, binder);
    StockMessages mistakes = new StockMessages(parts.names().size());
    List<ScenarioStock> stocks = new ArrayList<>();
    for (String name : parts.names()) {
      Optional.ofNullable(
              mistakes.attempt(
                  name,
                  () ->
                      ScenarioStockReader.bind(
                          parts.member(name),
                          ownStock.apply(LakeDocument.STOCKS + "." + name),
                          binder,
                          source)))
          .ifPresent(stocks::add);
    }
    Binder dated =
        stocks.isEmpty()
            ? binder
            : binder.withYears(
                stocks.get(0).top().firstYear(),
                stocks.get(0).top().firstYear() + stocks.get(0).top().years() - 1);
    Template<Lake> lake = mistakes.attempt("", () -> dated.template(parts.ties(), Lake.class));
    mistakes.throwIfAny();
    return new Scenario(
        document,
        stocks.stream().map(stock -> stock.takingRowsWith(stocks)).toList(),
        lake,
        parts.terms());
  }

  /** Fitted stocks have their own first years, which must agree unless the file renumbers them. */
  private static Node withFirstYear(Node document, StockSource source) {
    Map<Node, String> own = new LinkedHashMap<>();
    Objects.requireNonNull(document.get(LakeDocument.STOCKS))
        .entries()
        .forEach(
            (name, stock) ->
                Optional.ofNullable(new Problems().attempt(() -> source.whole(stock)))
                    .map(whole -> whole.get("first_year"))
                    .filter(Node::isNumber)
                    .ifPresent(year -> own.putIfAbsent(year, name)));
    if (own.isEmpty() || !document.valueAt("first_year").isNull()) {
      return document;
    }
    if (own.size() > 1) {
      throw new InputException(
          document.problemAt(
              LakeDocument.STOCKS,
              own.entrySet().stream()
                      .map(each -> each.getValue() + " starts in " + each.getKey().text())
                      .collect(Collectors.joining(", "))
                  + "; to start them together all the same, give a `first_year`"));
    }
    return document.with("first_year", own.keySet().iterator().next());
  }

  /** Its seed, years, replicates and periods. */
  public Experiment top() {
    return stocks.get(0).top();
  }

  /** The names of a lake's stocks; none for a single stock. */
  public List<String> names() {
    return lake == null ? List.of() : stocks.stream().map(ScenarioStock::name).toList();
  }

  /** The names of its procedures, in the order written. */
  public List<String> procedures() {
    return List.copyOf(stocks.get(0).procedures().keySet());
  }

  /** The random numbers of a replicate, numbered from 1. */
  public RandomStreams random(int replicate) {
    return new RandomStreams(top().seed(), replicate, top().firstYear());
  }

  /** Runs a step for each stock, and reports the mistakes of all together. */
  <T> List<T> forEachStock(IntFunction<T> step) {
    StockMessages mistakes = new StockMessages(stocks.size());
    List<T> results = new ArrayList<>();
    for (int stock = 0; stock < stocks.size(); stock++) {
      int position = stock;
      Optional.ofNullable(mistakes.attempt(stocks.get(stock).name(), () -> step.apply(position)))
          .ifPresent(results::add);
    }
    mistakes.throwIfAny();
    return results;
  }

  /** Its stocks at their nominal values. */
  public Model model() {
    List<ScenarioStock.Drawn> alone =
        forEachStock(stock -> new ScenarioStock.Drawn(stocks.get(stock).model(), Map::of, false));
    return new Model(
        lake == null ? LakeModel.of(alone.get(0).model()) : link(lake.nominal(), alone, null),
        alone);
  }

  /** Its nominal stocks and their ties, each changed first; those given, if none changes. */
  public LakeModel changed(Model nominal, UnaryOperator<Record> change) {
    List<Stock> given = stocks.stream().map(stock -> stock.stock().nominal()).toList();
    List<Stock> changed = given.stream().map(change).map(Stock.class::cast).toList();
    Lake ties = lake == null ? null : (Lake) change.apply(lake.nominal());
    if (changed.equals(given) && Objects.equals(ties, lake == null ? null : lake.nominal())) {
      return nominal.lake();
    }
    List<ScenarioStock.Drawn> alone =
        forEachStock(
            stock -> new ScenarioStock.Drawn(stocks.get(stock).model(change), Map::of, false));
    return ties == null ? LakeModel.of(alone.get(0).model()) : link(ties, alone, null);
  }

  /** By stock, the levels that a replicate's metrics are measured against. */
  public List<Yardsticks> yardsticks(Model drawn, Model nominal) {
    return IntStream.range(0, stocks.size())
        .mapToObj(
            stock ->
                Yardsticks.of(
                    drawn.lake().stocks().get(stock),
                    stocks.get(stock).top().metrics(),
                    stocks.get(stock).msyBasis(nominal.lake().stocks().get(stock))))
        .toList();
  }

  /** Whether every replicate has the nominal stocks. */
  public boolean isFixed() {
    return (lake == null || lake.isFixed())
        && stocks.stream().allMatch(stock -> stock.stock().isFixed());
  }

  /** Its stocks as a replicate draws them. Replicates are numbered from 1. */
  public Model draw(int replicate, Model nominal) {
    List<ScenarioStock.Drawn> alone =
        forEachStock(
            stock -> stocks.get(stock).draw(replicate, nominal.alone().get(stock).model()));
    return new Model(
        lake == null
            ? LakeModel.of(alone.get(0).model())
            : link(
                lake.draw(replicate, random(replicate)).value(),
                alone,
                (LinkedStocks) nominal.lake()),
        alone);
  }

  private LinkedStocks link(
      Lake ties, List<ScenarioStock.Drawn> alone, @Nullable LinkedStocks nominal) {
    Map<String, StockModel> models = new LinkedHashMap<>();
    alone.forEach(stock -> models.put(stocks.get(models.size()).name(), stock.model()));
    return SetUpMistakes.locating(document, "", () -> ties.link(models, nominal));
  }

  private Template<Procedure> template(String procedure, int stock) {
    return Objects.requireNonNull(stocks.get(stock).procedures().get(procedure));
  }

  /** A procedure at its nominal values. */
  public LakeProcedure procedure(String name) {
    return together(name, stock -> template(name, stock).nominal());
  }

  /** Whether every replicate has that. */
  public boolean isFixed(String procedure) {
    return IntStream.range(0, stocks.size())
        .allMatch(stock -> template(procedure, stock).isFixed());
  }

  /** A procedure as a replicate draws it. */
  public LakeProcedure procedure(String name, int replicate) {
    return together(name, stock -> drawn(name, stock, replicate).value());
  }

  /** Units that have a procedure's common keys share its draws. */
  private Template.Drawn<Procedure> drawn(String procedure, int stock, int replicate) {
    LakeTerms own = lake == null ? null : Objects.requireNonNull(terms.get(procedure)).nominal();
    String manager = own == null ? "" : own.managerOf(stocks.get(stock).name());
    RandomStreams random =
        own != null && own.byStock().containsKey(manager)
            ? LakeModel.streamsOf(manager, random(replicate), top().firstYear())
            : random(replicate);
    return template(procedure, stock).draw(replicate, random);
  }

  private LakeProcedure together(String name, IntFunction<Procedure> ofStock) {
    if (lake == null) {
      return LakeProcedure.of(ofStock.apply(0));
    }
    LakeTerms own = Objects.requireNonNull(terms.get(name)).nominal();
    return new LakeProcedure(
        names(),
        IntStream.range(0, stocks.size()).mapToObj(ofStock).toList(),
        own.unitPools(names()),
        own.bycatchLimits());
  }

  /**
   * By path, what a replicate drew for the lake and, unless the position is -1, for one stock and
   * its procedure.
   */
  public Map<String, Double> drawnValues(Model drawn, String procedure, int stock, int replicate) {
    Map<String, Double> values =
        new HashMap<>(
            lake == null ? Map.of() : lake.draw(replicate, random(replicate)).values().get());
    if (stock >= 0) {
      values.putAll(drawn.alone().get(stock).values().get());
      values.putAll(drawn(procedure, stock, replicate).values().get());
    }
    return values;
  }

  /** Runs a step of a procedure, and gives any complaint about its parameters a line. */
  public <T> T within(String procedure, Supplier<T> step) {
    return SetUpMistakes.locating(document, "procedures." + procedure, step);
  }

  /** Gives a line to a complaint that a stock has in the course of a replicate. */
  public InputException blameStock(InvalidParameterException complaint) {
    return SetUpMistakes.locate(document, lake == null ? "stock" : LakeDocument.STOCKS, complaint);
  }

  /**
   * The scenario with every default, stock and table written out. A lake's procedures and metrics
   * are listed by stock, which is no file's form.
   */
  Node resolved() {
    if (lake == null) {
      return stocks.get(0).resolved();
    }
    Node whole = stocks.get(0).resolved().without("stock").without("procedures").without("metrics");
    for (ScenarioStock stock : stocks) {
      Node own = stock.resolved();
      whole =
          whole.with(
              LakeDocument.STOCKS + "." + stock.name(), Objects.requireNonNull(own.get("stock")));
      for (String section : List.of("procedures", "metrics")) {
        whole = whole.with(section + "." + stock.name(), Objects.requireNonNull(own.get(section)));
      }
    }
    for (Map.Entry<String, Node> tie : lake.resolved().entries().entrySet()) {
      whole = whole.with(tie.getKey(), tie.getValue());
    }
    return whole;
  }
}
