package org.yearclass.core;

/** Successive ages, in whole years, with both ends included. */
public record AgeRange(
    @Parameter(doc = "Youngest age.", min = 0, max = 300) int first,
    @Parameter(doc = "Oldest age.", min = 0, max = 300) int last) {
  /** Checks the order of the ends. */
  public AgeRange {
    if (last < first) {
      throw new InvalidParameterException(
          "last", "expected an age of at least " + first + ", found " + last);
    }
  }
}
