package org.yearclass.experiments.internal.cli;

import java.nio.file.Path;
import org.yearclass.experiments.internal.execution.OutputFolder;
import org.yearclass.experiments.internal.report.Page;
import org.yearclass.experiments.internal.report.RunReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code yearclass report}. */
@Command(name = "report", description = "Rebuilds report.html from the tables of a finished run.")
final class ReportCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The folder that `run` or `merge` wrote.")
  Path folder;

  @Override
  public void run() {
    Page report = RunReport.of(folder);
    OutputFolder.update(folder, staging -> report.write(staging.resolve(RunReport.FILE)));
    spec.commandLine().getErr().println("Wrote " + folder.resolve(RunReport.FILE));
  }
}
