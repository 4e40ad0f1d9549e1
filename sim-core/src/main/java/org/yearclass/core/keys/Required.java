package org.yearclass.core.keys;

/** Marks the refusal of a key on which every risk rests, and which so must be stated. */
public final class Required {
  /** Stands between the reason and the lines to choose from. */
  public static final String WRITE = ", so it has no default: write ";

  private Required() {}

  /** Whether a refusal asks for such a key. */
  public static boolean isAskedFor(String problem) {
    return problem.contains(WRITE);
  }
}
