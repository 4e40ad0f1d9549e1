package org.yearclass.jobs.folders;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The options of every command that writes a folder of results. */
public class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results.")
  private Path folder = Path.of("");

  @Option(
      names = "--overwrite",
      description = "Replace what Yearclass wrote there before, once the new results are whole.")
  protected boolean overwrite;

  public Path folder() {
    return folder;
  }

  public boolean overwrite() {
    return overwrite;
  }

  /** See {@link OutputFolder#check}. */
  public void check() {
    OutputFolder.check(folder, overwrite);
  }

  /** See {@link OutputFolder#write}. */
  public void write(OutputFolder.Contents contents) {
    OutputFolder.write(folder, overwrite, contents);
  }
}
