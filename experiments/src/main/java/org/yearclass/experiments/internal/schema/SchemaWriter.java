package org.yearclass.experiments.internal.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yearclass.experiments.internal.experiment.Range;
import org.yearclass.experiments.internal.input.Bounds;
import org.yearclass.experiments.internal.input.Components;
import org.yearclass.experiments.internal.input.Distribution;
import org.yearclass.experiments.internal.input.Node;
import org.yearclass.experiments.internal.input.RecordType;
import org.yearclass.experiments.internal.input.StockSource;
import org.yearclass.experiments.internal.input.TableReference;
import org.yearclass.experiments.internal.input.ValueType;
import org.yearclass.experiments.internal.library.StockLibrary;
import org.yearclass.operatingmodels.internal.Stock;

/** Writes the JSON Schema of one kind of file, in draft 7, which editors support best. */
final class SchemaWriter {
  private static final String DRAFT = "http://json-schema.org/draft-07/schema#";

  /** How a record is read where it stands; one that is read in two ways has two definitions. */
  private enum Use {
    FIXED,
    DRAWN,
    /** Laid over a base, so that no key is required. */
    OVERRIDE
  }

  private final Components components;
  private final Map<List<?>, String> names = new HashMap<>();
  private final Map<String, Node> definitions = new TreeMap<>();

  SchemaWriter(Components components) {
    this.components = components;
  }

  Node write(String title, Class<?> root) {
    Json body = root.equals(Stock.class) ? inlineStock() : object(root, Use.FIXED, null, true);
    return new Json()
        .put("$schema", DRAFT)
        .put("title", title)
        .putAll(body)
        .put("definitions", Node.map(definitions))
        .node();
  }

  private Json value(ValueType type, Use use) {
    return switch (type.form()) {
      case REAL -> real(use);
      case INTEGER -> Json.ofType("integer");
      case BOOLEAN ->
          define(
              "value.truth",
              () ->
                  Json.anyOf(
                      Json.ofType("boolean"),
                      new Json().putTexts("enum", List.of("yes", "no", "on", "off"))));
      case TEXT -> new Json().putTexts("type", List.of("string", "number"));
      case CHOICE -> new Json().putTexts("enum", type.choices().keySet());
      case BY_AGE -> byAge(use);
      case BY_YEAR ->
          define(named("by_year", use), () -> Json.anyOf(byAge(use), inYears(real(use))));
      case BY_YEAR_AND_AGE ->
          define(
              named("by_year_and_age", use),
              () -> Json.anyOf(byAge(use), Json.arrayOf(byAge(use)), inYears(byAge(use))));
      case TABLE -> define("value.columns", this::columns);
      case LIST -> list(type.held(), use);
      case MAP ->
          Json.mapOf(
              use == Use.OVERRIDE
                  ? Json.anyOf(value(type.held(), use), Json.ofType("null"))
                  : value(type.held(), use));
      case RECORD -> record(type.javaType(), use);
      case COMPONENT -> define(type.javaType(), use, () -> family(type, use));
      case RAW -> new Json();
    };
  }

  private Json real(Use use) {
    return use == Use.FIXED
        ? Json.ofType("number")
        : define(
            "value.real",
            () ->
                Json.anyOf(
                    Json.ofType("number"), value(ValueType.of(Distribution.class), Use.FIXED)));
  }

  private Json byAge(Use use) {
    return define(
        named("by_age", use),
        () -> Json.anyOf(real(use), Json.arrayOf(real(use)).put("minItems", Node.of(1)), table()));
  }

  private static String named(String form, Use use) {
    return (use == Use.FIXED ? "value.fixed_" : "value.") + form;
  }

  private static Json inYears(Json value) {
    return Json.mapOf(value).put("propertyNames", new Json().put("pattern", "^-?[0-9]+$"));
  }

  private Json table() {
    return define(
        "value.table",
        () ->
            Json.anyOf(
                Json.ofType("string").put("pattern", "[./\\\\]"),
                record(TableReference.class, Use.FIXED)));
  }

  private Json columns() {
    Json inline =
        Json.mapOf(Json.ofType("array")).put("properties", new Json().put("column", new Json()));
    return Json.anyOf(Json.ofType("string"), table(), inline);
  }

  /** A list replaces its base's whole, and a list of one may be written as the bare item. */
  private Json list(ValueType held, Use use) {
    Json item = value(held, use == Use.OVERRIDE ? Use.DRAWN : use);
    return held.form() == ValueType.Form.REAL
        ? Json.anyOf(Json.arrayOf(item), item, table())
        : Json.anyOf(Json.arrayOf(item), item);
  }

  private Json record(Class<?> type, Use outer) {
    if (type.equals(Stock.class)) {
      List<String> library =
          StockLibrary.names().stream().map(name -> StockSource.LIBRARY + name).toList();
      return Json.anyOf(Json.ofType("string").putTexts("examples", library), inlineStock());
    }
    Use use = Keys.takeDistributions(type) ? Use.DRAWN : outer;
    Json object = define(type, use, () -> object(type, use, null, false));
    return type.equals(Range.class) ? Json.anyOf(Json.ofType("array"), object) : object;
  }

  private Json inlineStock() {
    return Json.ofType("object")
        .put("if", new Json().putTexts("required", List.of(StockSource.BASE)))
        .put(
            "then",
            define(Stock.class, Use.OVERRIDE, () -> object(Stock.class, Use.OVERRIDE, null, true)))
        .put(
            "else",
            define(Stock.class, Use.DRAWN, () -> object(Stock.class, Use.DRAWN, null, true)));
  }

  /** A bare name, or an object whose {@code type} decides which other keys it may have. */
  private Json family(ValueType family, Use use) {
    String selector = family.selector();
    Map<String, Class<?>> types = components.of(family.javaType());
    List<Json> choices = new ArrayList<>();
    List<Json> cases = new ArrayList<>();
    List<String> bare = new ArrayList<>();
    types.forEach(
        (name, type) -> {
          choices.add(new Json().put("const", name).put("description", Components.docOf(type)));
          Json chosen =
              new Json()
                  .put("properties", new Json().put(selector, new Json().put("const", name)))
                  .putTexts("required", List.of(selector));
          cases.add(
              new Json()
                  .put("if", chosen)
                  .put("then", define(type, use, () -> object(type, use, selector, false))));
          if (Keys.of(type).stream().noneMatch(RecordType.Key::required)) {
            bare.add(name);
          }
        });
    if (types.isEmpty()) {
      return new Json().put("not", new Json());
    }
    Json object =
        Json.ofType("object")
            .put("properties", new Json().put(selector, new Json().put("anyOf", choices)))
            .put("allOf", cases);
    if (use != Use.OVERRIDE) {
      object.putTexts("required", List.of(selector));
    }
    return bare.isEmpty() ? object : Json.anyOf(new Json().putTexts("enum", bare), object);
  }

  private Json object(Class<?> type, Use use, @Nullable String selector, boolean wholeFile) {
    Json properties = new Json();
    if (wholeFile) {
      properties.put("$schema", Json.ofType("string"));
    }
    if (selector != null) {
      properties.put(selector, new Json().put("const", Components.nameOf(type)));
    }
    List<String> required = new ArrayList<>();
    for (RecordType.Key key : Keys.of(type)) {
      boolean needed = key.required() && use != Use.OVERRIDE;
      properties.put(key.name(), property(key, use, needed));
      if (needed) {
        required.add(key.name());
      }
    }
    Json object =
        Json.ofType("object")
            .put("properties", properties)
            .put("additionalProperties", Node.of(false));
    return required.isEmpty() ? object : object.putTexts("required", required);
  }

  private Json property(RecordType.Key key, Use use, boolean needed) {
    Json property = new Json().put("description", key.doc());
    Node fallback = key.defaultValue();
    if (fallback != null && use != Use.OVERRIDE) {
      property.put("default", fallback);
    }
    Json value = value(key.type(), use);
    // Draft 7 ignores whatever stands beside a $ref, so the value goes one level down.
    property.putAll(
        needed ? new Json().put("allOf", List.of(value)) : Json.anyOf(value, Json.ofType("null")));
    Json bounds = bounds(key.bounds());
    property.putAll(bounds);
    if (!key.bounds().describe().isEmpty()) {
      switch (key.type().form()) {
        case BY_AGE, BY_YEAR, BY_YEAR_AND_AGE, LIST -> property.put("items", bounds);
        case MAP -> property.put("additionalProperties", bounds);
        default -> {}
      }
    }
    return property;
  }

  private static Json bounds(Bounds bounds) {
    Json json = new Json();
    if (Double.isFinite(bounds.low())) {
      json.put(bounds.lowIncluded() ? "minimum" : "exclusiveMinimum", Node.of(bounds.low()));
    }
    if (Double.isFinite(bounds.high())) {
      json.put(bounds.highIncluded() ? "maximum" : "exclusiveMaximum", Node.of(bounds.high()));
    }
    return json;
  }

  private Json define(Class<?> type, Use use, Supplier<Json> definition) {
    String name = names.get(List.of(type, use));
    if (name == null) {
      String stem =
          RecordType.snakeCase(type.getSimpleName()) + (use == Use.OVERRIDE ? "_override" : "");
      name = stem;
      for (int i = 2; definitions.containsKey(name); i++) {
        name = stem + "_" + i;
      }
      names.put(List.of(type, use), name);
    }
    return define(name, definition);
  }

  private Json define(String name, Supplier<Json> definition) {
    // The name is taken first, since a constraint or a rule may hold others of its kind.
    if (definitions.putIfAbsent(name, Node.NULL) == null) {
      definitions.put(name, definition.get().node());
    }
    return Json.reference(name);
  }
}
