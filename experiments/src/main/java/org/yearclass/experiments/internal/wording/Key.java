package org.yearclass.experiments.internal.wording;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.conditioning.file.AssessmentFile;
import org.yearclass.conditioning.stock.FittedFuture;
import org.yearclass.core.Parameter;
import org.yearclass.experiments.scenarios.Experiment;
import org.yearclass.experiments.scenarios.FileKeys;
import org.yearclass.experiments.scenarios.LakeDocument;
import org.yearclass.files.binding.Components;
import org.yearclass.files.binding.RecordType;
import org.yearclass.files.binding.ValueType;
import org.yearclass.files.binding.ValueType.Form;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.NodePaths;
import org.yearclass.metrics.MetricSettings;
import org.yearclass.operatingmodels.stock.Stock;

/**
 * A place in an experiment, reached by following the declarations of its keys from the top.
 *
 * @param name its last key, name or position, as written
 * @param shape its path as the {@link Glossary} reads it
 * @param node what the experiment holds there
 * @param type what it takes; null within a value, and below a plug-in
 * @param usual its default, if it has one
 */
record Key(
    @Nullable Key parent,
    String name,
    String shape,
    Node node,
    @Nullable ValueType type,
    @Nullable Node usual) {

  static final Components COMPONENTS = Components.builtIn();

  private static final String ANY = "*";
  private static final String PROCEDURE = "procedure";
  private static final String STOCK = "stock";

  /** The top level of an experiment. */
  static Key top(Node experiment) {
    return new Key(null, "", "", experiment, ValueType.of(Experiment.class), null);
  }

  /** The key at a dotted path below it. */
  Key at(String path) {
    if (path.isEmpty()) {
      return this;
    }
    String first = NodePaths.firstKey(node, path);
    return child(first).at(path.substring(Math.min(path.length(), first.length() + 1)));
  }

  /** The key right below it. */
  Key child(String key) {
    Node held = Objects.requireNonNullElse(node.get(key), Node.NULL);
    String here =
        shape.isEmpty() ? "" : shape + (typeName().isEmpty() ? "" : ":" + typeName()) + ".";
    if (is(Form.MAP) || is(Form.LIST)) {
      String inner =
          switch (shape) {
            case "procedures" -> PROCEDURE;
            case LakeDocument.STOCKS -> STOCK;
            default -> here + ANY;
          };
      // Any one of a lake's stocks stands for them all.
      boolean isEvery = inner.equals(STOCK) && key.equals(ANY);
      return new Key(
          this,
          key,
          inner,
          isEvery ? Node.NULL : held,
          shape.equals("metrics.by_stock")
              ? ValueType.of(MetricSettings.class)
              : Objects.requireNonNull(type).held(),
          null);
    }
    return declared()
        .filter(each -> each.name().equals(key) || each.otherSpelling().equals(key))
        .findFirst()
        .map(
            each ->
                new Key(
                    this,
                    key,
                    here + key,
                    held,
                    each.type(),
                    typeIsKnown() && !isFromFit(here + key) ? each.defaultValue() : null))
        .orElseGet(() -> new Key(this, key, here + (isSection() ? key : ANY), held, null, null));
  }

  /** What a fitted stock leaves unwritten comes from its fit, and not from a default. */
  private boolean isFromFit(String inner) {
    return !inner.matches("stock\\.(fit|changes|year_classes|lamprey_control)\\b.*")
        && upwards()
            .anyMatch(
                outer ->
                    outer.isStock()
                        && (outer.node.get("fit") != null || outer.node.get("fitted") != null));
  }

  /** The keys that it may have. Of a component whose type is not written, those of any. */
  Stream<RecordType.Key> declared() {
    if (type == null) {
      return Stream.of();
    } else if (is(Form.COMPONENT) && !typeIsKnown()) {
      return COMPONENTS.of(type.javaType()).values().stream()
          .flatMap(each -> FileKeys.of(each).stream());
    } else if (is(Form.COMPONENT)) {
      return component().stream().flatMap(each -> FileKeys.of(each).stream());
    }
    return is(Form.RECORD) ? FileKeys.of(type.javaType()).stream() : heldAsWritten();
  }

  /** Some sections of a stock are read later than the rest, and so declare no type. */
  private Stream<RecordType.Key> heldAsWritten() {
    return switch (shape) {
      case "stock.fit" ->
          Stream.of(AssessmentFile.class, OfFit.class).flatMap(each -> FileKeys.of(each).stream());
      case "stock.fitted" -> FileKeys.of(Stock.class).stream();
      case "stock.fitted_sampling" -> Objects.requireNonNull(parent).child("sampling").declared();
      default -> Stream.of();
    };
  }

  private record OfFit(
      @Parameter(doc = "The data.") String data,
      @Parameter(doc = "How the fit is carried on.") @Nullable FittedFuture future) {}

  boolean is(Form form) {
    return type != null && type.form() == form;
  }

  /** Whether what lies below it are keys, and not names, ages or years. */
  boolean isSection() {
    return is(Form.RECORD) || is(Form.COMPONENT) || heldAsWritten().findAny().isPresent();
  }

  private boolean typeIsKnown() {
    return !is(Form.COMPONENT) || !typeName().isEmpty();
  }

  /** The type of the component that it holds, or empty. */
  String typeName() {
    Node named = NodePaths.spelledOut(node).valueAt("type");
    return is(Form.COMPONENT) && named.isText() ? named.text() : "";
  }

  /** The class of that component, unless it is a plug-in's. */
  Optional<Class<?>> component() {
    return typeName().isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(
            COMPONENTS.of(Objects.requireNonNull(type).javaType()).get(typeName()));
  }

  /** What it holds, or else its default. */
  Node value() {
    return node.isNull() && usual != null ? usual : node;
  }

  /** The same place, holding something else. */
  Key holding(Node other) {
    return new Key(parent, name, shape, other, type, usual);
  }

  /** It and the keys above it, nearest first. */
  Stream<Key> upwards() {
    return Stream.iterate(this, Objects::nonNull, Key::parent);
  }

  boolean isProcedure() {
    return shape.equals(PROCEDURE);
  }

  boolean isStock() {
    return shape.equals(STOCK);
  }

  /** Whether it is the only item of a list, which needs no number. */
  boolean isOnlyItem() {
    return parent != null && parent.is(Form.LIST) && parent.node.items().size() <= 1;
  }

  /** Whether it stands in a list or a map, or within a value. */
  boolean isItem() {
    return shape.endsWith(ANY);
  }
}
