package org.yearclass.files.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects mistakes, so that a user sees them all at once. */
public final class Problems {
  private final Set<String> found = new LinkedHashSet<>();
  private int count;

  /** Adds one mistake, written as {@code file:line: key: cause}. */
  public void add(String problem) {
    count++;
    if (found.size() <= InputLimits.PROBLEMS) {
      found.add(problem);
    }
  }

  /** Runs a step and gives its result, or keeps its mistakes and gives null. */
  public <T> @Nullable T attempt(Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      e.problems().forEach(this::add);
      return null;
    }
  }

  /** How many times a mistake has been added. */
  public int count() {
    return count;
  }

  /** Throws an {@link InputException} with the mistakes, if there are any. */
  public void throwIfAny() {
    if (count == 0) {
      return;
    }
    List<String> shown = new ArrayList<>(found);
    if (shown.size() > InputLimits.PROBLEMS) {
      shown.set(InputLimits.PROBLEMS, "and more; the first " + InputLimits.PROBLEMS + " are shown");
    }
    throw new InputException(shown);
  }
}
