package org.yearclass.experiments.internal.wording;

import org.yearclass.experiments.metrics.Span;

/** Calendar years, both ends included. */
public record Years(int from, int to) {
  /** Those of a span in a run that begins in some year. */
  public static Years of(Span span, int firstYear) {
    return new Years(firstYear + span.start(), firstYear + span.end() - 1);
  }

  /** "2034 to 2045", or "2045". */
  public String text() {
    return from == to ? String.valueOf(from) : from + " to " + to;
  }

  /** "from 2034 to 2045", or "in 2045". */
  public String during() {
    return (from == to ? "in " : "from ") + text();
  }
}
