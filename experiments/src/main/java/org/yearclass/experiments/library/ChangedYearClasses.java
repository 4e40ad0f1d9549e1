package org.yearclass.experiments.library;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.yearclass.conditioning.stock.FittedValues;
import org.yearclass.files.documents.Node;

/**
 * Marks a stock's residuals and random regimes as a change of its future, where they must not move
 * its yardsticks.
 */
public final class ChangedYearClasses {
  private static final String KEY = "year_classes";
  private static final String AS_CHANGE = KEY + ".as_change";
  private static final String BEFORE = KEY + ".before";
  private static final String CHAIN = "random_regimes";
  private static final String RESIDUALS = "residuals";

  private ChangedYearClasses() {}

  /** A fit's curve holds all of its past, so any beside it are a change. */
  static Node besideAFit(Node stock) {
    return isFitted(stock) && !drawn(stock).isEmpty() ? asChange(stock) : stock;
  }

  /**
   * So is whatever a scenario adds, alters or removes. Gives the scenario's whole stock.
   *
   * @param own the file's stock before the scenario changed any value in it
   */
  public static Node inScenario(Node written, Node own, StockSource stocks) {
    Node stock = stocks.whole(written);
    boolean isAltered = !own.isNull() && !written.valueAt(KEY).equals(own.valueAt(KEY));
    if (own.isNull() || (!isAltered && drawn(stock).isEmpty())) {
      return stock;
    }
    Node base = besideAFit(stocks.expand(own));
    boolean wasChange = base.valueAt(AS_CHANGE).equals(Node.of(true));
    if (drawn(base).isEmpty() && !wasChange) {
      return drawn(stock).isEmpty() ? stock : asChange(stock);
    }
    if (!isAltered || (!wasChange && drawn(base).equals(drawn(stock)))) {
      return stock;
    }
    Node changed = asChange(stock);
    Node before = wasChange ? base.valueAt(BEFORE) : Node.map(drawn(base)).from(base.valueAt(KEY));
    return changed.valueAt(AS_CHANGE).equals(Node.of(true))
            && changed.valueAt(BEFORE).isNull()
            && !before.isNull()
        ? changed.with(BEFORE, before)
        : changed;
  }

  private static boolean isFitted(Node stock) {
    return stock.at(FittedValues.KEY + ".recruitment.type") != null;
  }

  private static Node asChange(Node stock) {
    return stock.valueAt(AS_CHANGE).isNull()
        ? stock.with(AS_CHANGE, Node.of(true).from(stock.valueAt(KEY)))
        : stock;
  }

  /** The keys of what it draws. A chain that only the scenarios make whole is not the stock's. */
  private static Map<String, Node> drawn(Node stock) {
    Node classes = stock.valueAt(KEY);
    Node residuals = classes.valueAt(RESIDUALS);
    Map<String, Node> keys = new LinkedHashMap<>();
    if (!residuals.isNull() && !residuals.equals(Node.list(List.of()))) {
      keys.put(RESIDUALS, residuals);
      if (!classes.valueAt("block_years").isNull()) {
        keys.put("block_years", classes.valueAt("block_years"));
      }
    }
    if (Stream.of("multiplier", "normal_years", "shifted_years")
        .noneMatch(key -> classes.valueAt(CHAIN + "." + key).isNull())) {
      keys.put(CHAIN, classes.valueAt(CHAIN));
    }
    return keys;
  }
}
