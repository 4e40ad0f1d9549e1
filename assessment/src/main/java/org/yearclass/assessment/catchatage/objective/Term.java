package org.yearclass.assessment.catchatage.objective;

import java.util.List;
import org.yearclass.assessment.fitted.Residual;

/** One term of the objective: a negative log likelihood, a prior or a penalty. */
public interface Term {
  /** Its name among the components of the objective. */
  String name();

  /** Returns its value after a forward sweep, and adds its derivatives to the adjoints. */
  double evaluate();

  /** Lists its residuals at the last evaluation. */
  default void addResiduals(List<Residual> residuals) {}
}
