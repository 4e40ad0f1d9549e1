package org.yearclass.experiments.scenarios;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.RecordType;
import org.yearclass.files.binding.Template;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.Problems;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.operatingmodels.lake.Lake;

/**
 * An experiment with {@code stocks}, taken apart into an experiment of one stock for each, and the
 * keys that tie them. Values keep their files and lines, so a lake's stocks are read and checked by
 * the code that reads a single one.
 */
public final class LakeDocument {
  public static final String STOCKS = "stocks";

  /** What stands for every stock in a swept path. */
  public static final String EVERY = STOCKS + ".*";

  static final List<String> KEYS = RecordType.of(Lake.class).names();

  private static final int MOST_STOCKS = 100;
  private static final List<String> OF_PROCEDURE = RecordType.of(LakeTerms.class).names();
  private static final String METRICS_BY_STOCK = "metrics." + LakeTerms.BY_STOCK;

  /**
   * One stock as an experiment of its own.
   *
   * @param pooledIn the procedures that assess it together with others
   */
  record Member(String name, Node document, Set<String> pooledIn, boolean hasNeighbours) {
    static Member alone(Node document) {
      return new Member("", document, Set.of(), false);
    }
  }

  private final Node document;
  private final List<String> names;
  private final Map<String, Template<LakeTerms>> terms = new LinkedHashMap<>();

  /** Checks what names the stocks. */
  LakeDocument(Node document, Binder binder) {
    this.document = document;
    Node stocks = Objects.requireNonNull(document.get(STOCKS));
    names = List.copyOf(stocks.entries().keySet());
    Problems problems = new Problems();
    if (document.get("stock") != null) {
      problems.add(stocks.problem(STOCKS, "expected either `stock` or `stocks`, found both"));
    }
    if (names.isEmpty() || names.size() > MOST_STOCKS) {
      problems.add(
          stocks.problem(
              STOCKS,
              "expected 1 to "
                  + MOST_STOCKS
                  + " stocks by name, such as `north: library:wfh-01-whitefish`"));
    }
    for (String name : names) {
      if (!name.matches("[A-Za-z][\\w-]*") || name.equals(MetricColumns.LAKE)) {
        problems.add(
            stocks.problem(
                STOCKS + "." + name,
                "expected a name of letters, digits, _ and -, with a letter first, other than `lake`, which stands for them all in the results"));
      }
    }
    problems.throwIfAny();
    for (String name : section("procedures").entries().keySet()) {
      problems.attempt(() -> terms.put(name, termsOf(name, binder)));
    }
    problems.attempt(() -> checkMetrics(binder));
    problems.throwIfAny();
  }

  private Template<LakeTerms> termsOf(String procedure, Binder binder) {
    String path = "procedures." + procedure;
    Node written = Objects.requireNonNull(section("procedures").get(procedure));
    Template<LakeTerms> own =
        binder.under(path).fixed(written.keeping(OF_PROCEDURE::contains), LakeTerms.class);
    SetUpMistakes.checking(document, path, () -> own.nominal().check(names));
    return own;
  }

  private LakeMetrics checkMetrics(Binder binder) {
    Node written = section("metrics").keeping(LakeTerms.BY_STOCK::equals);
    LakeMetrics metrics = binder.under("metrics").bind(written, LakeMetrics.class);
    for (String name : metrics.byStock().keySet()) {
      SetUpMistakes.checking(
          document, METRICS_BY_STOCK, () -> LakeTerms.requireAmong(name, name, names));
    }
    for (String key : ComparableScenarios.LEVELS) {
      if (names.size() > 1 && !section("metrics." + key).isNull()) {
        throw document.refusalAt(
            "metrics." + key,
            "one weight cannot serve every stock; give each its own, as in `by_stock: {%s: {%s: ...}}`"
                .formatted(names.get(0), key));
      }
    }
    return metrics;
  }

  public static boolean isLake(Node document) {
    return document.get(STOCKS) != null;
  }

  /** Refuses the keys of a lake in an experiment of one stock. */
  static void refuseIn(Node document) {
    Stream<String> ofProcedures =
        document.valueAt("procedures").entries().keySet().stream()
            .flatMap(name -> OF_PROCEDURE.stream().map(key -> "procedures." + name + "." + key));
    for (String path :
        Stream.of(KEYS.stream(), Stream.of(METRICS_BY_STOCK), ofProcedures)
            .flatMap(paths -> paths)
            .toList()) {
      if (document.at(path) != null) {
        throw document.refusalAt(
            path,
            "this key is for a lake, which has `stocks` in place of `stock`"
                + (path.equals("lamprey") ? "; one stock's lamprey go within `stock`" : ""));
      }
    }
  }

  private Node section(String path) {
    return document.valueAt(path);
  }

  /** A map without some keys, and with those of another in place of its own. */
  private static Node replaced(Node map, List<String> dropped, Node own) {
    if (!map.isMap() && !own.isMap()) {
      return map;
    }
    Map<String, Node> entries = new LinkedHashMap<>(map.entries());
    entries.keySet().removeAll(dropped);
    entries.putAll(own.entries());
    return Node.map(entries).from(own.isMap() ? own : map);
  }

  List<String> names() {
    return names;
  }

  /** By procedure, its keys that only a lake has. */
  Map<String, Template<LakeTerms>> terms() {
    return terms;
  }

  /** The keys of the {@link Lake}. */
  Node ties() {
    return document.keeping(KEYS::contains);
  }

  Member member(String stock) {
    Map<String, Node> procedures = new LinkedHashMap<>();
    Set<String> pooledIn = new HashSet<>();
    terms.forEach(
        (name, own) -> {
          String manager = own.nominal().managerOf(stock);
          pooledIn.addAll(manager.equals(stock) ? List.of() : List.of(name));
          Node written = Objects.requireNonNull(section("procedures").get(name));
          procedures.put(
              name,
              replaced(
                  written, OF_PROCEDURE, own.nominal().byStock().getOrDefault(manager, Node.NULL)));
        });
    Node alone =
        replaced(document, Stream.concat(KEYS.stream(), Stream.of(STOCKS)).toList(), Node.NULL)
            .with("stock", section(STOCKS + "." + stock));
    if (!procedures.isEmpty()) {
      alone = alone.with("procedures", Node.map(procedures).from(section("procedures")));
    }
    if (section("metrics").isMap()) {
      Node own = section(METRICS_BY_STOCK + "." + stock);
      alone = alone.with("metrics", replaced(section("metrics"), List.of(LakeTerms.BY_STOCK), own));
    }
    return new Member(stock, alone, pooledIn, names.size() > 1);
  }

  /**
   * Paths of a lake's experiment as one stock's own would have them, without those of the other
   * stocks.
   */
  public static List<String> asSeenBy(String stock, List<String> paths) {
    if (stock.isEmpty()) {
      return paths;
    }
    return paths.stream()
        .map(
            path ->
                path.replaceFirst("^" + STOCKS + "(\\.(\\*|" + stock + ")(?=\\.|$)|$)", "stock")
                    .replace("." + LakeTerms.BY_STOCK + "." + stock + ".", "."))
        .filter(
            path ->
                !path.startsWith(STOCKS + ".") && !path.contains("." + LakeTerms.BY_STOCK + "."))
        .toList();
  }

  /** A path, or one for each stock if it stands for them all. */
  public static List<String> spelledOut(String path, Node document) {
    if (!(path + ".").startsWith(EVERY + ".")) {
      return List.of(path);
    }
    return document.valueAt(STOCKS).entries().keySet().stream()
        .map(name -> STOCKS + "." + name + path.substring(EVERY.length()))
        .toList();
  }
}
