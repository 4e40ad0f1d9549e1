package org.yearclass.experiments.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.pages.PageJson;

/**
 * The rows of one result table for some scenarios, as groups of numeric columns: {@code [{key:
 * [...], year: [...], mean: [...]}, ...]}. A procedure is written as its position. A further
 * column, {@code words}, may say each row in words.
 */
final class TableExcerpt {
  private static final Set<String> PROCEDURE_COLUMNS = Set.of("procedure", "baseline");

  private static final String WORDS = "words";

  private final List<String> columns;
  private final @Nullable Function<ToDoubleFunction<String>, String> words;

  /** The columns are kept as JSON text, which takes a tenth of the memory of a tree. */
  private final Map<String, Map<List<String>, StringBuilder[]>> groups = new HashMap<>();

  /** Reads a table, without words. */
  TableExcerpt(
      FinishedRun run,
      String table,
      List<String> keys,
      List<String> columns,
      Collection<String> scenarios,
      int procedures) {
    this(run, table, keys, columns, scenarios, procedures, null);
  }

  /**
   * Reads a table.
   *
   * @param keys the columns whose text is the same within a group
   * @param procedures only so many of the first procedures are kept
   * @param words of a row, from its numbers by column; NaN is a column that the run did not write
   */
  TableExcerpt(
      FinishedRun run,
      String table,
      List<String> keys,
      List<String> columns,
      Collection<String> scenarios,
      int procedures,
      @Nullable Function<ToDoubleFunction<String>, String> words) {
    this.columns =
        Stream.concat(
                columns.stream().filter(run::holds), Stream.of(WORDS).filter(any -> words != null))
            .toList();
    this.words = words;
    scenarios.forEach(scenario -> groups.put(scenario, new LinkedHashMap<>()));
    List<String> named =
        Stream.concat(keys.stream(), columns.stream()).filter(PROCEDURE_COLUMNS::contains).toList();
    if (!run.holds(table)) {
      return;
    }
    run.forEachRow(
        table,
        groups.keySet(),
        row -> {
          Map<List<String>, StringBuilder[]> wanted = groups.get(row.text("scenario"));
          if (wanted != null
              && named.stream()
                  .allMatch(name -> row.position(name, run.procedures()) < procedures)) {

            append(
                run,
                row,
                wanted.computeIfAbsent(
                    keys.stream().map(row::text).toList(), key -> emptyColumns()));
          }
        });
  }

  private StringBuilder[] emptyColumns() {
    return Stream.generate(StringBuilder::new).limit(columns.size()).toArray(StringBuilder[]::new);
  }

  private void append(FinishedRun run, ResultRows row, StringBuilder[] group) {
    for (int column = 0; column < group.length; column++) {
      group[column]
          .append(group[column].isEmpty() ? "" : ",")
          .append(cell(run, row, columns.get(column)));
    }
  }

  /** A cell as JSON. */
  private String cell(FinishedRun run, ResultRows row, String column) {
    if (words != null && column.equals(WORDS)) {
      return TextNode.valueOf(words.apply(name -> run.holds(name) ? row.number(name) : Double.NaN))
          .toString();
    }
    return PageJson.roundedText(
        PROCEDURE_COLUMNS.contains(column)
            ? row.position(column, run.procedures())
            : row.number(column));
  }

  /** Whether a scenario has groups, and as many as any other. */
  boolean isComplete(String scenario) {
    int found = groups.getOrDefault(scenario, Map.of()).size();
    return found > 0 && groups.values().stream().allMatch(other -> other.size() <= found);
  }

  /** Those of a scenario's groups whose key is wanted. */
  ArrayNode of(String scenario, Predicate<List<String>> wanted) {
    ArrayNode json = PageJson.array();
    for (Map.Entry<List<String>, StringBuilder[]> each :
        groups.getOrDefault(scenario, Map.of()).entrySet()) {
      if (wanted.test(each.getKey())) {
        ObjectNode group = json.addObject().set("key", PageJson.texts(each.getKey()));
        for (int column = 0; column < columns.size(); column++) {
          group.putRawValue(columns.get(column), new RawValue("[" + each.getValue()[column] + "]"));
        }
      }
    }
    return json;
  }
}
