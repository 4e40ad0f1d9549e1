package org.yearclass.jobs.work;

import java.util.stream.Stream;
import org.yearclass.files.input.InputException;

/** Turns whatever a worker threw into a message for the user. */
public final class WorkerFailures {
  private WorkerFailures() {}

  /** An {@link InputException} or a {@link RunFailure}. */
  public static RuntimeException explain(Throwable thrown) {
    if (thrown instanceof InputException || thrown instanceof RunFailure) {
      return (RuntimeException) thrown;
    }
    if (thrown instanceof OutOfMemoryError) {
      return new RunFailure(
          "out of memory: use fewer threads, or give Java more, as in"
              + " YEARCLASS_JAVA_OPTIONS=-Xmx4g",
          thrown);
    }
    StringBuilder message = new StringBuilder("the simulation failed: ");
    Throwable root = thrown;
    for (int depth = 0; root.getCause() != null && depth < 10; depth++) {
      if (root.getMessage() != null && !root.getMessage().equals(root.getCause().toString())) {
        message.append(root.getMessage()).append(": ");
      }
      root = root.getCause();
    }
    message.append(root);
    // The first frame outside the JDK tells a plug-in's author where to look.
    Stream.of(root.getStackTrace())
        .filter(frame -> !frame.getClassName().matches("(java|jdk|sun)\\..*"))
        .findFirst()
        .ifPresent(frame -> message.append(", at ").append(frame));
    return new RunFailure(message.toString(), thrown);
  }
}
