package org.yearclass.experiments.internal.calc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.experiments.testing.Invocation;

/** One run of {@code yearclass calc}, whose CSV results are read without the product's code. */
record CalcRun(Path folder, Invocation invocation) {
  /** Runs a method on a table given as text. The command is the method and its options. */
  static CalcRun on(Path scratch, String table, String command) {
    return on(scratch, write(scratch, table), command);
  }

  static CalcRun on(Path scratch, Path table, String command) {
    Path folder = fresh(scratch).resolve("out");
    return new CalcRun(folder, Invocation.succeeding(arguments(command, table, "-o", folder)));
  }

  /** The message of a run that must be refused as bad input. */
  static String refusal(Path scratch, String table, String command) {
    Invocation run = Invocation.of(arguments(command, write(scratch, table)));
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).doesNotContain("Exception");
    return run.err();
  }

  private static Object[] arguments(String command, Object... more) {
    return Stream.concat(Stream.of(("calc " + command).split(" ")), Stream.of(more)).toArray();
  }

  private static Path write(Path scratch, String table) {
    try {
      return Files.writeString(fresh(scratch).resolve("table.csv"), table);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path fresh(Path scratch) {
    try {
      return Files.createTempDirectory(scratch, "calc");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A table's text from its headings and its columns. */
  static String table(String headings, double[]... columns) {
    return IntStream.range(0, columns[0].length)
        .mapToObj(
            row ->
                Stream.of(columns)
                    .map(column -> String.valueOf(column[row]))
                    .collect(Collectors.joining(",")))
        .collect(Collectors.joining("\n", headings + "\n", "\n"));
  }

  static double[] of(double... values) {
    return values;
  }

  PlainCsv sheet(String name) {
    return PlainCsv.read(folder.resolve(name + ".csv"));
  }

  double value(String quantity) {
    return part(quantity, "value");
  }

  double part(String quantity, String column) {
    return sheet("estimates").where("quantity", quantity).numbers(column)[0];
  }
}
