package org.yearclass.system.pairs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.yearclass.files.documents.Node;
import org.yearclass.system.pairs.Feature.Section;

/**
 * Some features, and the experiment that they make. A feature's sizes depend on the seed and its
 * name alone, so they stay as they are when others are taken out.
 *
 * @param features in the order of the table
 * @param conditions what an invariant writes over them
 * @param strengths of the features that are not at their full size
 */
record Study(
    long seed,
    List<Feature> features,
    List<Feature> conditions,
    Map<Feature, Double> strengths,
    Frame frame) {
  static final String FIRST_STOCK = "a";
  static final String PROCEDURE = "tried";

  /** The named features, and those that they need. */
  static Study of(long seed, List<String> names) {
    return new Study(seed, List.of(), List.of(), Map.of(), Frame.PLAIN).plus(names);
  }

  Study plus(List<String> names) {
    List<Feature> wanted = new ArrayList<>(features);
    names.forEach(name -> wanted.addAll(Features.withNeeds(Features.named(name))));
    return having(Features.ALL.stream().filter(wanted::contains).toList());
  }

  /** Without some features, and without those that need them. */
  Study without(Predicate<Feature> unwanted) {
    return having(
        features.stream()
            .filter(each -> Features.withNeeds(each).stream().noneMatch(unwanted))
            .toList());
  }

  Study without(Trait... traits) {
    return without(each -> each.hasAny(traits));
  }

  Study without(Section section) {
    return without(each -> each.section == section);
  }

  private Study having(List<Feature> kept) {
    return new Study(seed, kept, conditions, strengths, frame);
  }

  /** With values written over those of the features, in the way that a feature is written. */
  Study where(Section section, String text) {
    List<Feature> more = new ArrayList<>(conditions);
    more.add(new Feature(section, text, text));
    return new Study(seed, features, more, strengths, frame);
  }

  Study lasting(int years, int replicates) {
    return where(Section.LAKE, "years: " + years + ", replicates: " + replicates);
  }

  /** With some features at a strength from 0, for nothing, to 1. */
  Study weakening(Predicate<Feature> chosen, double strength) {
    Map<Feature, Double> changed = new HashMap<>(strengths);
    features.stream().filter(chosen).forEach(each -> changed.put(each, strength));
    return new Study(seed, features, conditions, changed, frame);
  }

  Study in(Frame other) {
    return new Study(seed, features, conditions, strengths, other);
  }

  boolean has(Trait trait) {
    return features.stream().anyMatch(each -> each.has(trait));
  }

  boolean has(String label) {
    return features.stream().anyMatch(each -> each.answersTo(label));
  }

  /** Whether any other of its features needs this one. */
  boolean restsOn(Feature feature) {
    return features.stream().anyMatch(each -> each.needed.contains(feature.name));
  }

  /** A number that looks random, and depends only on the seed and a name. */
  long lot(String name) {
    return new SplittableRandom(seed * 1_000_003 + name.hashCode()).nextLong() >>> 1;
  }

  Feature source() {
    return features.stream()
        .filter(each -> each.section == Section.SOURCE)
        .findFirst()
        .orElse(StockFeatures.WRITTEN);
  }

  Scale scale() {
    return Objects.requireNonNull(source().scale);
  }

  /** The experiment's sections: {@code top}, {@code stock} and {@code procedure}. */
  Node sections() {
    return written(features.stream().filter(each -> each.section != Section.SOURCE).toList());
  }

  Node document() {
    Node sections = sections();
    Node top = sections.valueAt("top");
    Node procedure = sections.valueAt("procedure");
    if (procedure.get("rule") == null) {
      procedure = procedure.with("rule", sections.valueAt("usual.rule"));
    }
    Node whole =
        (top.get("stocks") == null ? top.with("stock", sections.valueAt("stock")) : top)
            .with("procedures." + PROCEDURE, procedure);
    return frame.isReversed() ? reversed("", whole) : whole;
  }

  private Node written(List<Feature> rows) {
    List<Map.Entry<String, Node>> values =
        Stream.of(List.of(Features.FRAME, source()), rows, conditions)
            .flatMap(List::stream)
            .flatMap(row -> row.writes(sizesOf(row)).entrySet().stream())
            .toList();
    // The stock is finished first, since a lake's other stocks may be copies of it.
    Node sections = Node.map(Map.of());
    for (boolean ofStock : new boolean[] {true, false}) {
      for (Map.Entry<String, Node> value : values) {
        if (value.getKey().startsWith("stock.") == ofStock) {
          sections = write(sections, value.getKey(), value.getValue());
        }
      }
    }
    return sections;
  }

  private Node write(Node sections, String path, Node value) {
    if (Feature.SHARED_LISTS.contains(path)) {
      return sections.with(
          path,
          Node.list(
              Stream.concat(sections.valueAt(path).items().stream(), value.items().stream())
                  .toList()));
    }
    return sections.with(
        path,
        switch (value.text()) {
          case "the same stock" -> sections.valueAt("stock");
          case "a plain stock" -> written(List.of()).valueAt("stock");
          default -> value;
        });
  }

  private Sizes sizesOf(Feature row) {
    return new Sizes(lot(row.name), strengths.getOrDefault(row, 1.0), scale(), frame);
  }

  private static Node reversed(String key, Node value) {
    if (key.equals("draws")) {
      return value.withValues((column, rows) -> Node.list(backwards(rows.items())));
    }
    Node inner = value.withValues(Study::reversed);
    if (!inner.isMap() || !key.matches("fleets|surveys|stocks|mixing|bycatch(_limits)?|hosts")) {
      return inner;
    }
    Map<String, Node> entries = new LinkedHashMap<>();
    backwards(List.copyOf(inner.entries().entrySet()))
        .forEach(entry -> entries.put(entry.getKey(), entry.getValue()));
    return Node.map(entries);
  }

  private static <T> List<T> backwards(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.reverse(copy);
    return copy;
  }
}
