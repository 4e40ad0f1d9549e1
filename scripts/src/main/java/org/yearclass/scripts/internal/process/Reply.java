package org.yearclass.scripts.internal.process;

import java.util.List;
import java.util.regex.Pattern;
import org.yearclass.files.input.InputException;

/**
 * What came of a {@link Request}. A process sends three numbers (the status, the bytes of its text
 * and the count of its values), the values, and the text. The text of a failure is its place, a
 * line break and its message.
 *
 * @param printed what the process printed meanwhile
 */
public record Reply(Status status, String text, double[] values, String printed) {
  /** A process sends the first three, as 0, 1 and 2. */
  public enum Status {
    ANSWERED,
    FAILED,
    WRONG_SHAPE,
    TIMED_OUT,
    ENDED
  }

  private static final Pattern ABSENT_FILE =
      Pattern.compile("No such file or directory|No module named");

  /** Whether the process is lost. */
  boolean isFatal() {
    return status == Status.TIMED_OUT || status == Status.ENDED;
  }

  /** The file and line of a failure, as far as they are known. */
  public String place(ScriptFiles bundle) {
    String place = text.substring(0, Math.max(0, text.indexOf('\n')));
    return place.isEmpty() ? bundle.script().name() : place;
  }

  /** The message of a failure, on one line. */
  public String message() {
    String message = text.substring(text.indexOf('\n') + 1).strip().replaceAll("\\s+", " ");
    return ABSENT_FILE.matcher(message + printed).find()
        ? message
            + " (a script finds its own files only if they are listed under `files`, and by their bare names)"
        : message;
  }

  /** This failure as one that stops the run. */
  InputException refusal(ScriptFiles bundle) {
    List<String> last = printed.strip().lines().toList();
    String said =
        last.isEmpty()
            ? ""
            : "; it printed: "
                + String.join(" ", last.subList(Math.max(0, last.size() - 3), last.size()));
    return new InputException(place(bundle) + ": " + message() + said);
  }
}
