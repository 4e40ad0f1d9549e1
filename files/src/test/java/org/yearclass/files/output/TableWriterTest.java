package org.yearclass.files.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.files.testing.DuckDb;

class TableWriterTest {
  private static final List<Column> COLUMNS =
      List.of(
          Column.text("name"),
          Column.integer("year"),
          Column.number("stock.f"),
          Column.flag("closed"));

  @TempDir Path folder;

  private Path sample(String name) {
    Path file = folder.resolve(name);
    try (TableWriter table = TableWriter.open(file, COLUMNS)) {
      table.text("trap, \"deep\"").integer(2026).number(0.1 + 0.2).flag(true).endRow();
      table.text("Côte").integer(-1).number(Double.NaN).flag(false).endRow();
      table.missing().missing().number(1.5e-9).missing().endRow();
    }
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "parquet"})
  void duckDbReadsEveryTypeAndMissingValues(String format) {
    String source = format.equals("csv") ? "read_csv(%s, nullstr = 'NA')" : "%s";
    assertThat(
            DuckDb.query(
                "select name, year::int, \"stock.f\", closed from " + source,
                sample("t." + format)))
        .containsExactly(
            Arrays.asList("trap, \"deep\"", 2026, 0.1 + 0.2, true),
            Arrays.asList("Côte", -1, null, false),
            Arrays.asList(null, null, 1.5e-9, null));
  }

  @Test
  void rowGroupsJoinWithoutLoss() {
    Path file = folder.resolve("long.parquet");
    int rows = 600_000;
    try (TableWriter table = TableWriter.open(file, COLUMNS)) {
      for (int row = 0; row < rows; row++) {
        table.text("s" + row % 7).integer(row).number(row / 4.0).missing().endRow();
      }
    }
    assertThat(
            DuckDb.query(
                "select count(*), count(closed) from read_parquet(%s, file_row_number = true) where"
                    + " year = file_row_number and \"stock.f\" = year / 4 and name = 's' || year %% 7",
                file))
        .containsExactly(List.of((long) rows, 0L));
    assertThat(DuckDb.query("select num_row_groups from parquet_file_metadata(%s)", file))
        .containsExactly(List.of(2L));
  }

  @Test
  void tablesWithoutRowsOrValuesStillOpen() {
    Path empty = folder.resolve("empty.parquet");
    TableWriter.open(empty, COLUMNS).close();
    Path blank = folder.resolve("blank.parquet");
    try (TableWriter table = TableWriter.open(blank, COLUMNS)) {
      table.missing().missing().missing().missing().endRow();
    }
    assertThat(DuckDb.query("from %s union all from %s", empty, blank))
        .containsExactly(Arrays.asList(null, null, null, null));
  }

  @Test
  void theSameCellsGiveTheSameParquetBytes() {
    assertThat(sample("a.parquet")).hasSameBinaryContentAs(sample("b.parquet"));
  }

  @Test
  void textCannotBecomeASpreadsheetFormula() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (TableWriter table = TableWriter.csv(out, List.of(Column.text("=name")))) {
      for (String text :
          List.of("=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "\t1", "a;=1", "-0.5", "a-b", "")) {
        table.text(text).endRow();
      }
    }
    assertThat(out.toString(StandardCharsets.UTF_8).lines())
        .containsExactly(
            "'=name",
            "'=1+1",
            "'+A1",
            "'-2+3",
            "'@SUM(A1)",
            "' =1",
            "\"'\t1\"",
            "\"a;=1\"",
            "-0.5",
            "a-b",
            "\"\"");
  }

  @Test
  void cellsMustMatchTheColumns() {
    assertThatThrownBy(() -> TableWriter.csv(OutputStream.nullOutputStream(), COLUMNS).number(1))
        .hasMessageContaining("name");
    assertThatThrownBy(
            () -> TableWriter.csv(OutputStream.nullOutputStream(), COLUMNS).text("a").endRow())
        .hasMessageContaining("no cell for year");
  }
}
