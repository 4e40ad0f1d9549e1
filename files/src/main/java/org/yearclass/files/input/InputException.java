package org.yearclass.files.input;

import java.util.List;

/** One or more mistakes in what the user gave. The command line prints them and exits with 2. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** One mistake, written as {@code file:line: key: what was found and expected}. */
  public InputException(String problem) {
    super(problem);
  }

  /** Several mistakes, one to a line. */
  public InputException(List<String> problems) {
    this(String.join("\n", problems));
  }

  /** The same mistakes, as met in a replicate numbered from 1. */
  public InputException inReplicate(int number) {
    return new InputException(
        problems().stream().map(problem -> problem + " (in replicate " + number + ")").toList());
  }

  /** The mistakes. */
  public List<String> problems() {
    return String.valueOf(getMessage()).lines().toList();
  }
}
