package org.yearclass.experiments.report;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.input.InputException;
import org.yearclass.files.output.SpreadsheetText;

/** A cursor over a result table, which may be far larger than memory. */
final class ResultRows {
  private static final CsvFactory CSV = new CsvFactory();

  private final Path file;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<String> cells = new ArrayList<>();
  private long line = 1;

  private ResultRows(Path file) {
    this.file = file;
  }

  /**
   * Shows the first rows in turn, and reads no further. A table that is missing or damaged is bad
   * input.
   *
   * @param wanted the scenarios to show; null for all
   */
  static void visit(
      long count, Path file, @Nullable Predicate<String> wanted, Consumer<ResultRows> visitor) {
    ResultRows rows = new ResultRows(file);
    try (Reader in =
            new InputStreamReader(
                wanted == null ? Files.newInputStream(file) : new ScenarioLines(file, wanted),
                StandardCharsets.UTF_8.newDecoder());
        JsonParser parser = CSV.createParser(in)) {
      if (!rows.read(parser)) {
        throw rows.problem("the file is empty");
      }
      int width = rows.cells.size();
      for (int column = 0; column < width; column++) {
        // A spreadsheet may have saved the table with a byte-order mark.
        rows.columns.put(
            SpreadsheetText.original(rows.cells.get(column).replace("\ufeff", "")), column);
      }
      for (rows.line = 2; rows.line - 2 < count && rows.read(parser); rows.line++) {
        if (rows.cells.size() == 1 && rows.cells.get(0).isEmpty()) {
          continue;
        }
        if (rows.cells.size() == 1
            && rows.cells.get(0).matches(ScenarioLines.LEFT_OUT + "\\d{1,9}")) {
          rows.line +=
              Integer.parseInt(rows.cells.get(0).substring(ScenarioLines.LEFT_OUT.length())) - 1;
          continue;
        }
        if (rows.cells.size() != width) {
          throw rows.problem("found " + rows.cells.size() + " cells, expected " + width);
        }
        if (wanted == null || wanted.test(rows.text("scenario"))) {
          visitor.accept(rows);
        }
      }
    } catch (NoSuchFileException e) {
      throw new InputException(file + ": no such file; the report needs every table of the run");
    } catch (CharacterCodingException e) {
      throw rows.problem("this line or a later one is not UTF-8 text; save the table as CSV UTF-8");
    } catch (IOException e) {
      throw rows.problem(String.valueOf(e.getMessage()).lines().findFirst().orElse("unreadable"));
    }
  }

  private boolean read(JsonParser parser) throws IOException {
    cells.clear();
    if (parser.nextToken() == null) {
      return false;
    }
    while (parser.nextToken() == JsonToken.VALUE_STRING) {
      cells.add(parser.getText());
    }
    return true;
  }

  /** The row's cells by heading, in the order of the file. */
  Map<String, String> cells() {
    Map<String, String> row = new LinkedHashMap<>();
    columns.keySet().forEach(column -> row.put(column, text(column)));
    return row;
  }

  boolean has(String column) {
    return columns.containsKey(column);
  }

  String text(String column) {
    Integer position = columns.get(column);
    if (position == null) {
      throw new InputException(file + ":1: no column " + column);
    }
    return SpreadsheetText.original(cells.get(position));
  }

  /** A number; NaN for NA, and 1 or 0 for TRUE or FALSE. */
  double number(String column) {
    String text = text(column);
    try {
      return switch (text) {
        case "NA" -> Double.NaN;
        case "Inf" -> Double.POSITIVE_INFINITY;
        case "-Inf" -> Double.NEGATIVE_INFINITY;
        case "TRUE" -> 1;
        case "FALSE" -> 0;
        default -> NumberInput.parseDouble(text, true);
      };
    } catch (NumberFormatException e) {
      throw problem(column + ": found " + text + ", expected a number");
    }
  }

  /** The position of a cell's text among the names that the manifest gives for that column. */
  int position(String column, List<String> names) {
    int position = names.indexOf(text(column));
    if (position < 0) {
      throw problem(column + ": " + text(column) + " is not in manifest.json");
    }
    return position;
  }

  private InputException problem(String cause) {
    return new InputException(file + ":" + line + ": " + cause);
  }
}
