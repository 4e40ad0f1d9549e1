package org.yearclass.files.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table in aligned columns for a terminal. Columns of numbers stand to the right. */
public final class TextTable {
  private TextTable() {}

  /** Prints a header and its rows. A heading may have several lines. */
  public static void print(List<String> header, List<List<String>> rows, PrintWriter out) {
    List<List<String>> headings = header.stream().map(each -> each.lines().toList()).toList();
    int height = headings.stream().mapToInt(List::size).reduce(1, Math::max);
    Stream<List<String>> top =
        IntStream.range(-height, 0)
            .mapToObj(
                fromEnd ->
                    headings.stream()
                        .map(
                            each ->
                                each.size() + fromEnd < 0 ? "" : each.get(each.size() + fromEnd))
                        .toList());
    List<List<String>> lines = Stream.concat(top, rows.stream()).toList();
    List<String> formats = new ArrayList<>();
    for (int i = 0; i < header.size(); i++) {
      int column = i;
      int width = lines.stream().mapToInt(line -> line.get(column).length()).max().orElse(0);
      boolean numeric = rows.stream().allMatch(row -> row.get(column).matches("[-+.,0-9eE%]*|NA"));
      formats.add("%" + (numeric ? "" : "-") + Math.max(1, width) + "s");
    }
    for (List<String> line : lines) {
      out.println(
          String.format(Locale.ROOT, String.join("  ", formats), line.toArray()).stripTrailing());
    }
  }
}
