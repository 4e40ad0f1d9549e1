package org.yearclass.files.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.InputLimits;
import org.yearclass.files.input.Origin;
import org.yearclass.files.input.Suggestions;
import org.yearclass.files.output.Numbers;

/** Reads one sheet of an .xlsx workbook. A formula gives the value that was saved with it. */
final class Workbooks {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.|General");

  private Workbooks() {}

  static List<Row> rows(byte[] bytes, Origin origin, @Nullable String sheet) {
    try {
      // A workbook need not have styles, and the library fails if asked for formats without them.
      boolean styled = parts(bytes, origin).stream().anyMatch(part -> part.endsWith("styles.xml"));
      try (ReadableWorkbook workbook =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, true))) {
        return read(choose(workbook.getSheets().toList(), sheet, origin), origin);
      }
    } catch (InputException e) {
      throw e;
    } catch (OutOfMemoryError e) {
      // The library holds a workbook's texts, and each row, whole before we can count them.
      throw origin.refuse("too large for the memory allowed; save the one sheet as CSV");
    } catch (IOException | RuntimeException e) {
      throw origin.refuse(
          "not a readable .xlsx workbook; open it in a spreadsheet and save it as .xlsx or CSV");
    }
  }

  /** The names of the parts. Each is unpacked and measured, since a stated size may be false. */
  private static List<String> parts(byte[] bytes, Origin origin) throws IOException {
    List<String> names = new ArrayList<>();
    byte[] buffer = new byte[1 << 16];
    long total = 0;
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        names.add(entry.getName());
        try (InputStream part = zip.getInputStream(entry)) {
          for (int read = part.read(buffer); read >= 0; read = part.read(buffer)) {
            total += read;
            if (total > InputLimits.WORKBOOK_BYTES) {
              throw origin.refuse(
                  "unpacks to more than the limit of "
                      + (InputLimits.WORKBOOK_BYTES >> 20)
                      + " MB; save the one sheet as CSV");
            }
          }
        }
      }
    }
    return names;
  }

  private static Sheet choose(List<Sheet> sheets, @Nullable String name, Origin origin)
      throws IOException {
    List<Sheet> candidates = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (name == null
          ? sheet.getVisibility() == SheetVisibility.VISIBLE && holdsNumbers(sheet)
          : sheet.getName().strip().equalsIgnoreCase(name.strip())) {
        candidates.add(sheet);
      }
    }
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    if (name != null) {
      throw origin.refuse(
          "no sheet named " + Suggestions.quote(name) + Suggestions.hint(name, names(sheets)));
    }
    throw origin.refuse(
        candidates.isEmpty()
            ? "no sheet holds a number"
            : "several sheets hold numbers ("
                + Suggestions.list(names(candidates))
                + "); "
                + TableOptions.howToSet("sheet", "NAME"));
  }

  private static List<String> names(List<Sheet> sheets) {
    return sheets.stream().map(Sheet::getName).toList();
  }

  private static boolean holdsNumbers(Sheet sheet) throws IOException {
    try (var rows = sheet.openStream()) {
      return rows.anyMatch(
          row ->
              row.stream().anyMatch(cell -> cell != null && CellNumbers.looksNumeric(text(cell))));
    }
  }

  private static List<Row> read(Sheet sheet, Origin origin) throws IOException {
    Rows rows = new Rows(origin);
    try (var stream = sheet.openStream()) {
      stream.forEachOrdered(
          row -> {
            List<String> cells = new ArrayList<>();
            BitSet stored = new BitSet();
            for (Cell cell : row) {
              String text = cell == null ? "" : text(cell);
              if (cell != null && !text.isEmpty()) {
                rows.checkWidth(row.getRowNum(), cell.getColumnIndex());
                cells.addAll(Collections.nCopies(cell.getColumnIndex() - cells.size(), ""));
                stored.set(cells.size(), cell.getValue() instanceof BigDecimal && !isDate(cell));
                cells.add(text);
              }
            }
            rows.add(new Row(row.getRowNum(), cells, stored));
          });
    }
    return rows.all();
  }

  private static String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      // A spreadsheet stores a date as a count of days, which must not pass for a measurement.
      return isDate(cell) ? "a date" : Numbers.format(number.doubleValue());
    }
    if (cell.getType() == CellType.FORMULA && value == null) {
      return "a formula with no saved value";
    }
    return Row.trim(value == null ? Objects.toString(cell.getRawValue(), "") : value.toString());
  }

  /** Formats 14 to 22 are the built-in dates and times (ECMA-376, part 1, 18.8.30). */
  private static boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    String format =
        LITERALS.matcher(Objects.toString(cell.getDataFormatString(), "")).replaceAll("");
    return (id != null && id >= 14 && id <= 22)
        || format.chars().anyMatch(letter -> "dDyY".indexOf(letter) >= 0);
  }
}
