package org.yearclass.calculators;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.calculators.method.Method;
import org.yearclass.calculators.method.Presentation;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.files.input.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** One method applied to a table, whose CSV results are read without the product's code. */
record CalcRun(Path folder, String out, String err) {
  /** Runs a method on a table given as text. The command is the method and its options. */
  static CalcRun on(Path scratch, String table, String command) {
    return on(scratch, write(scratch, table), command);
  }

  static CalcRun on(Path scratch, Path table, String command) {
    Presentation presentation = apply(command, table);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    presentation.print(new PrintWriter(out), new PrintWriter(err));
    Path folder = fresh(scratch);
    try {
      presentation.write(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new CalcRun(folder, out.toString(), err.toString());
  }

  /** The message of a run that must be refused as bad input. */
  static String refusal(Path scratch, String table, String command) {
    Path file = write(scratch, table);
    return assertThrows(InputException.class, () -> apply(command, file)).getMessage();
  }

  private static Presentation apply(String command, Path table) {
    List<String> words = List.of(command.split(" "));
    Method method =
        Methods.all().stream()
            .filter(
                each -> each.getClass().getAnnotation(Command.class).name().equals(words.get(0)))
            .findFirst()
            .orElseThrow();
    new CommandLine(method)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .parseArgs(
            Stream.concat(words.stream().skip(1), Stream.of(table.toString()))
                .toArray(String[]::new));
    return method.apply();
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
