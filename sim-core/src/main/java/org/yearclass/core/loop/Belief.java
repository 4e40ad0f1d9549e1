package org.yearclass.core.loop;

import java.util.Locale;
import java.util.Set;

/** The keys of {@link Assumptions}. */
public enum Belief {
  NATURAL_MORTALITY,
  WEIGHT,
  CATCH_WEIGHT,
  MATURITY,
  CATCH_SIGMA,
  EFFORT_SIGMA,
  SURVEY_SIGMA;

  /** Those about the fish, and not about the errors of the data. */
  public static Set<Belief> ofBiology() {
    return Set.of(NATURAL_MORTALITY, WEIGHT, CATCH_WEIGHT, MATURITY);
  }

  /** As a file spells it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
