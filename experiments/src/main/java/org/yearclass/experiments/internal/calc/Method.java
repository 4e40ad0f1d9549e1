package org.yearclass.experiments.internal.calc;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.internal.classical.NoEstimateException;
import org.yearclass.experiments.internal.cli.Subcommand;
import org.yearclass.experiments.internal.execution.OutputFolder;
import org.yearclass.experiments.internal.input.InputException;
import org.yearclass.experiments.internal.input.TableFlags;
import org.yearclass.experiments.internal.input.Tables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A subcommand of {@code calc}: it reads one table, and shows what it finds there. */
public abstract class Method extends Subcommand {
  @Parameters(paramLabel = "TABLE", description = "A CSV file or an .xlsx workbook.")
  private Path file = Path.of("");

  @Option(
      names = "--column",
      paramLabel = "NAME=HEADING",
      description = "Read one of the method's columns from under another heading.")
  private Map<String, String> headings = new LinkedHashMap<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Also write the tables as CSV, and report.html with the plots.")
  private @Nullable Path folder;

  @Option(names = "--overwrite", description = "Replace what Yearclass wrote there before.")
  private boolean overwrite;

  @Mixin private final TableFlags flags = new TableFlags();

  /** Reads the columns that the method needs, and adds its results to the findings. */
  abstract void compute(Columns table, Findings findings);

  @Override
  public final void run() {
    if (folder != null) {
      OutputFolder.check(folder, overwrite);
    }
    Columns table = new Columns(Tables.read(file, flags.options()), headings);
    Findings findings = new Findings();
    try {
      compute(table, findings);
    } catch (NoEstimateException e) {
      throw table.problem(Objects.requireNonNull(e.getMessage()));
    }
    table.refuseUnknownRoles();
    if (!table.unused().isEmpty()) {
      findings.note("Columns not used: " + String.join(", ", table.unused()) + ".");
    }
    Presentation presentation = new Presentation(findings);
    presentation.print(out(), err());
    if (folder != null) {
      Command command = getClass().getAnnotation(Command.class);
      String title = command.name() + ": " + file.getFileName();
      String summary = command.description()[0];
      OutputFolder.write(folder, overwrite, staging -> presentation.write(staging, title, summary));
      err().println("wrote " + folder.resolve(Presentation.PAGE));
    }
  }

  /** Returns the values of an option that takes a fixed number of them, or refuses them. */
  static double[] exactly(int count, String option, double[] values) {
    if (values.length != count) {
      throw new InputException(
          option + ": expected " + count + " numbers between commas, found " + values.length);
    }
    return Domain.ANY.check(option, values);
  }
}
