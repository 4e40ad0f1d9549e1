package org.yearclass.assessment.catchatage.model;

import java.util.List;
import org.yearclass.assessment.catchatage.objective.Term;
import org.yearclass.assessment.fitted.Residual;

/** A term that predicts fish at age and fits them to samples. */
abstract class SampleTerm implements Term {
  final SampleLikelihood likelihood;

  SampleTerm(SampleLikelihood likelihood) {
    this.likelihood = likelihood;
  }

  @Override
  public String name() {
    return likelihood.name();
  }

  @Override
  public void addResiduals(List<Residual> residuals) {
    likelihood.addResiduals(residuals);
  }
}
