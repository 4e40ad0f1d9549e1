package org.yearclass.experiments.internal.assess.text;

/** The values that a place in a file may hold. */
public record Range(double least, double most, boolean whole, String description) {
  private static final double HUGE = 1e100;

  public static final Range ANY = new Range(-HUGE, HUGE, false, "a number");
  public static final Range NOT_NEGATIVE = new Range(0, HUGE, false, "a number that is 0 or more");
  public static final Range POSITIVE = new Range(1 / HUGE, HUGE, false, "a number above 0");
  public static final Range FRACTION = new Range(0, 1, false, "a fraction from 0 to 1");
  public static final Range MORTALITY = new Range(0, 20, false, "a yearly rate from 0 to 20");
  public static final Range WHOLE =
      new Range(Integer.MIN_VALUE, Integer.MAX_VALUE, true, "a whole number");

  /** The whole numbers between two ends, both included. */
  public static Range whole(int least, int most) {
    return new Range(
        least,
        most,
        true,
        least == most ? String.valueOf(least) : "a whole number from " + least + " to " + most);
  }

  /** Whether a value is allowed; NaN never is. */
  public boolean holds(double value) {
    return value >= least && value <= most && (!whole || value == Math.rint(value));
  }
}
