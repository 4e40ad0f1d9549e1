package org.yearclass.assessment.refits;

import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.Examinable;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.SizeOfStock;

/** One engine's model within a replicate, whose data grow. */
public interface Refitter extends Examinable {
  /** Fits the first years of the data from a cold start; null if that does not converge. */
  @Nullable FittedStock fit(int years);

  /** The same from the last fit, which converged. */
  @Nullable FittedStock refit(int years);

  /** Whether the last fit determines the {@link SizeOfStock}. */
  boolean determinesSize();
}
