package org.yearclass.files.tables;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The command-line form of {@link TableOptions}, as a picocli mixin. */
public final class TableFlags {
  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of an .xlsx workbook.")
  private @Nullable String sheet;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, where the numbers leave a doubt.")
  private TableOptions.@Nullable Decimal decimal;

  @Option(
      names = "--delimiter",
      paramLabel = "NAME",
      description = "comma, semicolon, tab, pipe or space. Default: found from the file.")
  private TableOptions.@Nullable Delimiter delimiter;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "Such as windows-1250. Default: UTF-8, UTF-16 or windows-1252, found from the file.")
  private @Nullable String encoding;

  @Option(
      names = "--header-line",
      paramLabel = "N",
      description = "The line of the column headings. Default: found from the file.")
  private @Nullable Integer headerLine;

  /** The settings that were given. */
  public TableOptions options() {
    return new TableOptions(sheet, decimal, delimiter, encoding, headerLine);
  }
}
