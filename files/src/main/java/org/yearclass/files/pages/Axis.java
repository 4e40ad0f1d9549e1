package org.yearclass.files.pages;

import com.fasterxml.jackson.databind.JsonNode;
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
    return new Axis(of(label, "").json.set("categories", PageJson.texts(names)));
  }

  public Axis fromZero() {
    return new Axis(json.deepCopy().put("zero", true));
  }

  /** A logarithmic scale, on which values of zero or less are gaps. */
  public Axis logarithmic() {
    return new Axis(json.deepCopy().put("log", true));
  }

  JsonNode toJson() {
    return json;
  }
}
