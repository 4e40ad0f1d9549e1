package org.yearclass.files.pages;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.yearclass.files.output.Numbers;

/** The data of a page, as JSON that has the same bytes on every JDK and is safe inside HTML. */
public final class PageJson {
  /** Enough for any figure; the result tables keep the full precision. */
  private static final int DIGITS = 6;

  private PageJson() {}

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  public static ArrayNode array() {
    return JsonNodeFactory.instance.arrayNode();
  }

  /** A number in full, or null if it is not finite. */
  public static JsonNode exact(double value) {
    return Double.isFinite(value)
        ? JsonNodeFactory.instance.rawValueNode(new RawValue(Numbers.format(value)))
        : JsonNodeFactory.instance.nullNode();
  }

  /** A number to six significant digits, or null if it is not finite. */
  public static JsonNode rounded(double value) {
    return exact(shown(value));
  }

  /** A number as a page has it: to six significant digits, or NaN if it is not finite. */
  public static double shown(double value) {
    return Double.isFinite(value) ? Numbers.round(value, DIGITS) : Double.NaN;
  }

  public static ArrayNode exact(double[] values) {
    return array().addAll(DoubleStream.of(values).mapToObj(PageJson::exact).toList());
  }

  public static String roundedText(double value) {
    return Double.isFinite(value) ? Numbers.format(value, DIGITS) : "null";
  }

  public static JsonNode rounded(double[] values) {
    String text =
        DoubleStream.of(values)
            .mapToObj(PageJson::roundedText)
            .collect(Collectors.joining(",", "[", "]"));
    return JsonNodeFactory.instance.rawValueNode(new RawValue(text));
  }

  public static ArrayNode texts(Collection<String> texts) {
    ArrayNode array = array();
    texts.forEach(array::add);
    return array;
  }

  /** Without a less-than sign, no text can end the script element that holds it. */
  static String embed(JsonNode data) {
    return data.toString().replace("<", "\\u003c");
  }

  /** The bytes that data add to a page. */
  public static int size(JsonNode data) {
    return embed(data).getBytes(StandardCharsets.UTF_8).length;
  }
}
