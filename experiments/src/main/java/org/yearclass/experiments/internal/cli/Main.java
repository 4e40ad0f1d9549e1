package org.yearclass.experiments.internal.cli;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.yearclass.experiments.internal.input.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code yearclass} command. Exit status: 0 done, 2 bad input, 1 anything else. */
@Command(
    name = "yearclass",
    description = "Fisheries management-strategy evaluation.",
    synopsisSubcommandLabel = "COMMAND",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT)
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "Run",
          "Assess",
          "Check",
          "Init",
          "Stocks",
          "Calc",
          "Tune",
          "Report",
          "Merge",
          "Status",
          "Slurm",
          "Schema",
          "Completion");

  private Main() {}

  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    System.exit(execute(writer(System.out), writer(System.err), arguments));
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
  }

  /** Runs a command; results go to {@code out}, progress and messages to {@code err}. */
  public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine commandLine = new CommandLine(new Main());
    for (String name : COMMANDS) {
      try {
        commandLine.addSubcommand(
            Class.forName(Main.class.getPackageName() + "." + name + "Command"));
      } catch (ClassNotFoundException e) {
        err.flush();
      }
    }
    commandLine
        .setOut(out)
        .setErr(err)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false);
    commandLine.setExecutionExceptionHandler(
        (e, command, parsed) -> {
          if (e instanceof InputException input) {
            input.problems().forEach(problem -> err.println("error: " + problem));
            return 2;
          }
          e.printStackTrace(err);
          return 1;
        });
    int status = commandLine.execute(arguments);
    out.flush();
    err.flush();
    return status;
  }
}
