package org.yearclass.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.yearclass.cli.options.Subcommand;
import org.yearclass.jobs.execution.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Says what is done, missing or damaged in output folders. */
@Command(name = "status", description = "Say what is done, missing or damaged in output folders.")
final class StatusCommand extends Subcommand {

  @Parameters(arity = "1..*", paramLabel = "DIR", description = "The folders of runs or shards.")
  private List<Path> folders = new ArrayList<>();

  @Override
  public void run() {
    Status.print(folders, out());
  }
}
