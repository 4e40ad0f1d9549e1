package org.yearclass.core.loop;

import org.yearclass.core.Assessment;
import org.yearclass.core.Estimate;
import org.yearclass.core.Limits;

/** What the procedure did in one year. */
public interface Decision {
  /** The estimate that the rule was given. */
  Estimate estimate();

  /** Whether that estimate is the truth, in which case it may be empty. */
  boolean isExact();

  /** How the assessment went. */
  Assessment.Outcome outcome();

  /** Why the fallback was used, or a constraint passed over. */
  FallbackCause fallbackCause();

  /** Whether the assessment failed, or the rule or a constraint had no answer. */
  default boolean usedFallback() {
    return fallbackCause() != FallbackCause.NONE;
  }

  /** The final limits. */
  Limits limits();

  /**
   * Whether the yield of a fleet whose effort binds is what that effort is expected to land.
   * Without ages and a catchability it is only what the rule would have allowed.
   */
  default boolean projectsEffort(int fleet) {
    return estimate().hasState() && estimate().state().catchability()[fleet] > 0;
  }

  /**
   * Whether this is one unit's share of a pool's decision, so that its estimate holds only that
   * share of the SSB and of the fishable biomass, and the pool's rates.
   */
  default boolean isPooled() {
    return false;
  }
}
