package org.yearclass.files.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.files.pages.Sheet.Cell;
import org.yearclass.files.pages.Sheet.Column;
import org.yearclass.files.pages.Sheet.Look;

/** Some paragraphs or a table of a {@link Sheet}, and how much of them has room. */
final class SheetPart {
  private static final int MOST_LETTERS = 900;

  /** About a line, which holds a name or a main clause. A paragraph keeps twice as much. */
  private static final int FEWEST_LETTERS = 110;

  private static final int HEADING = 31;
  private static final double SIZE = 12;
  private static final double SMALL = 10.5;
  private static final int PADDING = 8;
  private static final int LINE = 16;
  private static final int SMALL_LINE = 13;

  /** The padding and the rule, or the margin, that go with a row or a paragraph. */
  private static final int GAP = 5;

  private final String heading;
  private final Look look;
  private final List<Column> columns;
  private final List<List<Cell>> rows;
  private final Sheet.Cut cut;
  private final double[] widths;
  private int shown;
  private boolean mayRunOver;
  private int letters = MOST_LETTERS;

  /** Paragraphs have no columns. A table of figures has the look of an answer. */
  SheetPart(String heading, Look look, List<Column> columns, List<List<Cell>> rows, Sheet.Cut cut) {
    this.heading = heading;
    this.look = look;
    this.columns = columns;
    this.rows = rows;
    this.cut = cut;
    shown = rows.size();
    widths = widths();
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  boolean canDrop() {
    return shown > cut.fewest();
  }

  boolean canClip() {
    return Math.min(letters, longest()) > fewestLetters();
  }

  private int fewestLetters() {
    return (columns.isEmpty() ? 2 : 1) * FEWEST_LETTERS;
  }

  boolean isAnswer() {
    return look == Look.ANSWER;
  }

  /** Whether it could do with fewer items than it should have. */
  boolean canDropMore() {
    return shown > 1 && !cut.equals(Sheet.Cut.NONE);
  }

  boolean isKeptTogether() {
    return isAnswer() && !columns.isEmpty() && !mayRunOver;
  }

  void letRunOver() {
    mayRunOver = true;
  }

  void drop() {
    shown--;
  }

  /** Shortens the longest texts. */
  void clip() {
    letters = Math.max(fewestLetters(), Math.min(letters, longest()) * 7 / 8);
  }

  /** Goes back to whole texts, and to the fewest items that it should have. */
  void restore() {
    letters = MOST_LETTERS;
    shown = Math.min(rows.size(), cut.fewest());
    mayRunOver = false;
  }

  private int longest() {
    return Stream.concat(header().stream(), rows.stream().limit(shown).flatMap(List::stream))
        .mapToInt(cell -> Math.max(cell.text().length(), cell.aside().length()))
        .max()
        .orElse(0);
  }

  private List<Cell> header() {
    return columns.stream().allMatch(column -> column.heading().isEmpty())
        ? List.of()
        : columns.stream().map(each -> new Cell(each.heading(), each.aside(), "")).toList();
  }

  /** Ends at a space if it can, so that no number is cut in two. */
  private static String clipped(String text, int letters) {
    if (text.length() <= letters) {
      return text;
    }
    int space = text.lastIndexOf(' ', letters);
    int end = space > letters / 2 ? space : letters;
    return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + " …";
  }

  /** Empty if nothing is left out. */
  private String omission() {
    long more = rows.size() - shown + cut.beyond();
    List<String> what = new ArrayList<>();
    if (more > 0) {
      what.add(String.format(Locale.ROOT, "%,d more %s%s", more, cut.noun(), more > 1 ? "s" : ""));
    }
    if (longest() > letters) {
      what.add("what follows each “…”");
    }
    return what.isEmpty()
        ? ""
        : "This brief leaves out %s; the report on screen has %s."
            .formatted(String.join(" and ", what), cut.beyond() > 0 ? "more" : "the rest");
  }

  /** The height of each piece that a page break may not part. */
  List<Integer> heights() {
    List<Integer> heights = new ArrayList<>();
    rows.stream().limit(shown).forEach(row -> heights.add(height(row, false)));
    int top = (heading.isEmpty() ? 0 : HEADING) + (header().isEmpty() ? 0 : height(header(), true));
    heights.set(0, heights.get(0) + top + GAP);
    if (mayRunOver) {
      // Its tall headings come again on the next page.
      heights.add(height(header(), true));
    } else if (isKeptTogether()) {
      int whole = heights.stream().mapToInt(at -> at).sum();
      heights.clear();
      heights.add(whole);
    }
    heights.add(omission().isEmpty() ? 0 : SMALL_LINE + GAP);
    return heights;
  }

  private int height(List<Cell> row, boolean isHeader) {
    int most = 0;
    for (int at = 0; at < row.size(); at++) {
      double width =
          columns.isEmpty()
              ? Sheet.PAGE_WIDTH - (isAnswer() || look == Look.POINT ? 24 : 0)
              : widths[at] - PADDING;
      boolean isSmall = isHeader || look == Look.QUIET;
      boolean isBold = isHeader || (at == 0 && !columns.isEmpty());
      double size = (isSmall ? SMALL : SIZE) * (isBold ? TextSize.BOLD : 1);
      int text = TextSize.lines(clipped(row.get(at).text(), letters), size, width);
      int aside = TextSize.lines(clipped(row.get(at).aside(), letters), SMALL, width);
      most = Math.max(most, text * (isSmall ? SMALL_LINE : LINE) + aside * SMALL_LINE);
    }
    return most + GAP;
  }

  /** Each column has room for its longest word or number, and its share of the rest. */
  private double[] widths() {
    double[] least = new double[columns.size()];
    for (int at = 0; at < least.length; at++) {
      least[at] = SMALL * TextSize.BOLD * TextSize.longestWord(columns.get(at).heading());
      for (List<Cell> row : rows) {
        // A name counts as one word.
        String text = at == 0 ? row.get(at).text().replace(' ', '_') : row.get(at).text();
        double size = SIZE * (at == 0 ? TextSize.BOLD : 1);
        least[at] = Math.max(least[at], size * TextSize.longestWord(text));
      }
      least[at] = Math.min(least[at] + PADDING + 1, Sheet.PAGE_WIDTH / 4.0);
    }
    double needed = DoubleStream.of(least).sum();
    double spare = Math.max(0, Sheet.PAGE_WIDTH - needed);
    double shares = columns.stream().mapToDouble(Column::share).sum();
    return IntStream.range(0, least.length)
        .mapToDouble(at -> least[at] + spare * columns.get(at).share() / shares)
        .map(width -> width * Sheet.PAGE_WIDTH / (needed + spare))
        .toArray();
  }

  String html() {
    String html =
        (heading.isEmpty() ? "" : "<h3>" + Page.escape(heading) + "</h3>\n")
            + html(rows.subList(0, shown), letters);
    List<List<Cell>> rest = rows.subList(longest() > letters ? 0 : shown, rows.size());
    if (omission().isEmpty()) {
      return html;
    }
    return rest.isEmpty()
        ? html + "<p class=\"quiet\">" + omission() + "</p>\n"
        : "%s<details><summary>%s</summary>\n%s</details>\n"
            .formatted(html, omission(), html(rest, Integer.MAX_VALUE));
  }

  private String html(List<List<Cell>> some, int most) {
    if (columns.isEmpty()) {
      String name = look.name().toLowerCase(Locale.ROOT);
      return some.stream()
          .map(row -> "<p>" + content(row.get(0), most) + "</p>\n")
          .collect(Collectors.joining("", "<div class=\"" + name + "\">\n", "</div>\n"));
    }
    StringBuilder html = new StringBuilder("<table class=\"");
    html.append(isAnswer() ? "results" : "terms").append(mayRunOver ? " parted\">" : "\">");
    for (double width : widths) {
      html.append(
          String.format(
              Locale.ROOT, "<col style=\"width:%.1f%%\">", 100 * width / Sheet.PAGE_WIDTH));
    }
    if (!header().isEmpty()) {
      html.append("<thead><tr>");
      header().forEach(cell -> html.append("<th scope=\"col\">" + content(cell, most) + "</th>"));
      html.append("</tr></thead>\n");
    }
    for (List<Cell> row : some) {
      html.append("<tr><th scope=\"row\">").append(content(row.get(0), most)).append("</th>");
      for (int at = 1; at < row.size(); at++) {
        // A phone sets each cell on a line of its own, after its column's heading.
        Column column = columns.get(at);
        String label = column.heading() + (column.aside().isEmpty() ? "" : ": " + column.aside());
        html.append(
            "<td class=\"%s\" data-label=\"%s\"><span>%s</span></td>"
                .formatted(
                    row.get(at).look(),
                    Page.escape(label).replace("\"", "&quot;"),
                    content(row.get(at), most)));
      }
      html.append("</tr>\n");
    }
    return html.append("</table>\n").toString();
  }

  private static String content(Cell cell, int most) {
    return Page.escape(clipped(cell.text(), most))
        + (cell.aside().isEmpty()
            ? ""
            : " <small>" + Page.escape(clipped(cell.aside(), most)) + "</small>");
  }
}
