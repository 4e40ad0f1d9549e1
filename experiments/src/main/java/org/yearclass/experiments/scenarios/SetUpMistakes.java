package org.yearclass.experiments.scenarios;

import java.util.function.Supplier;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;

/**
 * Adds a file and a line to mistakes that show only when a scenario is set up, such as a rule that
 * names a fleet which the stock lacks. By then the records have no lines, so the mistake's key is
 * looked up in the document.
 */
final class SetUpMistakes {
  private SetUpMistakes() {}

  /** Runs a step whose complaints name a key below {@code path}. */
  static <T> T locating(Node document, String path, Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidParameterException e) {
      throw locate(document, path, e);
    }
  }

  /** The same for a step that only checks. */
  static void checking(Node document, String path, Runnable step) {
    try {
      step.run();
    } catch (InvalidParameterException e) {
      throw locate(document, path, e);
    }
  }

  static InputException locate(Node document, String path, InvalidParameterException complaint) {
    return document.refusalAt(complaint.under(path).key(), String.valueOf(complaint.getMessage()));
  }
}
