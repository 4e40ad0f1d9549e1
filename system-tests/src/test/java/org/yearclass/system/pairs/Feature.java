package org.yearclass.system.pairs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;

/**
 * One thing that a user can write into a study: a row of the table of {@link Features}.
 *
 * <p>Its text is the inside of a YAML map from dotted paths to values, with {@link Sizes} in angle
 * brackets. A path is read from the row's own section, or from the sections themselves if it starts
 * with a slash. Two features that write one path are alternatives, and never meet.
 */
final class Feature {
  /** The lists to which each feature adds its items. */
  static final Set<String> SHARED_LISTS = Set.of("procedure.constraints", "procedure.size_limits");

  /** By name and text. Each of a study's hundred or so runs writes much the same. */
  private static final Map<List<String>, Node> PARSED = new ConcurrentHashMap<>();

  private static final int MOST_PARSED = 2000;

  /** Where a feature is written. */
  enum Section {
    SOURCE("stock."),
    STOCK("stock."),
    SAMPLING("stock.sampling."),
    PROCEDURE("procedure."),
    LAKE("top.");

    private final String prefix;

    Section(String prefix) {
      this.prefix = prefix;
    }
  }

  /** In the first year, a stock's variable equals the value at a path, or does not pass it. */
  record Promise(String stock, String variable, String path, boolean isCeiling) {}

  /** One stock's variable. */
  record Watched(String stock, String variable) {}

  final Section section;
  final String name;
  private final String text;
  private final Set<String> paths;
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  private final Set<String> strangers = new HashSet<>();
  final List<String> needed = new ArrayList<>();
  final List<Promise> promises = new ArrayList<>();
  final List<Watched> untouched = new ArrayList<>();
  String family;
  @Nullable Scale scale;
  @Nullable String keptMean;

  Feature(Section section, String name, String text) {
    this.section = section;
    this.name = name;
    this.text = text;
    family = name;
    paths = writes(new Sizes(0, 1, Scale.WRITTEN, Frame.PLAIN)).keySet();
    if (text.contains(" L>") || text.contains("/L>")) {
      traits.add(Trait.LENGTHS);
    }
    if ((section == Section.PROCEDURE || text.contains("procedure.by_stock"))
        && text.matches("(?s).*[ /]C(/\\w+)?>.*")) {
      traits.add(Trait.STATES_CATCH);
    }
    if (text.contains("$survey")) {
      traits.add(Trait.SURVEY);
    }
  }

  Feature is(Trait... more) {
    Collections.addAll(traits, more);
    return this;
  }

  /** Makes it one of a family, of which any member stands for all in a pair. */
  Feature of(String kind) {
    family = kind;
    return this;
  }

  /** Names the features without which it cannot be written. */
  Feature needs(String... names) {
    Collections.addAll(needed, names);
    return this;
  }

  /** Gives the traits, names or families beside which it has no meaning. */
  Feature apartFrom(Object... labels) {
    Stream.of(labels).map(Object::toString).forEach(strangers::add);
    return this;
  }

  /** For a source: the sizes of its stock, on which those of other features are based. */
  Feature sized(Scale own) {
    scale = own;
    return this;
  }

  /** Makes it noise that leaves the mean of a variable as it is. */
  Feature keepsMeanOf(String variable) {
    keptMean = variable;
    return this;
  }

  Feature sets(String variable, String path) {
    promises.add(new Promise(Study.FIRST_STOCK, variable, path, false));
    return this;
  }

  Feature caps(String stock, String variable, String path) {
    promises.add(new Promise(stock, variable, path, true));
    return this;
  }

  /** Names a variable for which it is mere bookkeeping. */
  Feature leaves(String stock, String variable) {
    untouched.add(new Watched(stock, variable));
    return this;
  }

  boolean has(Trait trait) {
    return traits.contains(trait);
  }

  boolean hasAny(Trait... some) {
    return Stream.of(some).anyMatch(traits::contains);
  }

  /** Whether this is its name, its family or one of its traits. */
  boolean answersTo(String label) {
    return label.equals(name)
        || label.equals(family)
        || traits.stream().anyMatch(trait -> trait.name().equals(label));
  }

  boolean canBeNothing() {
    return Sizes.haveNothing(text);
  }

  boolean writesTo(String path) {
    return paths.contains(path);
  }

  boolean canBeWrittenWith(Feature other) {
    return !(section == Section.SOURCE && other.section == Section.SOURCE)
        && !family.equals(other.family)
        && strangers.stream().noneMatch(other::answersTo)
        && other.strangers.stream().noneMatch(this::answersTo)
        && paths.stream().noneMatch(path -> other.writesTo(path) && !SHARED_LISTS.contains(path));
  }

  /** Its values by their whole paths. */
  Map<String, Node> writes(Sizes sizes) {
    if (PARSED.size() > MOST_PARSED) {
      PARSED.clear();
    }
    Map<String, Node> values = new LinkedHashMap<>();
    PARSED
        .computeIfAbsent(
            List.of(name, "{" + sizes.fill(text) + "}"), key -> Documents.parse(key.get(1), name))
        .entries()
        .forEach(
            (path, value) ->
                values.put(
                    path.startsWith("/") ? path.substring(1) : section.prefix + path, value));
    return values;
  }

  @Override
  public String toString() {
    return name;
  }
}
