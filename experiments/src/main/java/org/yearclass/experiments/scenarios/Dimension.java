package org.yearclass.experiments.scenarios;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.yearclass.files.binding.AttachedFile;
import org.yearclass.files.documents.Node;
import org.yearclass.files.output.Column;

/**
 * One dimension of a sweep: a list, a range, the sample, or the named scenarios.
 *
 * @param size its number of levels
 * @param listed whether each level was written out, rather than computed from a range
 * @param paths every path that any level changes
 * @param columns the columns of the summary that show the level
 * @param level a level by its position
 */
public record Dimension(
    int size, boolean listed, List<String> paths, List<Column> columns, IntFunction<Level> level) {

  /**
   * One setting of a dimension.
   *
   * @param changes the values, by path
   * @param labels what stands in the dimension's columns: numbers or text
   */
  public record Level(Map<String, Node> changes, List<Node> labels) {}

  static Dimension ofList(String path, List<Node> values, List<Node> asWritten) {
    boolean numeric = asWritten.stream().allMatch(Node::isNumber);
    return new Dimension(
        values.size(),
        true,
        List.of(path),
        List.of(numeric ? Column.number(path) : Column.text(path)),
        position -> {
          Node written = AttachedFile.shortened(asWritten.get(position));
          Node label = numeric || written.isText() ? written : Node.of(written.toJson());
          return new Level(Map.of(path, values.get(position)), List.of(label));
        });
  }

  static Dimension ofRange(String path, Range range, Node place) {
    return new Dimension(
        range.size(),
        false,
        List.of(path),
        List.of(Column.number(path)),
        position -> {
          Node value = Node.of(range.value(position)).from(place);
          return new Level(Map.of(path, value), List.of(value));
        });
  }

  static Dimension ofSample(Sample sample, Map<String, Range> ranges, Node sweep, long seed) {
    List<String> paths = List.copyOf(ranges.keySet());
    IntFunction<double[]> points = sample.points(paths, seed);
    return new Dimension(
        sample.size(),
        false,
        paths,
        paths.stream().map(Column::number).toList(),
        position -> {
          double[] point = points.apply(position);
          Map<String, Node> changes = new LinkedHashMap<>();
          ranges.forEach(
              (path, range) ->
                  changes.put(
                      path,
                      Node.of(range.sampled(point[changes.size()]))
                          .from(sweep.entries().getOrDefault(path, sweep))));
          return new Level(changes, List.copyOf(changes.values()));
        });
  }

  static Dimension ofNamed(Map<String, Map<String, Node>> scenarios, boolean hasColumn) {
    List<String> names = List.copyOf(scenarios.keySet());
    List<Map<String, Node>> changes = List.copyOf(scenarios.values());
    List<String> paths =
        changes.stream().flatMap(each -> each.keySet().stream()).distinct().toList();
    return new Dimension(
        names.size(),
        true,
        paths,
        hasColumn ? List.of(Column.text("named_scenario")) : List.of(),
        position ->
            new Level(
                changes.get(position),
                hasColumn ? List.of(Node.of(names.get(position))) : List.of()));
  }
}
