package org.yearclass.core;

/**
 * The ages of a stock, in whole years. The last is a plus group.
 *
 * <p>The true stock may be followed past the plus group that its file states, since fish go on
 * growing there. Its ages then run on to a later {@code last}, and values by age, data and results
 * still end at {@code statedLast}.
 *
 * @param statedLast the age at which the file's plus group begins
 */
public record Ages(
    @Parameter(doc = "Age at recruitment.", min = 0, max = 100) int first,
    @Parameter(doc = "Oldest age, a plus group.", min = 1, max = 300) int last,
    int statedLast) {
  /** The ages as a file states them. */
  public Ages(int first, int last) {
    this(first, last, last);
  }

  /** Checks that there are at least two ages. */
  public Ages {
    if (last <= first) {
      throw new InvalidParameterException(
          "last", "expected an age above the first (" + first + "), found " + last);
    }
  }

  /** The number of ages. */
  public int count() {
    return last - first + 1;
  }

  /** The ages up to the file's plus group. */
  public Ages stated() {
    return last == statedLast ? this : new Ages(first, statedLast);
  }

  /** The position among the {@link #stated()} ages of a position among these. */
  public int statedPosition(int position) {
    return Math.min(position, statedLast - first);
  }
}
