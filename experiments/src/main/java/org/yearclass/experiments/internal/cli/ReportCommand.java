package org.yearclass.experiments.internal.cli;

import java.nio.file.Path;
import org.yearclass.experiments.internal.execution.OutputFolder;
import org.yearclass.experiments.internal.report.Page;
import org.yearclass.experiments.internal.report.RunReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code yearclass report}. */
@Command(name = "report", description = "Rebuilds report.html from the tables of a finished run.")
final class ReportCommand extends Subcommand {

  @Parameters(paramLabel = "DIR", description = "The folder that `run` or `merge` wrote.")
  Path folder = Path.of("");

  @Override
  public void run() {
    Page report = RunReport.of(folder);
    OutputFolder.update(folder, staging -> report.write(staging.resolve(RunReport.FILE)));
    err().println("Wrote " + folder.resolve(RunReport.FILE));
  }
}
