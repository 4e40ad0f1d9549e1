package org.yearclass.files.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** CSV as in RFC 4180, with line feeds, and with NA, TRUE and FALSE spelt as in R. */
final class CsvCells implements Cells {
  private static final int BLOCK_CHARACTERS = 1 << 16;
  private static final int REMEMBERED_TEXTS = 1024;

  /** Spreadsheets in some locales split at semicolons and tabs, so those are quoted too. */
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"\\t\\r\\n]|^ | $|^$");

  private final OutputStream out;
  private final StringBuilder block = new StringBuilder();

  /** The same few names fill most rows, so each is escaped once. */
  private final Map<String, String> escaped = new HashMap<>();

  CsvCells(OutputStream out, List<Column> columns) {
    this.out = out;
    block.append(
        columns.stream().map(c -> escape(c.name())).collect(Collectors.joining(",", "", "\n")));
  }

  private static String escape(String text) {
    String inert = SpreadsheetText.protect(text);
    return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }

  private StringBuilder cell(int column) {
    return column == 0 ? block : block.append(',');
  }

  @Override
  public void text(int column, String value) {
    if (escaped.size() == REMEMBERED_TEXTS) {
      escaped.clear();
    }
    cell(column).append(escaped.computeIfAbsent(value, CsvCells::escape));
  }

  @Override
  public void integer(int column, int value) {
    cell(column).append(value);
  }

  @Override
  public void number(int column, double value) {
    cell(column).append(Numbers.format(value));
  }

  @Override
  public void flag(int column, boolean value) {
    cell(column).append(value ? "TRUE" : "FALSE");
  }

  @Override
  public void missing(int column) {
    cell(column).append("NA");
  }

  @Override
  public void endRow() throws IOException {
    block.append('\n');
    if (block.length() >= BLOCK_CHARACTERS) {
      writeBlock();
    }
  }

  private void writeBlock() throws IOException {
    out.write(block.toString().getBytes(StandardCharsets.UTF_8));
    block.setLength(0);
  }

  @Override
  public void close() throws IOException {
    try (out) {
      writeBlock();
    }
  }
}
