package org.yearclass.conditioning.stock;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.binding.RecordType;
import org.yearclass.files.binding.Template;
import org.yearclass.files.distributions.Distribution;
import org.yearclass.files.distributions.Uncertainty;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.NodePaths;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Origin;
import org.yearclass.files.input.Suggestions;
import org.yearclass.operatingmodels.Recruitment;

/**
 * A stock's table of joint draws: a row for each replicate, and a column for each path within the
 * stock.
 */
public final class StockDraws {
  /** The key of the table in a stock. */
  public static final String KEY = "draws";

  static final String PATH = StockBinding.PATH + "." + KEY;
  private static final String LAST_YEAR_CLASS = "initial.last_year_class";
  private static final String CURVE = "recruitment";
  private static final String CURVE_TYPE = CURVE + ".type";

  /** Keys that mean something else in each curve. */
  private static final Set<String> OF_ONE_CURVE = Set.of("alpha", "beta", "recruits");

  private final DrawsTable table;
  private final Map<String, List<Node>> columns;
  private final Components components;

  /** Takes a stock that has such a table. */
  StockDraws(Node stock, Binder binder) {
    table = new DrawsTable(stock, binder);
    columns = table.columns();
    components = binder.components();
  }

  /** A stock with a median of its table for each value that only the table gives. */
  public static Node withMedians(Node stock, Binder binder) {
    return new StockDraws(stock, binder).nominal(stock.without(KEY));
  }

  /** The paths within a stock that its table gives. */
  public static Set<String> columnsOf(Node stock, Binder binder) {
    return new StockDraws(stock, binder).columns.keySet();
  }

  /**
   * Refuses changes that a table would replace in every replicate. Paths and columns both start
   * from the root of the document.
   */
  public static void refuseReplaced(
      List<String> changed, Collection<String> columns, Node document) {
    for (String path : changed) {
      for (String column : columns) {
        if (NodePaths.overlap(path, column) || AlternativeKeys.replacedBy(column).contains(path)) {
          throw new InputException(
              document.problemAt(
                  path,
                  "every replicate would replace this by the column %s of %s; give this stock its own table, or `%s: null`"
                      .formatted(column, PATH, PATH)));
        }
      }
    }
  }

  DrawsTable table() {
    return table;
  }

  /** Refuses columns that the stock draws in another way too. */
  void checkAgainst(Node stock) {
    for (String path : columns.keySet()) {
      Node own = stock.at(path);
      if (own != null && own.get(Distribution.KEY) != null) {
        throw new InputException(
            table.problem(path + " has both a column here and a distribution; keep one"));
      }
      if (Uncertainty.drawnIn(stock).anyMatch(drawn -> NodePaths.overlap(drawn, path))) {
        throw new InputException(
            table.problem(
                path
                    + " is also among the stock's `uncertainty`, which would count its error twice; set `uncertainty: null`"));
      }
    }
  }

  /**
   * The stock with a median for each value that only the table gives, from the rows of its own
   * curve or else of the commonest.
   */
  Node nominal(Node stock) {
    List<Node> curves =
        columns.getOrDefault(CURVE_TYPE, Collections.nCopies(table.rows(), Node.NULL));
    Node ownCurve = columns.containsKey(CURVE_TYPE) ? stock.at(CURVE_TYPE) : null;
    Node curve = ownCurve != null ? ownCurve : commonest(curves);
    Map<String, Node> lacking = new LinkedHashMap<>();
    columns.forEach(
        (path, cells) -> {
          if (stock.at(path) == null
              && AlternativeKeys.replacedBy(path).stream()
                  .allMatch(rival -> stock.at(rival) == null)) {
            List<Node> given =
                IntStream.range(0, cells.size())
                    .filter(
                        row ->
                            !cells.get(row).isNull()
                                && (!path.startsWith(CURVE + ".") || curves.get(row).equals(curve)))
                    .mapToObj(cells::get)
                    .toList();
            if (!given.isEmpty()) {
              lacking.put(path, central(given).from(table.line(0)));
            }
          }
        });
    return with(stock, lacking);
  }

  private static Node commonest(List<Node> cells) {
    return Collections.max(
            cells.stream()
                .collect(
                    Collectors.groupingBy(cell -> cell, LinkedHashMap::new, Collectors.counting()))
                .entrySet(),
            Map.Entry.comparingByValue())
        .getKey();
  }

  /** The lower median, which is one of the values, and so is whole where they are. */
  private static Node central(List<Node> cells) {
    return cells.stream().allMatch(Node::isNumber)
        ? cells.stream()
            .sorted(Comparator.comparingDouble(Node::number))
            .toList()
            .get((cells.size() - 1) / 2)
        : commonest(cells);
  }

  /**
   * Sets values by path. Columns that end in 0, 1, 2 and so on make a list where the stock has
   * none.
   */
  private Node with(Node stock, Map<String, Node> values) {
    Node changed = stock;
    Map<String, SortedMap<Integer, Node>> lists = new LinkedHashMap<>();
    for (Map.Entry<String, Node> value : values.entrySet()) {
      String path = value.getKey();
      String parent = path.substring(0, Math.max(0, path.lastIndexOf('.')));
      int position = NodePaths.position(path.substring(path.lastIndexOf('.') + 1));
      Node holder = stock.at(parent);
      if (position >= 0
          && (holder == null
              || !(holder.isList() || holder.at(Integer.toString(position)) != null))) {
        lists.computeIfAbsent(parent, key -> new TreeMap<>()).put(position, value.getValue());
      } else {
        changed = changed.with(path, value.getValue());
      }
    }
    for (Map.Entry<String, SortedMap<Integer, Node>> list : lists.entrySet()) {
      SortedMap<Integer, Node> items = list.getValue();
      if (items.lastKey() != items.size() - 1) {
        throw new InputException(
            table.problem(
                "expected a column for every position of "
                    + list.getKey()
                    + ", counted from 0 for the youngest age; found "
                    + Suggestions.list(items.keySet().stream().map(String::valueOf).toList())));
      }
      changed =
          changed.with(
              list.getKey(),
              Node.list(List.copyOf(items.values())).from(items.values().iterator().next()));
    }
    // First recruits that a table gives are not drawn again from the curve.
    boolean givesRecruits =
        values.containsKey("initial.numbers.0")
            && !values.containsKey(LAST_YEAR_CLASS + ".recruits");
    return AlternativeKeys.dropped(
        givesRecruits ? changed.without(LAST_YEAR_CLASS) : changed, values.keySet());
  }

  /** The rows, each laid over the nominal stock and bound when it is asked for. */
  <T> Template.Rows<T> over(Node nominal, Function<Node, Template<T>> bind) {
    return new Template.Rows<>() {
      @Override
      public int count() {
        return table.rows();
      }

      @Override
      public String path() {
        return PATH;
      }

      @Override
      public List<String> paths() {
        return columns.keySet().stream().map(path -> StockBinding.PATH + "." + path).toList();
      }

      @Override
      public Template<T> template(int row) {
        return bound(nominal, row, bind);
      }

      @Override
      public Map<String, Double> values(int row) {
        Map<String, Double> values = new LinkedHashMap<>();
        columns.forEach(
            (path, cells) -> values.put(StockBinding.PATH + "." + path, cells.get(row).number()));
        return values;
      }
    };
  }

  private <T> Template<T> bound(Node nominal, int row, Function<Node, Template<T>> bind) {
    Origin line = table.line(row);
    Map<String, Node> given = new LinkedHashMap<>();
    List<String> blank = new ArrayList<>();
    columns.forEach(
        (path, cells) -> {
          if (cells.get(row).isNull()) {
            blank.add(path);
          } else {
            given.put(path, cells.get(row).from(line));
          }
        });
    Node stock = withCurve(nominal, given.get(CURVE_TYPE));
    for (String path : blank) {
      // Only a key that the row's curve lacks may be blank: any other would take a value that was
      // not drawn with the rest.
      if (!path.startsWith(CURVE + ".")
          || path.equals(CURVE_TYPE)
          || keysOf(stock).contains(path.substring(CURVE.length() + 1))) {
        throw new InputException(line.problem(PATH, "no value for " + path));
      }
    }
    try {
      return bind.apply(with(stock, given));
    } catch (InputException e) {
      throw new InputException(
          e.problems().stream()
              .map(
                  problem ->
                      problem.startsWith(line.problem("", ""))
                          ? problem
                          : problem + " (with row " + (row + 1) + " of " + PATH + ")")
              .toList());
    }
  }

  /** Another curve keeps the keys that mean the same in both, such as the lag and the noise. */
  private Node withCurve(Node stock, @Nullable Node type) {
    if (type == null || type.equals(stock.at(CURVE_TYPE))) {
      return stock;
    }
    Node changed = stock.with(CURVE_TYPE, type);
    List<String> known = keysOf(changed);
    for (String key : Objects.requireNonNull(changed.get(CURVE)).entries().keySet()) {
      if (!key.equals("type") && (!known.contains(key) || OF_ONE_CURVE.contains(key))) {
        changed = changed.without(CURVE + "." + key);
      }
    }
    return changed;
  }

  private List<String> keysOf(Node stock) {
    Class<?> curve = components.of(Recruitment.class).get(stock.valueAt(CURVE_TYPE).text());
    return curve == null ? List.of() : RecordType.of(curve).names();
  }
}
