package org.yearclass.cli.internal.commands;

import java.nio.file.Path;
import org.yearclass.cli.options.Subcommand;
import org.yearclass.experiments.report.RunReport;
import org.yearclass.files.pages.Page;
import org.yearclass.jobs.folders.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Makes the report of a folder of results again from its tables. */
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
