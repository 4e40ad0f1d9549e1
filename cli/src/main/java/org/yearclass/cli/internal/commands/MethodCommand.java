package org.yearclass.cli.internal.commands;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.yearclass.calculators.method.Method;
import org.yearclass.calculators.method.Presentation;
import org.yearclass.cli.options.Subcommand;
import org.yearclass.jobs.folders.OutputFolder;
import picocli.CommandLine.Option;

/** Shows what one classical method finds, and writes it to a folder if one is named. */
final class MethodCommand extends Subcommand {
  private final Method method;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Also write the tables as CSV, and report.html with the plots.")
  private @Nullable Path folder;

  @Option(names = "--overwrite", description = "Replace what Yearclass wrote there before.")
  private boolean overwrite;

  MethodCommand(Method method) {
    this.method = method;
  }

  @Override
  public void run() {
    if (folder != null) {
      OutputFolder.check(folder, overwrite);
    }
    Presentation presentation = method.apply();
    presentation.print(out(), err());
    if (folder != null) {
      OutputFolder.write(folder, overwrite, presentation::write);
      err().println("wrote " + folder.resolve(Presentation.PAGE));
    }
  }
}
