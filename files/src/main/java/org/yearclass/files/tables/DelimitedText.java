package org.yearclass.files.tables;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.input.Origin;
import org.yearclass.files.tables.TableOptions.Delimiter;

/** Splits a text table into rows and cells. */
final class DelimitedText {
  private static final int LINES_SAMPLED = 100;
  private static final int CHARACTERS_SAMPLED = 50_000;
  private static final Pattern DECLARATION =
      Pattern.compile("\"?sep=(.)\"?[,;\t]*\n", Pattern.CASE_INSENSITIVE);
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|[^ \t]++");

  private final String text;
  private final Origin origin;
  private final @Nullable Delimiter delimiter;

  DelimitedText(String contents, Origin origin, @Nullable Delimiter given) {
    this.origin = origin;
    // Excel's first line "sep=;" is blanked, so that the others keep their numbers.
    Matcher declaration = DECLARATION.matcher(contents);
    boolean declared = declaration.lookingAt();
    this.text = declared ? contents.substring(declaration.end() - 1) : contents;
    Optional<Delimiter> named =
        Stream.of(Delimiter.values())
            .filter(each -> declared && each.character() == declaration.group(1).charAt(0))
            .findFirst();
    this.delimiter = given != null ? given : named.orElseGet(() -> detect(text));
  }

  /** What separates cells, or null for a table of one column. */
  @Nullable Delimiter delimiter() {
    return delimiter;
  }

  /**
   * Takes the delimiter that frees the most numbers. Commas and spaces also occur within numbers
   * and titles, so they count for less.
   */
  private static @Nullable Delimiter detect(String text) {
    String rows =
        text.lines()
            .filter(line -> !line.isBlank() && !Row.isComment(line))
            .limit(LINES_SAMPLED)
            .collect(Collectors.joining("\n"));
    List<String> lines =
        rows.substring(0, Math.min(rows.length(), CHARACTERS_SAMPLED))
            .lines()
            .map(line -> QUOTED.matcher(line).replaceAll(cell -> standIn(cell.group())))
            .toList();
    Delimiter best = null;
    int most = 0;
    for (Delimiter candidate : Delimiter.values()) {
      Pattern separator =
          Pattern.compile(
              candidate == Delimiter.SPACE ? "[ \t]+" : "[" + candidate.character() + "]");
      int numbers = 0;
      for (String line : lines) {
        String[] cells = separator.split(candidate == Delimiter.SPACE ? line.strip() : line, -1);
        numbers +=
            cells.length < 2
                ? 0
                : (int) Stream.of(cells).map(Row::trim).filter(CellNumbers::looksNumeric).count();
      }
      int score =
          numbers * (candidate == Delimiter.SPACE ? 1 : candidate == Delimiter.COMMA ? 3 : 6);
      if (score > most) {
        most = score;
        best = candidate;
      }
    }
    return best == null || isOneColumn(lines, best) ? null : best;
  }

  private static String standIn(String quoted) {
    return CellNumbers.looksNumeric(Row.trim(quoted.replace("\"", ""))) ? "0" : "text";
  }

  /** Whether each line below a lone heading is one number, such as 0,32 or 1 200. */
  private static boolean isOneColumn(List<String> lines, Delimiter delimiter) {
    int heading = lines.size() - 1;
    while (heading >= 0 && CellNumbers.isNumberOrMissing(Row.trim(lines.get(heading)))) {
      heading--;
    }
    if (heading < 0 || heading == lines.size() - 1) {
      return false;
    }
    boolean split =
        lines.subList(heading + 1, lines.size()).stream()
            .anyMatch(line -> line.strip().indexOf(delimiter.character()) >= 0);
    boolean headings = lines.get(heading).strip().indexOf(delimiter.character()) >= 0;
    boolean numberAbove =
        Stream.of(lines.get(heading).split("[,;|\t]", -1)).anyMatch(CellNumbers::looksNumeric);
    return !numberAbove && !(split && headings);
  }

  List<Row> rows() {
    Rows rows = new Rows(origin);
    if (delimiter == null || delimiter == Delimiter.SPACE) {
      Iterator<String> lines = text.lines().iterator();
      for (int line = 1; lines.hasNext(); line++) {
        rows.add(Row.of(line, words(lines.next(), line, rows)));
      }
    } else {
      parse(delimiter.character(), rows);
    }
    return rows.all();
  }

  private List<String> words(String text, int line, Rows rows) {
    if (delimiter == null) {
      return List.of(text.strip().replaceAll("^\"([^\"]*+)\"$", "$1"));
    }
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      words.add(word.group(1) == null ? word.group() : word.group(1));
      rows.checkWidth(line, words.size());
    }
    return words;
  }

  private void parse(char separator, Rows rows) {
    int line = 1;
    try (CsvParser parser = new CsvFactory().createParser(text)) {
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
      if (separator != '\t') {
        parser.enable(CsvParser.Feature.TRIM_SPACES);
      }
      List<String> cells = new ArrayList<>();
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.END_ARRAY) {
          rows.add(Row.of(line, cells));
          // A quoted cell may span lines.
          line += String.join("", cells).split("\n", -1).length;
          cells.clear();
        } else if (token.isScalarValue()) {
          cells.add(parser.getText());
          rows.checkWidth(line, cells.size());
        }
      }
    } catch (JsonProcessingException e) {
      throw origin.refuse(line, "a quotation mark in this row is not closed, or has text after it");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
