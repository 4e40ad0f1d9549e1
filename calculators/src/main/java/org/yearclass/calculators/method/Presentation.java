package org.yearclass.calculators.method;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.yearclass.files.output.FindingLines;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.output.RowTable;
import org.yearclass.files.output.TextTable;
import org.yearclass.files.pages.Page;
import org.yearclass.files.pages.PageTable;

/** Shows results on the terminal, and as CSV files and a page. */
public record Presentation(Results results, String title, String summary) {
  /** The name of the page in the folder. */
  public static final String PAGE = "report.html";

  private static final int DIGITS = 6;
  private static final int MOST_PRINTED_ROWS = 100;
  private static final int MOST_PAGE_ROWS = 500;

  /** Results go to {@code out} and notes to {@code err}. */
  public void print(PrintWriter out, PrintWriter err) {
    for (Sheet whole : results.sheets()) {
      Sheet sheet = whole.withoutEmptyColumns();
      List<List<Object>> rows = sheet.rows();
      if (rows.size() > MOST_PRINTED_ROWS) {
        err.println("note: " + tooLong(sheet) + " -o DIR writes it.");
        continue;
      }
      out.println(sheet.caption());
      TextTable.print(
          sheet.headings(),
          rows.stream().map(row -> row.stream().map(Presentation::text).toList()).toList(),
          out);
      out.println();
    }
    out.print(results.block());
    out.flush();
    FindingLines.print(results.findings(), err);
    results.notes().forEach(note -> err.println("note: " + note));
  }

  private static String tooLong(Sheet sheet) {
    return "The table " + sheet.fileName() + " is too long to show.";
  }

  private static String text(Object cell) {
    if (cell instanceof Double number) {
      return Math.abs(number) >= 1e5 && Math.abs(number) < 1e15
          ? Long.toString(Math.round(number))
          : Numbers.format(number, DIGITS);
    }
    return cell.toString();
  }

  /** Writes each table as CSV, and the page, into a folder that exists. */
  public void write(Path folder) throws IOException {
    Page page = new Page(title).paragraph(summary).findings(results.findings());
    results.notes().forEach(page::note);
    results.charts().forEach(page::chart);
    for (Sheet sheet : results.sheets()) {
      List<List<Object>> rows = sheet.rows();
      writeCsv(folder.resolve(sheet.fileName()), sheet.headings(), rows);
      if (rows.size() > MOST_PAGE_ROWS) {
        page.note(tooLong(sheet) + " It lies beside this page.");
      } else {
        Sheet shown = sheet.withoutEmptyColumns();
        PageTable table = new PageTable(sheet.caption(), shown.headings());
        shown.rows().forEach(row -> table.row(row.toArray()));
        page.table(table);
      }
    }
    if (!results.block().isEmpty()) {
      Files.writeString(folder.resolve("recruitment.yaml"), results.block());
      page.heading("For a stock file").code(results.block());
    }
    page.trifles(results.findings()).write(folder.resolve(PAGE));
  }

  private static void writeCsv(Path file, List<String> headings, List<List<Object>> rows) {
    RowTable<List<Object>> table = new RowTable<>(rows);
    for (int i = 0; i < headings.size(); i++) {
      int column = i;
      if (rows.get(0).get(i) instanceof Double) {
        table.number(headings.get(i), row -> (Double) row.get(column));
      } else {
        table.text(headings.get(i), row -> row.get(column).toString());
      }
    }
    table.write(file);
  }
}
