package org.yearclass.files.tables;

import java.nio.file.Path;
import java.util.List;
import org.yearclass.files.input.Origin;
import org.yearclass.files.input.TextFiles;

/** The one reader of users' tables: delimited text in any common dialect, or an .xlsx sheet. */
public final class Tables {
  private Tables() {}

  /** Reads a table, working out its dialect. */
  public static Table read(Path file) {
    return read(file, TableOptions.DETECT);
  }

  /** Reads a table with some of its dialect given. */
  public static Table read(Path file, TableOptions options) {
    return read(TextFiles.bytes(file), Origin.of(file), options);
  }

  public static Table read(byte[] bytes, Origin origin, TableOptions options) {
    if (TextFiles.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw origin.refuse("an old .xls workbook, or one with a password; save it as .xlsx or CSV");
    }
    if (TextFiles.startsWith(bytes, 0x1F, 0x8B)) {
      throw origin.refuse("a compressed file; unpack it first");
    }
    if (TextFiles.startsWith(bytes, 'P', 'K', 3, 4)) {
      List<Row> rows = Workbooks.rows(bytes, origin, options.sheet());
      return new TableBuilder(origin, options, null, true).build(rows);
    }
    if (options.sheet() != null) {
      throw origin.refuse("a sheet is named, but this is a text file, not a workbook");
    }
    DelimitedText text =
        new DelimitedText(
            TextFiles.decode(bytes, options.encoding(), origin), origin, options.delimiter());
    return new TableBuilder(origin, options, text.delimiter(), false).build(text.rows());
  }
}
