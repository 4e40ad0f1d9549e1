package org.yearclass.cli.internal.schema;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yearclass.files.documents.Node;

/** Builds one JSON object, key by key. */
final class SchemaObject {
  private final Map<String, Node> entries = new LinkedHashMap<>();

  static SchemaObject ofType(String type) {
    return new SchemaObject().put("type", type);
  }

  static SchemaObject reference(String definition) {
    return new SchemaObject().put("$ref", "#/definitions/" + definition);
  }

  static SchemaObject anyOf(SchemaObject... choices) {
    return new SchemaObject().put("anyOf", List.of(choices));
  }

  static SchemaObject arrayOf(SchemaObject item) {
    return ofType("array").put("items", item);
  }

  static SchemaObject mapOf(SchemaObject value) {
    return ofType("object").put("additionalProperties", value);
  }

  static SchemaObject among(Collection<String> words) {
    return new SchemaObject().putTexts("enum", words);
  }

  static SchemaObject constant(String word) {
    return new SchemaObject().put("const", word);
  }

  static SchemaObject requiring(List<String> keys) {
    return new SchemaObject().putTexts("required", keys);
  }

  SchemaObject withProperty(String key, SchemaObject value) {
    return put("properties", new SchemaObject().put(key, value));
  }

  SchemaObject put(String key, Node value) {
    entries.put(key, value);
    return this;
  }

  SchemaObject put(String key, String text) {
    return put(key, Node.of(text));
  }

  SchemaObject put(String key, SchemaObject object) {
    return put(key, object.node());
  }

  SchemaObject put(String key, List<SchemaObject> objects) {
    return put(key, Node.list(objects.stream().map(SchemaObject::node).toList()));
  }

  SchemaObject putTexts(String key, Collection<String> texts) {
    return put(key, Node.list(texts.stream().map(Node::of).toList()));
  }

  SchemaObject putAll(SchemaObject other) {
    entries.putAll(other.entries);
    return this;
  }

  Node node() {
    return Node.map(entries);
  }
}
