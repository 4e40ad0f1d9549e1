package org.yearclass.core.findings;

/**
 * Whether a value that the user wrote takes effect in one scenario. One that does so in no scenario
 * is refused, since it would pass for a test that the procedures survive.
 *
 * @param key its dotted path
 * @param isUsed whether it takes effect here
 * @param refusal what to say, with the line to write, if it never does
 */
public record KeyUse(String key, boolean isUsed, String refusal) {
  /** A year this long before a run is counted in another way than the run's, as 10 is for 2030. */
  public static final int OTHER_NUMBERING = 200;

  /** That of a year from which something holds, which may well be before the run. */
  public static KeyUse ofYear(String key, int year, int firstYear, int years) {
    int last = firstYear + years - 1;
    return new KeyUse(
        key,
        year <= last && year >= firstYear - OTHER_NUMBERING,
        year
            + " lies outside the years "
            + firstYear
            + " to "
            + last
            + ", so it would test nothing; write one of those years, set `first_year` or `years` to reach it, or delete it");
  }

  /** That of a year in which something happens, which must be one of the run's. */
  public static KeyUse ofSimulatedYear(String key, int year, int firstYear, int years) {
    KeyUse use = ofYear(key, year, firstYear, years);
    return new KeyUse(key, use.isUsed && year >= firstYear, use.refusal);
  }

  /** The same, with its key taken as one below another. */
  public KeyUse under(String outer) {
    return new KeyUse(outer + "." + key, isUsed, refusal);
  }
}
