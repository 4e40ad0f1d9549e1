package org.yearclass.core.internal.loop;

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

  /** Whether the fallback set the limits, after a failed assessment or a rule without an answer. */
  boolean usedFallback();

  /** The final limits. */
  Limits limits();
}
