package org.yearclass.files.pages;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** What one direction of a chart measures, and in which unit. Immutable. */
public final class Axis {
  private final ObjectNode json;

  private Axis(ObjectNode json) {
    this.json = json;
  }

  /** A continuous quantity; {@code unit} is empty for a pure number. */
  public static Axis of(String label, String unit) {
    return new Axis(PageJson.object().put("label", label).put("unit", unit));
  }

  /** A quantity whose ticks are whole numbers, such as age. */
  public static Axis whole(String label, String unit) {
    return new Axis(of(label, unit).json.put("whole", true));
  }

  public static Axis years() {
    return whole("Year", "");
  }

  /** Named positions. Marks give a position as its index in {@code names}. */
  public static Axis categories(String label, List<String> names) {
    return of(label, "").with("categories", PageJson.texts(names));
  }

  public Axis fromZero() {
    return with("zero", JsonNodeFactory.instance.booleanNode(true));
  }

  /** A logarithmic scale, on which values of zero or less are gaps. */
  public Axis logarithmic() {
    return with("log", JsonNodeFactory.instance.booleanNode(true));
  }

  private Axis with(String key, JsonNode value) {
    return new Axis(json.deepCopy().set(key, value));
  }

  JsonNode toJson() {
    return json;
  }
}
