package org.yearclass.calculators.method;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.yearclass.assessment.classical.NoEstimateException;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.input.InputException;
import org.yearclass.files.tables.TableFlags;
import org.yearclass.files.tables.Tables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * A classical method with its options, which its annotations describe to the command line. It reads
 * one table, and says what it finds there.
 */
public abstract class Method {
  @Parameters(paramLabel = "TABLE", description = "A CSV file or an .xlsx workbook.")
  private Path file = Path.of("");

  @Option(
      names = "--column",
      paramLabel = "NAME=HEADING",
      description = "Read one of the method's columns from under another heading.")
  private Map<String, String> headings = new LinkedHashMap<>();

  @Mixin private final TableFlags flags = new TableFlags();

  /** Reads the columns that the method needs, and adds to the results. */
  protected abstract void compute(Columns table, Results results);

  /**
   * Applies the method to its table.
   *
   * @throws InputException if the table or an option does not allow an estimate
   */
  public final Presentation apply() {
    Columns table = new Columns(Tables.read(file, flags.options()), headings);
    Results results = new Results();
    try {
      compute(table, results);
    } catch (NoEstimateException e) {
      throw table.problem(Objects.requireNonNull(e.getMessage()));
    }
    table.refuseUnknownRoles();
    if (!table.unused().isEmpty()) {
      results.finding(
          "columns_unused",
          Finding.SLIGHT,
          "Columns not used: " + String.join(", ", table.unused()) + ".");
    }
    Command command = getClass().getAnnotation(Command.class);
    return new Presentation(
        results, command.name() + ": " + file.getFileName(), command.description()[0]);
  }

  /** Returns the values of an option that takes a fixed number of them, or refuses them. */
  protected static double[] exactly(int count, String option, double[] values) {
    if (values.length != count) {
      throw new InputException(
          option + ": expected " + count + " numbers between commas, found " + values.length);
    }
    return ValueRanges.ANY.check(option, values);
  }
}
