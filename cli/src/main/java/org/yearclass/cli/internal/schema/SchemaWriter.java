package org.yearclass.cli.internal.schema;

import static org.yearclass.cli.internal.schema.SchemaObject.among;
import static org.yearclass.cli.internal.schema.SchemaObject.anyOf;
import static org.yearclass.cli.internal.schema.SchemaObject.arrayOf;
import static org.yearclass.cli.internal.schema.SchemaObject.constant;
import static org.yearclass.cli.internal.schema.SchemaObject.mapOf;
import static org.yearclass.cli.internal.schema.SchemaObject.ofType;
import static org.yearclass.cli.internal.schema.SchemaObject.requiring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yearclass.conditioning.inputs.StockFit;
import org.yearclass.core.keys.Shorthand;
import org.yearclass.experiments.library.StockLibrary;
import org.yearclass.experiments.library.StockSource;
import org.yearclass.experiments.scenarios.Experiment;
import org.yearclass.experiments.scenarios.FileKeys;
import org.yearclass.experiments.scenarios.Range;
import org.yearclass.files.binding.Components;
import org.yearclass.files.binding.RecordType;
import org.yearclass.files.binding.TableReference;
import org.yearclass.files.binding.ValueType;
import org.yearclass.files.distributions.Distribution;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.AllowedRange;
import org.yearclass.operatingmodels.stock.Stock;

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
    SchemaObject body =
        root.equals(Stock.class) ? inlineStock() : object(root, Use.FIXED, null, true);
    return new SchemaObject()
        .put("$schema", DRAFT)
        .put("title", title)
        .putAll(body)
        .put("definitions", Node.map(definitions))
        .node();
  }

  private SchemaObject value(ValueType type, Use use) {
    return switch (type.form()) {
      case REAL -> real(use);
      case INTEGER -> ofType("integer");
      case BOOLEAN ->
          define(
              "value.truth",
              () -> anyOf(ofType("boolean"), among(List.of("yes", "no", "on", "off"))));
      case TEXT -> new SchemaObject().putTexts("type", List.of("string", "number"));
      case CHOICE -> among(type.choices().keySet());
      case BY_AGE -> byAge(use);
      case BY_YEAR -> define(named("by_year", use), () -> anyOf(byAge(use), inYears(real(use))));
      case BY_YEAR_AND_AGE ->
          define(
              named("by_year_and_age", use),
              () -> anyOf(byAge(use), arrayOf(byAge(use)), inYears(byAge(use))));
      case TABLE -> define("value.columns", this::columns);
      case LIST -> list(type.held(), use);
      case MAP ->
          mapOf(
              use == Use.OVERRIDE
                  ? anyOf(value(type.held(), use), ofType("null"))
                  : value(type.held(), use));
      case RECORD -> record(type.javaType(), use);
      case COMPONENT -> define(type.javaType(), use, () -> family(type, use));
      case FILE -> anyOf(ofType("string"), record(type.javaType(), Use.FIXED));
      case PLAIN, RAW -> new SchemaObject();
    };
  }

  private SchemaObject real(Use use) {
    return use == Use.FIXED
        ? ofType("number")
        : define(
            "value.real",
            () -> anyOf(ofType("number"), value(ValueType.of(Distribution.class), Use.FIXED)));
  }

  private SchemaObject byAge(Use use) {
    return define(
        named("by_age", use),
        () -> anyOf(real(use), arrayOf(real(use)).put("minItems", Node.of(1)), table()));
  }

  private static String named(String form, Use use) {
    return (use == Use.FIXED ? "value.fixed_" : "value.") + form;
  }

  private static SchemaObject inYears(SchemaObject value) {
    return mapOf(value).put("propertyNames", new SchemaObject().put("pattern", "^-?[0-9]+$"));
  }

  private SchemaObject table() {
    return define(
        "value.table",
        () ->
            anyOf(
                ofType("string").put("pattern", "[./\\\\]"),
                record(TableReference.class, Use.FIXED)));
  }

  private SchemaObject columns() {
    SchemaObject inline = mapOf(ofType("array")).withProperty("column", new SchemaObject());
    return anyOf(ofType("string"), table(), inline);
  }

  /** A list replaces its base's whole, and a list of one may be written as the bare item. */
  private SchemaObject list(ValueType held, Use use) {
    SchemaObject item = value(held, use == Use.OVERRIDE ? Use.DRAWN : use);
    return held.form() == ValueType.Form.REAL
        ? anyOf(arrayOf(item), item, table())
        : anyOf(arrayOf(item), item);
  }

  private SchemaObject record(Class<?> type, Use outer) {
    if (type.equals(Stock.class)) {
      List<String> library =
          StockLibrary.names().stream().map(name -> StockSource.LIBRARY + name).toList();
      return anyOf(ofType("string").putTexts("examples", library), inlineStock());
    }
    Use use = FileKeys.takeDistributions(type) ? Use.DRAWN : outer;
    SchemaObject object = define(type, use, () -> object(type, use, null, false));
    if (type.isAnnotationPresent(Shorthand.class)) {
      return anyOf(ofType("number"), object);
    }
    return type.equals(Range.class) ? anyOf(ofType("array"), object) : object;
  }

  private SchemaObject inlineStock() {
    return ofType("object")
        .put("if", anyOf(requiring(List.of(StockSource.BASE)), requiring(List.of(StockFit.KEY))))
        .put(
            "then",
            define(Stock.class, Use.OVERRIDE, () -> object(Stock.class, Use.OVERRIDE, null, true)))
        .put(
            "else",
            define(Stock.class, Use.DRAWN, () -> object(Stock.class, Use.DRAWN, null, true)));
  }

  /** A bare name, or an object whose {@code type} decides which other keys it may have. */
  private SchemaObject family(ValueType family, Use use) {
    String selector = family.selector();
    Map<String, Class<?>> types = components.of(family.javaType());
    List<SchemaObject> choices = new ArrayList<>();
    List<SchemaObject> cases = new ArrayList<>();
    List<String> bare = new ArrayList<>();
    types.forEach(
        (name, type) -> {
          choices.add(constant(name).put("description", Components.docOf(type)));
          SchemaObject chosen =
              new SchemaObject()
                  .withProperty(selector, constant(name))
                  .putTexts("required", List.of(selector));
          cases.add(
              new SchemaObject()
                  .put("if", chosen)
                  .put("then", define(type, use, () -> object(type, use, selector, false))));
          if (FileKeys.of(type).stream().noneMatch(RecordType.Key::required)) {
            bare.add(name);
          }
        });
    if (types.isEmpty()) {
      return new SchemaObject().put("not", new SchemaObject());
    }
    SchemaObject object =
        ofType("object")
            .withProperty(selector, new SchemaObject().put("anyOf", choices))
            .put("allOf", cases);
    if (use != Use.OVERRIDE) {
      object.putTexts("required", List.of(selector));
    }
    return bare.isEmpty() ? object : anyOf(among(bare), object);
  }

  private SchemaObject object(
      Class<?> type, Use use, @Nullable String selector, boolean wholeFile) {
    SchemaObject properties = new SchemaObject();
    if (wholeFile) {
      properties.put("$schema", ofType("string"));
    }
    if (selector != null) {
      properties.put(selector, constant(Components.nameOf(type)));
    }
    List<String> required = new ArrayList<>();
    for (RecordType.Key key : FileKeys.of(type)) {
      boolean needed = key.required() && use != Use.OVERRIDE;
      properties.put(
          key.name(),
          property(
              key,
              type.equals(Experiment.class) && key.name().equals("mixing") ? Use.DRAWN : use,
              needed));
      if (!key.otherSpelling().isEmpty()) {
        properties.put(key.otherSpelling(), property(key, use, needed));
      } else if (needed) {
        required.add(key.name());
      }
    }
    SchemaObject object =
        ofType("object").put("properties", properties).put("additionalProperties", Node.of(false));
    return required.isEmpty() ? object : object.putTexts("required", required);
  }

  private SchemaObject property(RecordType.Key key, Use use, boolean needed) {
    SchemaObject property = new SchemaObject().put("description", key.doc());
    Node fallback = key.defaultValue();
    if (fallback != null && use != Use.OVERRIDE) {
      property.put("default", fallback);
    }
    SchemaObject value = value(key.type(), use);
    // Draft 7 ignores whatever stands beside a $ref, so the value goes one level down.
    property.putAll(
        needed ? new SchemaObject().put("allOf", List.of(value)) : anyOf(value, ofType("null")));
    SchemaObject bounds = bounds(key.bounds());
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

  private static SchemaObject bounds(AllowedRange bounds) {
    SchemaObject json = new SchemaObject();
    if (Double.isFinite(bounds.low())) {
      json.put(bounds.lowIncluded() ? "minimum" : "exclusiveMinimum", Node.of(bounds.low()));
    }
    if (Double.isFinite(bounds.high())) {
      json.put(bounds.highIncluded() ? "maximum" : "exclusiveMaximum", Node.of(bounds.high()));
    }
    return json;
  }

  private SchemaObject define(Class<?> type, Use use, Supplier<SchemaObject> definition) {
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

  private SchemaObject define(String name, Supplier<SchemaObject> definition) {
    // The name is taken first, since a constraint or a rule may hold others of its kind.
    if (definitions.putIfAbsent(name, Node.NULL) == null) {
      definitions.put(name, definition.get().node());
    }
    return SchemaObject.reference(name);
  }
}
