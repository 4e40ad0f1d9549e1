package org.yearclass.core;

/** The ages of a stock, in whole years. The last is a plus group. */
public record Ages(
    @Parameter(doc = "Age at recruitment.", min = 0, max = 100) int first,
    @Parameter(doc = "Oldest age, a plus group.", min = 1, max = 300) int last) {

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
}
