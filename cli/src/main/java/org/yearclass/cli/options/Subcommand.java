package org.yearclass.cli.options;

import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.input.AllowedRange;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command, with the writers that the command line was given. */
public abstract class Subcommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  /** Where results go. */
  protected final PrintWriter out() {
    return Objects.requireNonNull(spec).commandLine().getOut();
  }

  /** Where progress and messages go. */
  protected final PrintWriter err() {
    return Objects.requireNonNull(spec).commandLine().getErr();
  }

  protected static void requireWithin(String option, int value, int least, int most) {
    AllowedRange.whole(least, most, "a number from " + least + " to " + most).check(option, value);
  }
}
