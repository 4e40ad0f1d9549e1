package org.yearclass.files.pages;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A figure for a {@link Page}: two axes, and marks drawn in the order given. Marks with the same
 * name share a colour and a legend entry. NaN leaves a gap.
 */
public final class Chart {
  private final ObjectNode json;
  private final ArrayNode marks;
  private String panel = "";

  public Chart(String title, Axis x, Axis y) {
    json = PageJson.object().put("title", title);
    json.set("x", x.toJson());
    json.set("y", y.toJson());
    marks = json.putArray("marks");
  }

  /** {@code count} consecutive whole numbers, as for years or ages. */
  public static double[] sequence(int first, int count) {
    return IntStream.range(first, first + count).asDoubleStream().toArray();
  }

  public Chart line(String name, double[] x, double[] y) {
    return series("line", name, x, y);
  }

  public Chart dashedLine(String name, double[] x, double[] y) {
    return series("dashed", name, x, y);
  }

  public Chart points(String name, double[] x, double[] y) {
    return series("points", name, x, y);
  }

  /** An area that lies on top of the areas added before it. */
  public Chart stackedArea(String name, double[] x, double[] y) {
    return series("area", name, x, y);
  }

  /** Bars beside those of other names. They lie flat if the y axis has categories. */
  public Chart bars(String name, double[] x, double[] y) {
    return series("bars", name, x, y);
  }

  public Chart stackedBars(String name, double[] x, double[] y) {
    return series("stackedBars", name, x, y);
  }

  /** A shaded band, as for a confidence interval along a line. */
  public Chart band(String name, double[] x, double[] lower, double[] upper) {
    return range("band", name, x, lower, upper);
  }

  /** An error bar at each position. */
  public Chart intervals(String name, double[] x, double[] lower, double[] upper) {
    return range("intervals", name, x, lower, upper);
  }

  /** Circles with area proportional to |z|: filled where z is positive, open where negative. */
  public Chart bubbles(String name, double[] x, double[] y, double[] z) {
    mark("bubbles", name, x).<ObjectNode>set("y", column(x, y)).set("z", column(x, z));
    return this;
  }

  /** A coloured cell for each {@code values[iy][ix]}. */
  public Chart heatMap(Axis z, double[] x, double[] y, double[][] values) {
    grid("heat", z, x, y, values);
    return this;
  }

  /** Isopleths of {@code values[iy][ix]} at round levels. */
  public Chart contours(Axis z, double[] x, double[] y, double[][] values) {
    ArrayNode levels = grid("contours", z, x, y, values).putArray("levels");
    Contours contours = new Contours(x, y, values);
    for (double level : contours.roundLevels()) {
      levels.add(contours.toJson(level));
    }
    return this;
  }

  /** A reference line across the chart. */
  public Chart horizontalLine(String label, double y) {
    marks.addObject().put("kind", "horizontal").put("name", label).set("at", PageJson.exact(y));
    return this;
  }

  public Chart verticalLine(String label, double x) {
    if (!Double.isNaN(x)) {
      marks.addObject().put("kind", "vertical").put("name", label).set("at", PageJson.exact(x));
    }
    return this;
  }

  /** Shades the years from {@code first} to {@code last}, and names them above the plot. */
  public Chart span(String label, int first, int last) {
    marks
        .addObject()
        .put("kind", "span")
        .put("name", label)
        .put("from", first)
        .put("to", last)
        .put("shaded", true);
    return this;
  }

  /** Writes a text beside each of the points that were added last. */
  public Chart labels(List<String> texts) {
    return ofLastMark("labels", texts).descriptions(texts);
  }

  /** Says what each point of the last mark is, in its tooltip and in the saved data. */
  public Chart descriptions(List<String> texts) {
    return ofLastMark("tips", texts);
  }

  private Chart ofLastMark(String key, List<String> texts) {
    ((ObjectNode) marks.get(marks.size() - 1)).set(key, PageJson.texts(texts));
    return this;
  }

  /**
   * Starts a small panel of its own for the lines and points that follow. All panels share the
   * axes.
   */
  public Chart panel(String title) {
    panel = title;
    json.put("panels", true);
    return wide();
  }

  /** Text under the figure. */
  public Chart caption(String text) {
    json.put("caption", text);
    return this;
  }

  /** Gives the figure the whole width of the page. */
  public Chart wide() {
    json.put("wide", true);
    return this;
  }

  private ObjectNode mark(String kind, String name, double[] x) {
    ObjectNode mark =
        marks.addObject().put("kind", kind).put("name", name).set("x", PageJson.exact(x));
    return panel.isEmpty() ? mark : mark.put("id", panel);
  }

  private Chart series(String kind, String name, double[] x, double[] y) {
    mark(kind, name, x).set("y", column(x, y));
    return this;
  }

  private Chart range(String kind, String name, double[] x, double[] lower, double[] upper) {
    mark(kind, name, x).<ObjectNode>set("lower", column(x, lower)).set("upper", column(x, upper));
    return this;
  }

  private ObjectNode grid(String kind, Axis z, double[] x, double[] y, double[][] values) {
    if (values.length != y.length) {
      throw new IllegalArgumentException(values.length + " rows for " + y.length + " values of y");
    }
    json.set("z", z.toJson());
    ObjectNode mark = mark(kind, "", x).set("y", PageJson.exact(y));
    ArrayNode rows = mark.putArray("values");
    Stream.of(values).forEach(row -> rows.add(column(x, row)));
    return mark;
  }

  private static ArrayNode column(double[] x, double[] values) {
    if (values.length != x.length) {
      throw new IllegalArgumentException(values.length + " values for " + x.length + " of x");
    }
    return PageJson.exact(values);
  }

  JsonNode toJson() {
    return json;
  }
}
