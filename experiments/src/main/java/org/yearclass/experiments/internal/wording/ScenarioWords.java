package org.yearclass.experiments.internal.wording;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.experiments.scenarios.Dimension;
import org.yearclass.experiments.scenarios.LakeDocument;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.files.documents.Node;

/** What a scenario changes, in clauses. */
final class ScenarioWords {
  private static final int MOST_CLAUSES = 10;

  private final Sweep sweep;
  private final Node base;
  private final Map<String, String> stockNames;
  private final Clauses clauses;

  ScenarioWords(Node experiment, Sweep sweep, Namer namer, Map<String, String> stockNames) {
    this.stockNames = stockNames;
    this.sweep = sweep;
    base = experiment;
    clauses = new Clauses(namer, null);
  }

  /** Those of a scenario's changes whose paths are wanted, in the order written. */
  List<String> of(int scenario, Predicate<String> wanted) {
    List<String> all = sweep.pathsOf(scenario);
    Node document = sweep.document(scenario);
    Set<String> said = new LinkedHashSet<>();
    for (String path : all.stream().filter(wanted).toList()) {
      boolean isSwept = sweep.columns().stream().anyMatch(column -> column.name().equals(path));
      Optional<String> stock = stockAt(path, scenario);
      if (stock.isPresent()) {
        said.add(
            (path.equals(LakeDocument.EVERY)
                    ? "every stock"
                    : clauses.subject(Key.top(document).at(path)))
                + " is "
                + Prose.quoted(stock.get()));
        continue;
      }
      // A value that was laid over a section is said with that section.
      if (!isSwept
          && all.stream()
              .filter(wanted)
              .anyMatch(
                  other -> path.startsWith(other + ".") && stockAt(other, scenario).isEmpty())) {
        continue;
      }
      Map<String, List<String>> byStock = new LinkedHashMap<>();
      for (String each : LakeDocument.spelledOut(path, document)) {
        byStock.put(each, of(Key.top(document).at(each), before(each, all, isSwept)));
      }
      said.addAll(
          byStock.size() > 1
              ? ofEveryStock(path, document, byStock)
              : byStock.values().iterator().next());
    }
    return said.size() <= MOST_CLAUSES
        ? List.copyOf(said)
        : Stream.concat(
                said.stream().limit(MOST_CLAUSES - 2),
                Stream.of("there are " + (said.size() - MOST_CLAUSES + 2) + " more changes"))
            .toList();
  }

  /** The name of the whole stock that a scenario puts at a path, if it has one. */
  private Optional<String> stockAt(String path, int scenario) {
    String place = "scenarios." + sweep.nameOf(scenario) + "." + path;
    List<Dimension> dimensions = sweep.dimensions();
    for (int i = sweep.names().isEmpty() ? 0 : 1; i < dimensions.size(); i++) {
      place =
          dimensions.get(i).paths().contains(path)
              ? "sweep." + path + "." + sweep.positions(scenario)[i]
              : place;
    }
    return Optional.ofNullable(stockNames.get(place));
  }

  /** What all a lake's stocks share is said once. */
  private List<String> ofEveryStock(String path, Node document, Map<String, List<String>> byStock) {
    Set<List<String>> alone = new LinkedHashSet<>();
    for (String each : byStock.keySet()) {
      String stock = each.split("\\.", -1)[1];
      Node single = Node.map(Map.of("stock", document.valueAt(LakeDocument.STOCKS + "." + stock)));
      alone.add(
          of(Key.top(single).at("stock" + path.substring(LakeDocument.EVERY.length())), null));
    }
    return alone.size() == 1
        ? alone.iterator().next().stream().map(clause -> "for every stock, " + clause).toList()
        : byStock.values().stream().flatMap(List::stream).toList();
  }

  private List<String> of(Key key, @Nullable Key old) {
    // A multiplier means little without the year that stands beside it.
    return clauses
        .whole(Objects.requireNonNull(key.parent()), new HashSet<>(Set.of(key.name())))
        .map(List::of)
        .orElseGet(() -> clauses.of(key, old));
  }

  /** What the file's own stock or procedure has at a path, where that is known and bears on it. */
  private @Nullable Key before(String path, List<String> changed, boolean isSwept) {
    Key old = Key.top(base).at(path);
    boolean isInOther =
        changed.stream()
            .flatMap(other -> LakeDocument.spelledOut(other, base).stream())
            .filter(other -> !other.equals(path))
            .anyMatch(other -> path.startsWith(other.replaceFirst("\\.type$", "") + "."));
    return isInOther || old.node().isNull() || (isSwept && !old.isStock()) ? null : old;
  }
}
