package org.yearclass.cli.internal.commands;

import org.yearclass.calculators.Methods;
import org.yearclass.calculators.method.Method;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The classical methods, each a subcommand. */
@Command(
    name = "calc",
    description = "Apply a classical method to a table of your own.",
    synopsisSubcommandLabel = "METHOD")
public final class CalcCommand {
  /** Called by picocli. Each method brings its own name, help and options. */
  @Spec
  void addMethods(CommandSpec calc) {
    for (Method method : Methods.all()) {
      CommandSpec command =
          CommandSpec.forAnnotatedObject(new MethodCommand(method))
              .addMixin("method", CommandSpec.forAnnotatedObject(method));
      calc.addSubcommand(command.name(), command);
    }
  }
}
