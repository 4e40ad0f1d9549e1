package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.conditioning.stock.AlternativeKeys;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.NodePaths;
import org.yearclass.files.output.Column;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.output.TableWriter;

/**
 * The scenarios of an experiment, numbered from 0 and made only when asked for. Named scenarios
 * vary slowest, then the lists and ranges in the order written, then the sample.
 */
public final class Sweep {
  /** The most scenarios in one experiment. */
  public static final int MOST_SCENARIOS = 1_000_000;

  /** The keys that describe the sweep. */
  static final List<String> KEYS = List.of("sweep", "sample", "scenarios", ReferenceSet.KEY);

  private static final int RANGE_PROBES = 8;

  private final Node base;
  private final List<String> names;
  private final List<String> procedures;
  private final List<Dimension> dimensions;
  private final @Nullable Sample sample;
  private final int size;

  Sweep(Node document, List<String> names, List<Dimension> dimensions, @Nullable Sample sample) {
    this.base = leftOutOf(document);
    this.names = names;
    this.dimensions = dimensions;
    this.sample = sample;
    procedures = List.copyOf(document.valueAt("procedures").entries().keySet());
    double product = dimensions.stream().mapToDouble(Dimension::size).reduce(1, (a, b) -> a * b);
    if (product > MOST_SCENARIOS) {
      throw document.refusalAt(
          "sweep",
          "gives "
              + Numbers.format(product)
              + " scenarios, and the limit is "
              + MOST_SCENARIOS
              + "; take fewer values, or sample the ranges");
    }
    size = (int) product;
  }

  /** A document without the keys that describe its sweep, and without descriptions. */
  static Node leftOutOf(Node document) {
    return Descriptions.leftOutOf(document.keeping(key -> !KEYS.contains(key)));
  }

  /** The number of scenarios. */
  public int size() {
    return size;
  }

  /** The names of the named scenarios. */
  public List<String> names() {
    return names;
  }

  /** The name among those that a scenario has; empty if there are none. */
  public String nameOf(int scenario) {
    return names.isEmpty() ? "" : names.get(positions(scenario)[0]);
  }

  /** The names of the procedures, in the order written. */
  public List<String> procedures() {
    return procedures;
  }

  /** How the scenarios were chosen: {@code grid}, or the method of the sample. */
  public String design() {
    return sample == null ? "grid" : sample.method().name().toLowerCase(Locale.ROOT);
  }

  /** Its sample, if it has one. That is the last of its dimensions. */
  public Optional<Sample> sample() {
    return Optional.ofNullable(sample);
  }

  /** Whether each point of its sample has its own draws. */
  public boolean hasOwnDraws() {
    return sample != null && sample.draws() == Sample.Draws.OWN;
  }

  /** Whether any scenario has {@link #baselinesOf baselines}. */
  public boolean pairsScenarios() {
    return baselinesOf(size - 1).length > 0;
  }

  /**
   * The scenarios that one is compared with: for each list, range or set of names, the one that has
   * the first of those and is otherwise the same.
   */
  public int[] baselinesOf(int scenario) {
    int[] positions = positions(scenario);
    IntStream.Builder baselines = IntStream.builder();
    int stride = size;
    for (int i = 0; i < positions.length - (sample == null ? 0 : 1); i++) {
      stride /= dimensions.get(i).size();
      if (positions[i] > 0) {
        baselines.add(scenario - positions[i] * stride);
      }
    }
    return baselines.build().toArray();
  }

  /** The columns of the summary that tell scenarios apart. */
  public List<Column> columns() {
    return dimensions.stream().flatMap(dimension -> dimension.columns().stream()).toList();
  }

  /** Every path that any scenario changes. */
  public List<String> paths() {
    return dimensions.stream().flatMap(dimension -> dimension.paths().stream()).toList();
  }

  /** A scenario's name where names alone tell them apart, else its number from 1. */
  public String label(int scenario) {
    return isNamed() ? names.get(scenario) : Integer.toString(scenario + 1);
  }

  /** The scenario that has a label, or -1. */
  public int indexOf(String label) {
    int number = NodePaths.position(label);
    return isNamed() ? names.indexOf(label) : number >= 1 && number <= size ? number - 1 : -1;
  }

  /** A scenario's label, with the values that are swept to give it. */
  String describe(int scenario) {
    List<String> values =
        changesOf(scenario).entrySet().stream()
            .filter(change -> !change.getValue().isMap())
            .map(change -> change.getKey() + " is " + change.getValue().toJson())
            .sorted()
            .toList();
    return label(scenario)
        + (isNamed() || values.isEmpty() ? "" : ", where " + String.join(" and ", values));
  }

  /** Writes a scenario's cells of the {@link #columns()}. */
  public void writeValues(int scenario, TableWriter table) {
    writeValues(scenario, dimension -> true, table);
  }

  /** The same with no value for the dimensions, counted from 0, that are not shown. */
  void writeValues(int scenario, IntPredicate shown, TableWriter table) {
    List<Dimension.Level> levels = levels(scenario);
    for (int dimension = 0; dimension < levels.size(); dimension++) {
      for (Node label : levels.get(dimension).labels()) {
        if (!shown.test(dimension)) {
          table.missing();
        } else if (label.isNumber()) {
          table.number(label.number());
        } else {
          table.text(label.text());
        }
      }
    }
  }

  /** A scenario as an experiment file with no sweep. */
  public Node document(int scenario) {
    Node document = document(scenario, path -> true);
    Node written = document.valueAt("seed");
    double seed = written.isNull() ? 1 : written.numberOrQuoted();
    int point = hasOwnDraws() ? scenario % Objects.requireNonNull(sample).size() : 0;
    // A mistake in the seed is left for the binder to report.
    return point == 0 || seed != Math.rint(seed)
        ? document
        : document.with("seed", Node.of(Sample.seedOf(point, (long) seed)).from(document));
  }

  /** The file with the whole stocks that a scenario brings, and none of its changes within them. */
  public Node ownStocks(int scenario) {
    return document(
        scenario, path -> path.equals(LakeDocument.STOCKS) || SweepReader.namesStock(path));
  }

  private Node document(int scenario, Predicate<String> applies) {
    List<Map.Entry<String, Node>> changes = new ArrayList<>(changesOf(scenario).entrySet());
    changes.removeIf(change -> !applies.test(change.getKey()));
    // A whole section is replaced before any value within it, and all stocks are changed before
    // one.
    changes.sort(Comparator.comparing(change -> !change.getKey().startsWith(LakeDocument.EVERY)));
    changes.sort(
        Comparator.comparingLong(change -> change.getKey().chars().filter(c -> c == '.').count()));
    Node document = base;
    List<String> changed = new ArrayList<>();
    for (Map.Entry<String, Node> change : changes) {
      for (String path : LakeDocument.spelledOut(change.getKey(), document)) {
        document = document.with(path, change.getValue());
        changed.add(path);
      }
    }
    return AlternativeKeys.dropped(document, changed);
  }

  /** The values that a scenario changes, by path. */
  Map<String, Node> changesOf(int scenario) {
    Map<String, Node> changes = new LinkedHashMap<>();
    levels(scenario).forEach(level -> changes.putAll(level.changes()));
    return changes;
  }

  /** The paths that one scenario changes. */
  public List<String> pathsOf(int scenario) {
    return List.copyOf(changesOf(scenario).keySet());
  }

  private List<Dimension.Level> levels(int scenario) {
    int[] positions = positions(scenario);
    return IntStream.range(0, positions.length)
        .mapToObj(i -> dimensions.get(i).level().apply(positions[i]))
        .toList();
  }

  /** A scenario's level in each dimension. */
  public int[] positions(int scenario) {
    int[] positions = new int[dimensions.size()];
    int stride = size;
    for (int i = 0; i < positions.length; i++) {
      stride /= dimensions.get(i).size();
      positions[i] = scenario / stride % dimensions.get(i).size();
    }
    return positions;
  }

  public List<Dimension> dimensions() {
    return dimensions;
  }

  /** Whether its scenarios are told apart by their names alone. */
  public boolean isNamed() {
    return !names.isEmpty() && dimensions.size() == 1;
  }

  /**
   * The first scenario that differs from this one only in other procedures, and has its draws. A
   * procedure is simulated there, and its results are reused here.
   */
  public int firstAlike(int scenario, int procedure) {
    int first = 0;
    int stride = size;
    for (int i = 0; i < dimensions.size(); i++) {
      Dimension dimension = dimensions.get(i);
      stride /= dimension.size();
      for (String path : dimension.paths()) {
        int owner = ownerOf(path);
        if (owner < 0 || owner == procedure || (hasOwnDraws() && i == dimensions.size() - 1)) {
          first += scenario / stride % dimension.size() * stride;
          break;
        }
      }
    }
    return first;
  }

  /** Those of a scenario's procedures whose results are not an earlier scenario's. */
  List<String> simulatedIn(int scenario, List<String> names) {
    return IntStream.range(0, names.size())
        .filter(position -> firstAlike(scenario, position) == scenario)
        .mapToObj(names::get)
        .toList();
  }

  /**
   * The first scenario, and those that differ from it in one dimension: at every level of a list or
   * of the named scenarios, and at levels spread from end to end of a long range or sample.
   */
  public List<Integer> probes() {
    SortedSet<Integer> probes = new TreeSet<>(List.of(0, size - 1));
    int stride = size;
    for (Dimension dimension : dimensions) {
      stride /= dimension.size();
      int count = dimension.listed() ? dimension.size() : Math.min(RANGE_PROBES, dimension.size());
      for (int i = 1; i < count; i++) {
        probes.add((int) ((long) i * (dimension.size() - 1) / (count - 1)) * stride);
      }
    }
    return List.copyOf(probes);
  }

  /** The procedure that a path lies in, or -1. Of F0 and F0.1, a path follows the longer name. */
  public int ownerOf(String path) {
    return ownerOf(path, procedures);
  }

  /** The same among any procedures. */
  public static int ownerOf(String path, List<String> procedures) {
    int owner = -1;
    for (int i = 0; i < procedures.size(); i++) {
      if ((path + ".").startsWith("procedures." + procedures.get(i) + ".")
          && (owner < 0 || procedures.get(i).length() > procedures.get(owner).length())) {
        owner = i;
      }
    }
    return owner;
  }
}
