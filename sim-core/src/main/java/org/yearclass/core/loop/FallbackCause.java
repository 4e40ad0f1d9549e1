package org.yearclass.core.loop;

/** Why the limits of a year are not those that the rule and its constraints would have set. */
public enum FallbackCause {
  NONE,
  /** The assessment had too few data, or did not converge. */
  NO_ESTIMATE,
  /** It converged on a stock that is absurdly large or small. */
  ESTIMATE_RAN_AWAY,
  RULE_HAD_NO_ANSWER,
  /** A constraint had no answer, and was passed over. */
  CONSTRAINT_HAD_NO_ANSWER;

  /** An assessor that can tell why it last failed. */
  public interface Witness {
    /** Whether that was because its estimate had run away. */
    boolean ranAway();
  }
}
