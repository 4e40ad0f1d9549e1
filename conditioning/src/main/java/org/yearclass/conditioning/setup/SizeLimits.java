package org.yearclass.conditioning.setup;

/**
 * The largest assessment that is read. The Hessian is dense, so its cost grows with the cube of
 * these.
 */
public final class SizeLimits {
  public static final int LEAST_YEARS = 3;
  public static final int YEARS = 200;
  public static final int AGES = 100;
  public static final int FLEETS = 20;
  public static final int SURVEYS = 100;
  public static final int LAST_CALENDAR_YEAR = 9999;

  private SizeLimits() {}
}
