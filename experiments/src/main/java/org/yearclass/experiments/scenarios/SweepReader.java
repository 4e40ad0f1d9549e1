package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.experiments.library.StockSource;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.Problems;
import org.yearclass.files.input.Suggestions;

/** Reads and checks the {@code sweep}, {@code sample} and {@code scenarios} of an experiment. */
public final class SweepReader {
  private static final List<String> VARIABLE_KEYS =
      List.of("seed", "years", "first_year", "replicates", "stock", "procedures", "metrics");

  private final Node document;
  private final Binder binder;
  private final Problems problems = new Problems();

  private SweepReader(Node document, Binder binder) {
    this.document = document;
    this.binder = binder;
  }

  /**
   * Reads a sweep.
   *
   * @param asWritten the {@code sweep} section before stocks and tables were put in place of their
   *     names; it labels the scenarios
   */
  public static Sweep read(Node document, Node asWritten, Binder binder) {
    return new SweepReader(document, binder).read(asWritten);
  }

  private Sweep read(Node asWritten) {
    List<Dimension> dimensions = new ArrayList<>();
    Map<String, Range> sampled = new LinkedHashMap<>();
    Map<String, Node> swept = section("sweep", "dotted paths to lists or ranges");
    swept.forEach(
        (path, values) -> {
          checkPath("sweep", path, values);
          if (values.isList() && !values.items().isEmpty()) {
            dimensions.add(
                Dimension.ofList(
                    path, values.items(), asWritten.entries().getOrDefault(path, values).items()));
          } else if (isNested(values)) {
            refuse(values, "sweep." + path, joinWithDots(path, values));
          } else if (values.isMap()) {
            Range range =
                problems.attempt(() -> binder.under("sweep." + path).bind(values, Range.class));
            if (range != null && range.isSampled()) {
              sampled.put(path, range);
            } else if (range != null) {
              dimensions.add(Dimension.ofRange(path, range, values));
            }
          } else {
            refuse(
                values,
                "sweep." + path,
                "expected a list of values, or a range such as {from: 0.1, to: 0.5, step: 0.1}");
          }
        });
    Sample sample = readSample(sampled, dimensions);
    Descriptions.check(document, problems);
    Map<String, Map<String, Node>> named = readNamed(swept.keySet());
    if (!named.isEmpty()) {
      dimensions.add(0, Dimension.ofNamed(named, !dimensions.isEmpty()));
    }
    problems.throwIfAny();
    return new Sweep(document, List.copyOf(named.keySet()), dimensions, sample);
  }

  private @Nullable Sample readSample(Map<String, Range> sampled, List<Dimension> dimensions) {
    boolean rangesRead = problems.count() == 0;
    Node node = document.get("sample");
    if (node == null || node.isNull()) {
      for (String path : sampled.keySet()) {
        problems.add(
            document.problemAt(
                "sweep." + path,
                "expected a step or a count, or else a top-level `sample: {method: latin_hypercube, size: 100}`"));
      }
      return null;
    }
    Sample sample = problems.attempt(() -> binder.under("sample").bind(node, Sample.class));
    if ((sampled.isEmpty() && rangesRead) || sampled.size() > 1000) {
      refuse(
          node,
          "sample",
          "expected 1 to 1000 ranges without a step or count in `sweep`, found " + sampled.size());
    } else if (sample != null && !sampled.isEmpty()) {
      Node seed = document.get("seed");
      // Any mistake in the seed is reported with the rest of the top level.
      double number = seed == null ? Double.NaN : seed.numberOrQuoted();
      dimensions.add(
          Dimension.ofSample(
              sample,
              sampled,
              Objects.requireNonNull(document.get("sweep")),
              Double.isNaN(number) ? 1 : (long) number));
    }
    return sample;
  }

  private Map<String, Map<String, Node>> readNamed(Set<String> sweptPaths) {
    Map<String, Map<String, Node>> named = new LinkedHashMap<>();
    for (Map.Entry<String, Node> each : section("scenarios", "names to changes").entrySet()) {
      String key = "scenarios." + each.getKey();
      Node changes = Descriptions.without(each.getValue());
      if (each.getKey().isBlank()) {
        refuse(changes, "scenarios", "a name cannot be blank");
      }
      if (!changes.isMap() && !changes.isNull()) {
        refuse(changes, key, "expected a map from dotted paths to values, or {} for no change");
      }
      named.put(each.getKey(), changes.entries());
      changes.entries().forEach((path, value) -> checkChange(key, path, value, sweptPaths));
    }
    return named;
  }

  private void checkChange(String scenario, String path, Node value, Set<String> sweptPaths) {
    checkPath(scenario, path, value);
    String key = scenario + "." + path;
    if (namesStock(path) && isPartOfStock(value)) {
      refuse(value, key, "this would replace the whole stock; " + joinWithDots(path, value));
    }
    if (sweptPaths.contains(path)) {
      refuse(value, key, "is also in `sweep`, which would replace this value; keep one of them");
    }
  }

  private void refuse(Node value, String key, String cause) {
    problems.add(value.problem(key, cause));
  }

  /** Whether a path is that of a whole stock. */
  static boolean namesStock(String path) {
    return path.matches("stock|stocks\\.[^.]+");
  }

  /** A range holds single values only. */
  private static boolean isNested(Node values) {
    return values.entries().values().stream().anyMatch(value -> value.isMap() || value.isList());
  }

  private static boolean isPartOfStock(Node stock) {
    return !stock.entries().isEmpty()
        && stock.get(StockSource.BASE) == null
        && stock.get("ages") == null
        && stock.at("fit.data") == null
        && stock.get("library") == null;
  }

  private static String joinWithDots(String path, Node nested) {
    StringBuilder joined = new StringBuilder(path);
    for (Node node = nested; !node.entries().isEmpty() && node.get("from") == null; ) {
      Map.Entry<String, Node> first = node.entries().entrySet().iterator().next();
      joined.append('.').append(first.getKey());
      node = first.getValue();
    }
    return "write each path on one line with dots, such as " + joined;
  }

  private Map<String, Node> section(String key, String expected) {
    Node node = document.valueAt(key);
    if (!node.isNull() && !node.isMap()) {
      refuse(node, key, "expected a map from " + expected);
    }
    return node.entries();
  }

  /** Names that the user chose are checked here; the binder knows every other key. */
  private void checkPath(String section, String path, Node value) {
    String place = section + "." + path;
    String top = path.split("\\.", -1)[0];
    List<String> variable =
        !LakeDocument.isLake(document)
            ? VARIABLE_KEYS
            : Stream.concat(
                    VARIABLE_KEYS.stream()
                        .map(key -> key.equals("stock") ? LakeDocument.STOCKS : key),
                    LakeDocument.KEYS.stream())
                .toList();
    if (top.equals("stock") && !variable.contains(top)) {
      refuse(
          value,
          place,
          "a lake has several stocks: write stocks.NAME for one, or stocks.* for all");
    } else if (!variable.contains(top)) {
      refuse(value, place, "cannot vary " + top + Suggestions.hint(top, variable));
    } else if (path.endsWith(".") || path.contains("..")) {
      refuse(value, place, "expected keys joined by single dots");
    } else if (path.matches("(stock|stocks\\.[^.]+)\\." + StockSource.BASE + "(\\..*)?")) {
      refuse(
          value,
          place,
          "a base is merged before any value is varied: vary `stock` itself, with values such as {base: library:NAME, natural_mortality: 0.3}");
    } else if (path.equals(LakeDocument.STOCKS)) {
      refuse(
          value,
          place,
          "every scenario has the same stocks: expected a path within one, such as stocks.NAME");
    } else if (path.startsWith("procedures.")
        && path.endsWith("." + Descriptions.KEY)
        && document
                .valueAt("procedures")
                .get(StringUtils.substringBeforeLast(path, ".").substring(top.length() + 1))
            != null) {
      refuse(
          value, place, "a procedure has one description; give the scenario its own `description`");
    } else if (path.equals("procedures")) {
      refuse(
          value,
          place,
          "every scenario has the same procedures: expected a path within one, such as procedures.NAME.rule");
    }
    checkName("procedures", place, path, value);
    if (!(path + ".").startsWith(LakeDocument.EVERY + ".")) {
      checkName(LakeDocument.STOCKS, place, path, value);
    }
    if (document.at("sweep.stock") == null && document.get("scenarios") == null) {
      checkName("stock.fleets", place, path, value);
    }
  }

  private void checkName(String parent, String place, String path, Node value) {
    Node known = document.at(parent);
    if (known == null || !known.isMap() || !path.startsWith(parent + ".")) {
      return;
    }
    String rest = path.substring(parent.length() + 1) + ".";
    List<String> names = List.copyOf(known.entries().keySet());
    if (names.stream().noneMatch(name -> rest.startsWith(name + "."))) {
      String name = rest.substring(0, rest.indexOf('.'));
      refuse(value, place, parent + " has no " + name + Suggestions.hint(name, names));
    }
  }
}
