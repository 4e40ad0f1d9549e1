package org.yearclass.calculators.method;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.assessment.classical.Measure;

/** A table of results, built a column at a time. Cells are text or numbers; NaN is missing. */
public final class Sheet {
  private final String name;
  private final String caption;
  private final Map<String, List<?>> columns = new LinkedHashMap<>();

  /** The name is that of its CSV file. */
  public Sheet(String name, String caption) {
    this.name = name;
    this.caption = caption;
  }

  /** Adds columns of the user's own, which say what each row is. */
  public Sheet labels(Map<String, List<String>> labels) {
    labels.forEach(this::texts);
    return this;
  }

  public Sheet texts(String heading, List<String> cells) {
    return put(heading, cells);
  }

  public Sheet numbers(String heading, double[] cells) {
    return put(heading, DoubleStream.of(cells).boxed().toList());
  }

  public <T> Sheet numbers(String heading, List<T> rows, ToDoubleFunction<T> cell) {
    return numbers(heading, rows.stream().mapToDouble(cell).toArray());
  }

  /** Adds estimates, then their standard errors and 95% limits. */
  public Sheet measures(String heading, List<Measure> cells) {
    return numbers(heading, cells, Measure::value)
        .numbers("se", cells, Measure::standardError)
        .numbers("lower_95", cells, Measure::lower)
        .numbers("upper_95", cells, Measure::upper);
  }

  /** A column of the user's that has a result's heading stays, under another. */
  private Sheet put(String heading, List<?> cells) {
    List<?> displaced = columns.remove(heading);
    if (displaced != null) {
      put("input_" + heading, displaced);
    }
    columns.put(heading, cells);
    return this;
  }

  /** For the eye; files keep every column, so that scripts can rely on them. */
  Sheet withoutEmptyColumns() {
    Sheet shown = new Sheet(name, caption);
    columns.forEach(
        (heading, cells) -> {
          if (!cells.stream().allMatch(cell -> cell.equals(Double.NaN))) {
            shown.put(heading, cells);
          }
        });
    return shown;
  }

  String caption() {
    return caption;
  }

  String fileName() {
    return name + ".csv";
  }

  List<String> headings() {
    return List.copyOf(columns.keySet());
  }

  List<List<Object>> rows() {
    return IntStream.range(0, columns.values().iterator().next().size())
        .mapToObj(row -> columns.values().stream().<Object>map(cells -> cells.get(row)).toList())
        .toList();
  }
}
