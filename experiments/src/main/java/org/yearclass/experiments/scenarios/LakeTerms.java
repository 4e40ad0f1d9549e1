package org.yearclass.experiments.scenarios;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.yearclass.core.ByYear;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Parameter;
import org.yearclass.core.loop.UnitPool;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.Suggestions;

/** The keys of a procedure that only a lake has. */
public record LakeTerms(
    @Parameter(
            doc =
                "In a lake: by stock or by pool, keys of a procedure that replace this one's there, each whole.",
            defaultValue = "{}")
        Map<String, Node> byStock,
    @Parameter(
            doc =
                "In a lake: by name, units that are assessed as one stock, each with its share of their joint limit. The shares sum to 1.",
            min = 0,
            max = 1,
            defaultValue = "{}")
        Map<String, Map<String, Double>> pools,
    @Parameter(
            doc =
                "In a lake: by the name of a `bycatch`, the weight that it may kill in a year, landed or released, before its targets' fleets are stopped.",
            min = 0,
            defaultValue = "{}")
        Map<String, ByYear> bycatchLimits) {

  public static final String BY_STOCK = "by_stock";
  static final String POOLS = "pools";

  /** Lets three thirds be written as 0.333. */
  private static final double TOLERANCE = 0.0015;

  public LakeTerms {
    Set<String> pooled = new HashSet<>();
    pools.forEach(
        (name, key) -> {
          double sum = sum(key);
          if (key.size() < 2 || Math.abs(sum - 1) > TOLERANCE) {
            throw new InvalidParameterException(
                POOLS + "." + name,
                "expected at least two stocks with shares that sum to 1, found "
                    + key.size()
                    + " that sum to "
                    + (float) sum);
          }
          for (String stock : key.keySet()) {
            if (!pooled.add(stock)) {
              throw new InvalidParameterException(
                  POOLS + "." + name + "." + stock, "it is in another pool already");
            } else if (byStock.containsKey(stock)) {
              throw new InvalidParameterException(
                  BY_STOCK + "." + stock,
                  "it is managed with the pool " + name + "; give these keys under that name");
            }
          }
        });
  }

  private static double sum(Map<String, Double> key) {
    return key.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /** The name that a stock is managed under: its pool's, or its own. */
  public String managerOf(String stock) {
    return pools.entrySet().stream()
        .filter(pool -> pool.getValue().containsKey(stock))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(stock);
  }

  /** Checks the names against the lake's stocks. */
  void check(List<String> stocks) {
    pools.forEach(
        (name, key) -> {
          if (stocks.contains(name)) {
            throw new InvalidParameterException(
                POOLS + "." + name, "a stock has this name; choose another for the pool");
          }
          key.keySet()
              .forEach(stock -> requireAmong(POOLS + "." + name + "." + stock, stock, stocks));
        });
    List<String> known = Stream.concat(stocks.stream(), pools.keySet().stream()).toList();
    byStock.forEach(
        (name, keys) -> {
          requireAmong(BY_STOCK + "." + name, name, known);
          if (!keys.isMap() && !keys.isNull()) {
            throw new InvalidParameterException(
                BY_STOCK + "." + name, "expected keys of a procedure, such as `rule`");
          }
        });
  }

  static void requireAmong(String key, String name, List<String> stocks) {
    if (!stocks.contains(name)) {
      throw new InvalidParameterException(
          key, "there is no such stock" + Suggestions.hint(name, stocks));
    }
  }

  /** The pools, by the positions of their stocks. */
  List<UnitPool> unitPools(List<String> stocks) {
    return pools.entrySet().stream()
        .map(
            pool ->
                new UnitPool(
                    pool.getKey(),
                    pool.getValue().keySet().stream().map(stocks::indexOf).toList(),
                    pool.getValue().values().stream()
                        .map(share -> share / sum(pool.getValue()))
                        .toList()))
        .toList();
  }
}
