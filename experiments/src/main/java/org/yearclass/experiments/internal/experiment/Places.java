package org.yearclass.experiments.internal.experiment;

import java.util.function.Supplier;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.experiments.internal.input.InputException;
import org.yearclass.experiments.internal.input.Node;

/** Gives a line to mistakes that are found after binding. */
final class Places {
  private Places() {}

  /** Runs a step whose complaints name a key below {@code path}. */
  static <T> T locating(Node document, String path, Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidParameterException e) {
      throw locate(document, path, e);
    }
  }

  static InputException locate(Node document, String path, InvalidParameterException complaint) {
    return new InputException(
        document.problemAt(complaint.under(path).key(), String.valueOf(complaint.getMessage())));
  }
}
