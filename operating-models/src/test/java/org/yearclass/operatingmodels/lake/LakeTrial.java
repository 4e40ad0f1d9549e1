package org.yearclass.operatingmodels.lake;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.core.ByYear;
import org.yearclass.core.Limits;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.loop.Demands;
import org.yearclass.core.loop.TrueYear;
import org.yearclass.core.loop.World;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.operatingmodels.stock.Stock;
import org.yearclass.operatingmodels.stock.StockModel;

/** One replicate of a lake of two stocks, stepped by a test in place of a procedure. */
final class LakeTrial {
  static final int NORTH = 0;
  static final int SOUTH = 1;

  /** By stock and age, the fish of the first year. */
  static final double[][] FISH = {{6000, 4000, 5000}, {2000, 1500, 3000}};

  static final double[][] WEIGHT = {{0.2, 0.6, 1}, {0.3, 0.8, 2}};
  static final double[] NATURAL = {0.3, 0.2};

  /** All fish are mature and fully selected, and a unit of effort is an F of 1. */
  private static final String STOCK =
      """
      {ages: {first: 1, last: 3}, natural_mortality: %s,
       growth: {type: fixed, weight: %s, length: [20, 30, 40]},
       maturity: {type: at_age, values: 1}, spawning: {time: 0.75, female_fraction: 1},
       recruitment: {type: mean, recruits: 3000, sigma: 0},
       fleets: {net: {selectivity: {type: at_age, values: 1}}},
       initial: {numbers: %s}}
      """;

  private static final List<String> NAMES = List.of("north", "south");
  private static final Demands NOTHING = new Demands(Set.of(), Set.of(), List.of());

  private final LinkedStocks lake;
  private final List<World> worlds;
  private int year = 1;

  /** Each change is `path: value`, below a stock's name or a key of the lake. */
  LakeTrial(int years, Map<String, ByYear> bycatchLimits, String... changes) {
    Node keys = Node.map(Map.of());
    for (int stock = NORTH; stock <= SOUTH; stock++) {
      String text =
          STOCK.formatted(
              NATURAL[stock], Arrays.toString(WEIGHT[stock]), Arrays.toString(FISH[stock]));
      keys = keys.with(NAMES.get(stock), Documents.parse(text, "stock.yaml"));
    }
    for (String change : changes) {
      for (Map.Entry<String, Node> entry :
          Documents.parse(change, "change.yaml").entries().entrySet()) {
        keys = keys.with(entry.getKey(), entry.getValue());
      }
    }
    Binder binder = new Binder(Components.builtIn()).withYears(1, years);
    Map<String, StockModel> models = new LinkedHashMap<>();
    for (String name : NAMES) {
      Stock stock = binder.bind(Objects.requireNonNull(keys.get(name)), Stock.class);
      models.put(name, stock.build(1, years, stock));
      keys = keys.without(name);
    }
    lake = binder.bind(keys, Lake.class).link(models, null);
    worlds =
        lake.start(new RandomStreams(7, 1, 1), List.of(NOTHING, NOTHING), bycatchLimits, Set.of());
  }

  static LakeTrial of(int years, String... changes) {
    return new LakeTrial(years, Map.of(), changes);
  }

  /** The weight that an F kills of a stock's first fish, by Baranov's equation. */
  static double killed(int stock, double f) {
    double z = f + NATURAL[stock];
    return MathArrays.linearCombination(FISH[stock], WEIGHT[stock]) * f / z * (1 - Math.exp(-z));
  }

  /** A year under a total allowable catch in each unit. */
  List<TrueYear> take(double... totals) {
    return live((limits, unit) -> limits.setTotal(totals[unit]));
  }

  /** A year under an effort of each unit's first fleet. */
  List<TrueYear> exert(double... efforts) {
    return live(
        (limits, unit) -> {
          limits.manageByEffort();
          limits.setEffort(0, efforts[unit]);
        });
  }

  private List<TrueYear> live(ObjIntConsumer<Limits> decide) {
    for (int unit = NORTH; unit <= SOUTH; unit++) {
      Limits limits = new Limits(lake.stocks().get(unit).outline());
      limits.close();
      decide.accept(limits, unit);
      worlds.get(unit).observe(year);
      worlds.get(unit).implement(limits);
    }
    year++;
    return worlds.stream().map(World::live).toList();
  }
}
