package org.yearclass.core.loop;

import org.yearclass.core.Estimate;

/** Why the limits of a year are not those that the rule and its constraints would have set. */
public enum FallbackCause {
  NONE,
  /** The assessment had too few data, or did not converge. */
  NO_ESTIMATE,
  /** It converged on a stock that is absurdly large or small, or that might be of any size. */
  ESTIMATE_RAN_AWAY,
  /** Its retrospective pattern was beyond what the procedure accepts. */
  ESTIMATE_REJECTED,
  RULE_HAD_NO_ANSWER,
  /** A constraint had no answer, and was passed over. */
  CONSTRAINT_HAD_NO_ANSWER;

  /** An assessor that can tell why it last failed. */
  public interface Witness {
    FallbackCause cause();

    /** Gives the empty estimate of that year whatever shows why. */
    default void explain(Estimate estimate) {}
  }
}
