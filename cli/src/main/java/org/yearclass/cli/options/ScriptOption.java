package org.yearclass.cli.options;

import org.yearclass.experiments.scenarios.Scripts;
import picocli.CommandLine.Option;

/** The {@code --allow-scripts} option, for a command to take as a picocli mixin. */
public final class ScriptOption {
  @Option(
      names = "--allow-scripts",
      description =
          "Let the experiment run its R and Python scripts, which can do whatever you can.")
  private boolean allowed;

  /** What is to be done with scripts. */
  public Scripts scripts() {
    return allowed ? Scripts.TRIED : Scripts.REFUSED;
  }
}
