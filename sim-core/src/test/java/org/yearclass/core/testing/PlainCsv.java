package org.yearclass.core.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A clean comma-separated file with a header, read without any of the product's code. */
public record PlainCsv(List<String> header, List<List<String>> rows) {
  /** Reads a file. Quoted cells may hold commas but no line breaks. */
  public static PlainCsv read(Path file) {
    try {
      List<List<String>> lines =
          Files.readAllLines(file).stream()
              .filter(line -> !line.isBlank())
              .map(PlainCsv::cells)
              .toList();
      return new PlainCsv(lines.get(0), lines.subList(1, lines.size()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> cells(String line) {
    if (line.indexOf('"') < 0) {
      return List.of(line.split(",", -1));
    }
    return Stream.of(line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1))
        .map(cell -> cell.replaceAll("^\"|\"$", "").replace("\"\"", "\""))
        .toList();
  }

  /** The text of a column. */
  public List<String> text(String column) {
    int position = header.indexOf(column);
    if (position < 0) {
      throw new IllegalArgumentException("no column " + column + " in " + header);
    }
    return rows.stream().map(row -> row.get(position)).toList();
  }

  /** The numbers of a column; NA and blank cells are NaN. */
  public double[] numbers(String column) {
    return text(column).stream().mapToDouble(PlainCsv::number).toArray();
  }

  /** The rows in which a column has a value. */
  public PlainCsv where(String column, String value) {
    List<String> cells = text(column);
    return new PlainCsv(
        header,
        IntStream.range(0, rows.size())
            .filter(row -> cells.get(row).equals(value))
            .mapToObj(rows::get)
            .toList());
  }

  /** Every row without its first cell, as for a table by year and age. */
  public double[][] matrix() {
    return rows.stream()
        .map(row -> row.stream().skip(1).mapToDouble(PlainCsv::number).toArray())
        .toArray(double[][]::new);
  }

  private static double number(String cell) {
    return cell.isBlank() || cell.equals("NA") ? Double.NaN : Double.parseDouble(cell);
  }
}
