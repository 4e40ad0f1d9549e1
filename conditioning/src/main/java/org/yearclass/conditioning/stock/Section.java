package org.yearclass.conditioning.stock;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.yearclass.files.documents.Node;

/**
 * A stock file under construction. Values go in by their paths; those that were estimated are also
 * listed.
 */
public final class Section {
  private final String prefix;
  private final Map<String, Supplier<Node>> values;
  private final Map<String, Double> estimates;

  public Section() {
    this("", new LinkedHashMap<>(), new LinkedHashMap<>());
  }

  private Section(
      String prefix, Map<String, Supplier<Node>> values, Map<String, Double> estimates) {
    this.prefix = prefix;
    this.values = values;
    this.estimates = estimates;
  }

  /** A view of the same file below a path. */
  public Section at(String path) {
    return new Section(prefix + path + ".", values, estimates);
  }

  public Section put(String key, Node value) {
    return later(key, () -> value);
  }

  /**
   * The file is built twice per parameter for its covariance, and only the last is ever rounded.
   */
  public Section later(String key, Supplier<Node> value) {
    values.put(prefix + key, value);
    return this;
  }

  public Section put(String key, double value) {
    return later(key, () -> Nodes.number(value));
  }

  public Section put(String key, String value) {
    return put(key, Node.of(value));
  }

  public Section put(String key, boolean value) {
    return put(key, Node.of(value));
  }

  public Section put(String key, double[] byAge) {
    double[] copy = byAge.clone();
    return later(key, () -> Nodes.numbers(copy));
  }

  /** Values by age, as one number if they are all the same. */
  public Section putBriefly(String key, double[] byAge) {
    return DoubleStream.of(byAge).allMatch(value -> value == byAge[0])
        ? put(key, byAge[0])
        : put(key, byAge);
  }

  /** A value that each replicate draws afresh. */
  public Section estimate(String key, double value) {
    estimates.put(prefix + key, value);
    return put(key, value);
  }

  /** A list whose values each replicate draws afresh. */
  public Section estimate(String key, double[] byAge) {
    for (int age = 0; age < byAge.length; age++) {
      estimates.put(prefix + key + "." + age, byAge[age]);
    }
    return put(key, byAge);
  }

  /** A list that each replicate multiplies by one factor. */
  public Section estimateLevel(String key, double[] byAge) {
    estimates.put(prefix + key, byAge[0]);
    return put(key, byAge);
  }

  /** Every estimate by its path, unrounded. */
  public Map<String, Double> estimates() {
    return estimates;
  }

  public Node toNode() {
    Node root = Node.map(Map.of());
    for (Map.Entry<String, Supplier<Node>> entry : values.entrySet()) {
      root = root.with(entry.getKey(), entry.getValue().get());
    }
    return root;
  }

  /** Takes out the values below one path if they repeat those below another. */
  public void dropIfSame(String path, String other) {
    Node all = toNode();
    if (Objects.equals(all.at(prefix + path), all.at(prefix + other))) {
      values.keySet().removeIf(key -> (key + ".").startsWith(prefix + path + "."));
    }
  }
}
