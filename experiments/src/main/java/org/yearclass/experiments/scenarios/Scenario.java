package org.yearclass.experiments.scenarios;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.loop.LakeModel;
import org.yearclass.core.loop.LakeProcedure;
import org.yearclass.core.loop.Procedure;
import org.yearclass.experiments.library.StockSource;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Template;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Problems;
import org.yearclass.metrics.Yardsticks;
import org.yearclass.operatingmodels.lake.Lake;
import org.yearclass.operatingmodels.lake.LinkedStocks;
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
    if (!LakeDocument.isLake(written)) {
      LakeDocument.refuseIn(written);
      ScenarioStock only =
          ScenarioStockReader.bind(
              LakeDocument.Member.alone(written), own.valueAt("stock"), binder, source);
      return new Scenario(only.document(), List.of(only), null, Map.of());
    }
    Node document = withFirstYear(written, source);
    LakeDocument parts = new LakeDocument(document, binder);
    List<String> names = parts.names();
    Node ownStocks = own.valueAt(LakeDocument.STOCKS);
    StockMessages mistakes = new StockMessages(names.size());
    List<ScenarioStock> stocks =
        mistakes.attemptEach(
            names,
            i ->
                ScenarioStockReader.bind(
                    parts.member(names.get(i)), ownStocks.valueAt(names.get(i)), binder, source));
    Binder dated = stocks.isEmpty() ? binder : stocks.get(0).top().dating(binder);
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
    for (Map.Entry<String, Node> stock :
        document.valueAt(LakeDocument.STOCKS).entries().entrySet()) {
      Node whole = new Problems().attempt(() -> source.whole(stock.getValue()));
      if (whole != null && whole.valueAt("first_year").isNumber()) {
        own.putIfAbsent(whole.valueAt("first_year"), stock.getKey());
      }
    }
    if (own.isEmpty() || !document.valueAt("first_year").isNull()) {
      return document;
    }
    if (own.size() > 1) {
      throw document.refusalAt(
          LakeDocument.STOCKS,
          own.entrySet().stream()
                  .map(each -> each.getValue() + " starts in " + each.getKey().text())
                  .collect(Collectors.joining(", "))
              + "; to start them together all the same, give a `first_year`");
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
    List<T> results = mistakes.attemptEach(stocks.stream().map(ScenarioStock::name).toList(), step);
    mistakes.throwIfAny();
    return results;
  }

  /** Its stocks at their nominal values. */
  public Model model() {
    return model(UnaryOperator.identity());
  }

  private Model model(UnaryOperator<Record> change) {
    List<ScenarioStock.Drawn> alone =
        forEachStock(
            stock -> new ScenarioStock.Drawn(stocks.get(stock).model(change), Map::of, false));
    return tied(alone, lake == null ? null : (Lake) change.apply(lake.nominal()), null);
  }

  /** Its nominal stocks and their ties, each changed first; those given, if none changes. */
  public LakeModel changed(Model nominal, UnaryOperator<Record> change) {
    boolean isSame =
        Stream.<Template<? extends Record>>concat(
                stocks.stream().map(ScenarioStock::stock), Stream.ofNullable(lake))
            .allMatch(part -> change.apply(part.nominal()).equals(part.nominal()));
    return (isSame ? nominal : model(change)).lake();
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
    Lake ties = lake == null ? null : lake.draw(replicate, random(replicate)).value();
    return tied(alone, ties, nominal.lake());
  }

  private Model tied(
      List<ScenarioStock.Drawn> alone, @Nullable Lake ties, @Nullable LakeModel nominal) {
    Map<String, StockModel> models = new LinkedHashMap<>();
    alone.forEach(stock -> models.put(stocks.get(models.size()).name(), stock.model()));
    LakeModel whole =
        ties == null
            ? LakeModel.of(alone.get(0).model())
            : SetUpMistakes.locating(document, "", () -> ties.link(models, (LinkedStocks) nominal));
    forEachStock(
        stock -> {
          SetUpMistakes.checking(
              stocks.get(stock).document(), "stock", whole.stocks().get(stock)::requireLivingStart);
          return stock;
        });
    return new Model(whole, alone);
  }

  /** A procedure at its nominal values. */
  public LakeProcedure procedure(String name) {
    return together(name, stock -> stocks.get(stock).procedure(name));
  }

  /** Whether every replicate has that. */
  public boolean isFixed(String procedure) {
    return stocks.stream().allMatch(stock -> stock.template(procedure).isFixed());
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
            ? LakeModel.streamsOf(manager, random(replicate))
            : random(replicate);
    return stocks.get(stock).template(procedure).draw(replicate, random);
  }

  /** Whether the fish of one stock may meet the gear, the lamprey or the assessment of others. */
  boolean sharesFish() {
    return lake != null
        && (Stream.of("mixing", "lamprey").anyMatch(key -> !document.valueAt(key).isNull())
            || terms.values().stream().anyMatch(own -> !own.nominal().pools().isEmpty()));
  }

  /** Whether a procedure assesses a stock's unit together with others. */
  boolean isPooled(String procedure, int stock) {
    String name = stocks.get(stock).name();
    return lake != null
        && !Objects.requireNonNull(terms.get(procedure)).nominal().managerOf(name).equals(name);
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
          whole
              .with(LakeDocument.STOCKS + "." + stock.name(), own.valueAt("stock"))
              .with("procedures." + stock.name(), own.valueAt("procedures"))
              .with("metrics." + stock.name(), own.valueAt("metrics"));
    }
    return whole.withAll(lake.resolved().entries());
  }
}
