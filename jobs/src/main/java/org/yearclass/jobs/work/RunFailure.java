package org.yearclass.jobs.work;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * A failure that is no fault of the input or the program, such as a full disk or an interruption.
 * The command line prints its message, with no stack trace, and exits with 1.
 */
public final class RunFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public RunFailure(String message) {
    super(message);
  }

  public RunFailure(String message, Throwable cause) {
    super(message, cause);
  }

  /** A failure to read or write in a folder, in the operating system's words. */
  public static RunFailure in(Path folder, IOException cause) {
    return new RunFailure("cannot work in " + folder + ": " + reason(cause), cause);
  }

  private static String reason(IOException cause) {
    String message = String.valueOf(cause.getMessage());
    if (message.contains("No space left") || message.contains("not enough space")) {
      return "the disk is full (" + message + ")";
    }
    if (cause instanceof AccessDeniedException) {
      return "no permission for " + message;
    }
    if (cause instanceof NoSuchFileException) {
      return message + " is missing";
    }
    return cause instanceof FileSystemException system && system.getReason() == null
        ? cause.toString()
        : message;
  }

  /** This failure, followed by what to do about it. */
  public RunFailure withAdvice(String advice) {
    return new RunFailure(getMessage() + ". " + advice, this);
  }
}
