package org.yearclass.core.loop;

import org.yearclass.core.Assessment;

/** An assessment that adds stated errors to the truth, so that its mean error can be foreseen. */
public interface StandIn extends Assessment {
  /** The same with its mean error in every year. */
  Assessment withoutNoise();
}
