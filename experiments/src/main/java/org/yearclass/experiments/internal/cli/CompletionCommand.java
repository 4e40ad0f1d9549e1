package org.yearclass.experiments.internal.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code yearclass completion}. */
@Command(
    name = "completion",
    description = {
      "Prints a script that makes Tab complete commands and options in bash and zsh.",
      "Use it with: source <(yearclass completion)"
    })
final class CompletionCommand implements Runnable {
  @Spec CommandSpec spec;

  @Override
  public void run() {
    spec.commandLine().getOut().print(AutoComplete.bash("yearclass", spec.root().commandLine()));
  }
}
