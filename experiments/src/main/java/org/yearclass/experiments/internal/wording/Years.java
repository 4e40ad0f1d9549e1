package org.yearclass.experiments.internal.wording;

import org.yearclass.metrics.Span;

/** Calendar years, both ends included. */
public record Years(int from, int to) {
  private static final int FIRST_DATE = 1000;

  /** Those of a span in a run that begins in some year. */
  public static Years of(Span span, int firstYear) {
    return new Years(firstYear + span.start(), firstYear + span.end() - 1);
  }

  /**
   * "2034 to 2045", or "2045". Years that are counted from 1 would not be known as such: "years 6
   * to 20".
   */
  public String text() {
    return (from >= FIRST_DATE ? "" : from == to ? "year " : "years ")
        + (from == to ? from : from + " to " + to);
  }

  /** "from 2034 to 2045", or "in 2045". */
  public String during() {
    return (from == to ? "in " : "from ") + text().replace("years", "year");
  }
}
