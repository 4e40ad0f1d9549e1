package org.yearclass.cli.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.yearclass.cli.Main;

/** One run of the command line inside the test's own JVM. */
public record Invocation(int status, String out, String err) {
  /** Runs {@code yearclass} with the text of each argument. */
  public static Invocation of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.execute(
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Invocation(status, out.toString(), err.toString());
  }

  /** Runs a command that must succeed. */
  public static Invocation succeeding(Object... arguments) {
    Invocation invocation = of(arguments);
    assertThat(invocation.status()).as(invocation.err()).isZero();
    return invocation;
  }
}
