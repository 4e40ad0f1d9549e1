package org.yearclass.metrics;

/** Years counted from 0, from {@code start} up to but not including {@code end}. */
public record Span(int start, int end) {
  /** The number of years. */
  public int length() {
    return end - start;
  }
}
