package org.yearclass.experiments.scenarios;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.core.loop.ClosedLoop;
import org.yearclass.core.loop.LakeModel;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.Procedure;
import org.yearclass.files.binding.Template;
import org.yearclass.files.distributions.Uncertainty;
import org.yearclass.files.documents.Node;
import org.yearclass.metrics.Span;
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
 */
public record ScenarioStock(
    String name,
    Node document,
    Template<Experiment> settings,
    Template<Stock> stock,
    Beliefs beliefs,
    Map<String, Template<Procedure>> procedures,
    boolean hasOwnStreams) {

  private static final int MOST_REDRAWS = 100;

  /** Takes each redraw to a seed that no user would choose. */
  private static final long REDRAW_STRIDE = 0x2545f4914f6cdd1dL;

  /** Its seed, years, replicates and metric settings. */
  public Experiment top() {
    return settings.nominal();
  }

  /** A procedure as it was read, with its distributions. */
  public Template<Procedure> template(String named) {
    return Objects.requireNonNull(procedures.get(named));
  }

  /** A procedure at its nominal values. */
  public Procedure procedure(String named) {
    return template(named).nominal();
  }

  /** The same with its rows of draws tied to those of the stocks whose tables are as long. */
  ScenarioStock takingRowsWith(List<ScenarioStock> lake) {
    List<Template<Stock>> all =
        lake.stream()
            .sorted(Comparator.comparing(ScenarioStock::name))
            .map(ScenarioStock::stock)
            .toList();
    Template<Stock> tied = stock.takingRowsWith(all, top().seed());
    return new ScenarioStock(name, document, settings, tied, beliefs, procedures, hasOwnStreams);
  }

  /** Its own random numbers in a replicate, numbered from 1. */
  RandomStreams random(int replicate) {
    return random(top().seed(), replicate);
  }

  private RandomStreams random(long seed, int replicate) {
    RandomStreams ofLake = new RandomStreams(seed, replicate, top().firstYear());
    return hasOwnStreams ? LakeModel.streamsOf(name, ofLake) : ofLake;
  }

  /** The operating model of the nominal stock. */
  public StockModel model() {
    return model(UnaryOperator.identity());
  }

  /** The same after a change both to that stock and to the one that procedures believe in. */
  StockModel model(UnaryOperator<Record> change) {
    Stock truth = (Stock) change.apply(stock.nominal());
    Stock believed = beliefs.areTrue() ? truth : (Stock) change.apply(beliefs.stock().nominal());
    return SetUpMistakes.locating(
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
   * Draws the stock of a replicate, numbered from 1. A fit's uncertainty is only roughly lognormal,
   * so a draw from it that cannot replace itself, where the fit can, is drawn again.
   */
  Drawn draw(int replicate, StockModel nominal) {
    if (stock.isFixed()) {
      return new Drawn(nominal, Map::of, false);
    }
    boolean mustBeViable =
        stock.resolved().get(Uncertainty.KEY) != null && nominal.canReplaceItself();
    for (int attempt = 0; ; attempt++) {
      Template.Drawn<Stock> drawn =
          stock.draw(replicate, random(top().seed() + attempt * REDRAW_STRIDE, replicate));
      StockModel model =
          SetUpMistakes.locating(document, "stock", () -> nominal.drawnAs(drawn.value()));
      if (!mustBeViable || attempt == MOST_REDRAWS || model.canReplaceItself()) {
        return new Drawn(model, drawn.values(), attempt > 0);
      }
    }
  }

  /** What the MSY of the nominal stock rests on. */
  public MsyBasis msyBasis(OperatingModel nominal) {
    return CheckedStock.basis(stock, nominal);
  }

  /** The periods of the metrics, checked against a model's years. */
  List<Span> periods(OperatingModel model) {
    return SetUpMistakes.locating(
        document, "metrics", () -> top().metrics().spans(model.outline()));
  }

  /** Sets up a replicate of a procedure, to see whether it suits this stock alone. */
  public ClosedLoop.Replicate start(String named, Procedure procedure, OperatingModel model) {
    return SetUpMistakes.locating(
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
