package org.yearclass.experiments.internal.results;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.yearclass.experiments.internal.execution.RunFailure;
import org.yearclass.experiments.internal.input.Documents;
import org.yearclass.experiments.internal.output.SpreadsheetText;
import org.yearclass.experiments.internal.output.TextTable;

/** The few headline metrics that a terminal shows at the end of a run. */
public final class ComparisonTable {
  private static final int MOST_ROWS = 24;
  private static final int MOST_AXES = 3;
  private static final List<String> HEADLINES =
      List.of(
          "mean_yield",
          "mean_ssb",
          "aav",
          "risk3",
          "spawning_output_cv",
          "assessment_bias",
          "failed_assessments");

  private ComparisonTable() {}

  /** Prints the first rows of a folder's summary. */
  public static void print(Path folder, PrintWriter out) {
    try {
      List<Map<String, String>> rows = firstRows(folder.resolve("summary.csv"));
      List<String> names = List.copyOf(rows.get(0).keySet());
      List<String> columns =
          new ArrayList<>(
              names.subList(0, Math.min(2 + MOST_AXES, names.indexOf(HEADLINES.get(0)))));
      if (rows.stream().map(row -> row.get("scenario")).distinct().count() == 1) {
        columns.remove("scenario");
      }
      columns.addAll(HEADLINES);
      List<List<String>> cells =
          rows.stream()
              .limit(MOST_ROWS)
              .map(
                  row ->
                      columns.stream()
                          .map(column -> shown(column, String.valueOf(row.get(column))))
                          .toList())
              .toList();
      TextTable.print(columns, cells, out);
      String weight =
          Objects.requireNonNull(
                  Documents.stored(Files.readString(folder.resolve("manifest.json")))
                      .at("units.weight"))
              .text();
      out.println(
          (rows.size() > MOST_ROWS ? "The rest is in summary.csv. " : "")
              + "Yield and SSB in "
              + weight
              + ". Open "
              + folder.resolve("report.html")
              + " for the full comparison.");
    } catch (IOException e) {
      throw new RunFailure("cannot read the summary in " + folder + ": " + e.getMessage(), e);
    }
  }

  private static List<Map<String, String>> firstRows(Path summary) throws IOException {
    List<Map<String, String>> rows = new ArrayList<>();
    try (MappingIterator<Map<String, String>> reader =
        new CsvMapper()
            .readerForMapOf(String.class)
            .with(CsvSchema.emptySchema().withHeader())
            .readValues(summary.toFile())) {
      while (rows.size() <= MOST_ROWS && reader.hasNextValue()) {
        rows.add(reader.nextValue());
      }
    }
    return rows;
  }

  private static String shown(String column, String cell) {
    if (!HEADLINES.contains(column) || cell.equals("NA")) {
      return SpreadsheetText.original(cell);
    }
    double value = Double.parseDouble(cell);
    return value >= 1000 || column.equals("failed_assessments")
        ? String.format(Locale.ROOT, "%,.0f", value)
        : String.format(Locale.ROOT, value >= 10 ? "%.1f" : "%.3f", value);
  }
}
