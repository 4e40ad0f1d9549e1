package org.yearclass.experiments.internal.schema;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yearclass.experiments.internal.input.Node;

/** Builds one JSON object, key by key. */
final class Json {
  private final Map<String, Node> entries = new LinkedHashMap<>();

  static Json ofType(String type) {
    return new Json().put("type", type);
  }

  static Json reference(String definition) {
    return new Json().put("$ref", "#/definitions/" + definition);
  }

  static Json anyOf(Json... choices) {
    return new Json().put("anyOf", List.of(choices));
  }

  static Json arrayOf(Json item) {
    return ofType("array").put("items", item);
  }

  static Json mapOf(Json value) {
    return ofType("object").put("additionalProperties", value);
  }

  Json put(String key, Node value) {
    entries.put(key, value);
    return this;
  }

  Json put(String key, String text) {
    return put(key, Node.of(text));
  }

  Json put(String key, Json object) {
    return put(key, object.node());
  }

  Json put(String key, List<Json> objects) {
    return put(key, Node.list(objects.stream().map(Json::node).toList()));
  }

  Json putTexts(String key, Collection<String> texts) {
    return put(key, Node.list(texts.stream().map(Node::of).toList()));
  }

  Json putAll(Json other) {
    entries.putAll(other.entries);
    return this;
  }

  Node node() {
    return Node.map(entries);
  }
}
