package org.yearclass.files.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.documents.Scalars;
import org.yearclass.files.input.Origin;
import org.yearclass.files.input.Problems;
import org.yearclass.files.input.Suggestions;
import org.yearclass.files.tables.TableOptions.Delimiter;

/** Makes a table from a file's rows: drops titles and notes, names columns and reads numbers. */
record TableBuilder(
    Origin origin, TableOptions options, @Nullable Delimiter delimiter, boolean workbook) {
  private static final Set<String> SUMMARIES =
      Set.of("total", "totals", "grand_total", "sum", "mean", "average");

  Table build(List<Row> all) {
    List<Row> rows = withoutComments(all);
    if (rows.isEmpty()) {
      throw origin.refuse("the table is empty");
    }
    int position = Headers.find(rows, origin, options.headerLine());
    Row header = rows.get(position);
    List<Row> body = new ArrayList<>(rows.subList(position + 1, rows.size()));
    Row units = Headers.isFollowedByUnits(rows, position) ? body.remove(0) : Row.of(0, List.of());
    while (!body.isEmpty() && header.extent() > 1 && isNote(body.get(body.size() - 1))) {
      body.remove(body.size() - 1);
    }
    if (body.isEmpty()) {
      throw origin.refuse(header.line(), "expected rows of numbers below the headings, found none");
    }
    header = withRowNames(header, body);
    checkRows(header, body);

    List<DecimalMark> marks = DecimalMark.of(body, header.extent(), options.decimal(), delimiter);
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < header.extent(); i++) {
      String heading = header.cell(i);
      if (!CellNumbers.isMissing(units.cell(i)) && Labels.number(heading) < 0) {
        heading += " (" + units.cell(i).replaceAll("[()\\[\\]]", "") + ")";
      }
      Column column = column(heading, i, body, marks.get(i));
      if (!column.name().isEmpty()) {
        columns.add(column);
      } else if (!Stream.of(column.texts()).allMatch(String::isEmpty)) {
        if (!columns.isEmpty()) {
          throw origin.refuse(header.line(), "column " + (i + 1) + " has values but no heading");
        }
        columns.add(column(Labels.ROW_NAMES, i, body, marks.get(i)));
      }
    }
    int[] lines = body.stream().mapToInt(Row::line).toArray();
    return new Table(origin.onLine(header.line()), columns, lines, null, null);
  }

  /** Drops the lines that start with #, unless one holds the headings, as NumPy writes them. */
  private List<Row> withoutComments(List<Row> all) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Row row = all.get(i);
      Row next = all.get(Math.min(i + 1, all.size() - 1));
      if (!Row.isComment(row.cell(0))) {
        rows.add(row);
      } else if ((rows.isEmpty() && Headers.needsHeadings(next))
          || Objects.equals(options.headerLine(), row.line())) {
        List<String> cells = new ArrayList<>(row.cells());
        cells.set(0, cells.get(0).substring(1));
        boolean markAlone = delimiter == Delimiter.SPACE && cells.get(0).isEmpty();
        rows.add(Row.of(row.line(), markAlone ? cells.subList(1, cells.size()) : cells));
      }
    }
    rows.removeIf(row -> row.extent() == 0);
    return rows;
  }

  /** A sentence on a line of its own below the table. */
  private static boolean isNote(Row row) {
    List<String> filled = row.filled();
    return !row.hasNumber()
        && filled.stream().noneMatch(CellNumbers::isMissing)
        && Labels.number(filled.get(0)) < 0
        && (filled.size() == 1 || filled.get(0).matches("(?i)(source|notes?)\\b.*|\\*.*"));
  }

  /** R's write.table leaves out the heading above its row names. */
  private Row withRowNames(Row header, List<Row> body) {
    int width = header.cells().size();
    boolean shifted =
        !workbook
            && body.stream().allMatch(row -> row.cells().size() == width + 1)
            && body.stream().allMatch(row -> !row.cell(0).isEmpty() && !row.cell(width).isEmpty());
    // With commas or spaces, the extra cell may instead be half of a number such as 0,5 or 1 200.
    boolean numbered =
        IntStream.range(0, body.size())
            .allMatch(i -> body.get(i).cell(0).equals(Integer.toString(i + 1)));
    boolean labelled = header.cells().stream().allMatch(cell -> Labels.number(cell) >= 0);
    boolean thousands =
        delimiter == Delimiter.SPACE && body.stream().allMatch(TableBuilder::maySplitThousands);
    if (!shifted || thousands || delimiter == Delimiter.COMMA || !(numbered || labelled)) {
      return header;
    }
    List<String> cells = new ArrayList<>(header.cells());
    cells.add(0, "");
    return Row.of(header.line(), cells);
  }

  private static boolean maySplitThousands(Row row) {
    return IntStream.range(1, row.cells().size())
        .mapToObj(i -> row.cell(i - 1) + " " + row.cell(i))
        .anyMatch(pair -> pair.matches("\\d{1,3} \\d{3}([.,]\\d+)?"));
  }

  private void checkRows(Row header, List<Row> body) {
    Problems problems = new Problems();
    int width = header.extent();
    for (Row row : body) {
      Origin line = origin.onLine(row.line());
      String expected =
          "expected " + width + " cells, as in the headings on line " + header.line() + ", found ";
      if (row.extent() > width) {
        String hint =
            delimiter == Delimiter.COMMA ? "; a number with a comma in it needs quotes" : "";
        problems.add(line.problem("", expected + row.extent() + hint));
      } else if (!workbook && row.cells().size() < width) {
        problems.add(
            line.problem("", expected + row.cells().size() + "; write NA for a missing value"));
      } else if (SUMMARIES.contains(Labels.normalise(row.filled().get(0)))
          && row.line() == body.get(body.size() - 1).line()
          && width > 1) {
        problems.add(
            line.problem(
                "",
                Suggestions.quote(row.filled().get(0))
                    + " looks like a summary of the rows above; remove the row, or start it with #"));
      }
    }
    if (problems.count() == body.size() && options.headerLine() == null) {
      String advice = "if these are not the headings, " + TableOptions.howToSet("header_line", "N");
      problems.add(origin.onLine(header.line()).problem("", advice));
    }
    problems.throwIfAny();
  }

  private static Column column(String heading, int position, List<Row> body, DecimalMark mark) {
    String[] texts = new String[body.size()];
    double[] numbers = new double[body.size()];
    for (int i = 0; i < texts.length; i++) {
      Row row = body.get(i);
      texts[i] = row.cell(position);
      numbers[i] = row.stored().get(position) ? Scalars.number(texts[i]) : mark.read(texts[i]);
    }
    return new Column(heading, Labels.normalise(heading), texts, numbers, mark.doubt());
  }
}
