package org.yearclass.assessment.catchatage.model;

import org.yearclass.assessment.catchatage.objective.Term;

/**
 * What ASAP3 asks of the recruitment deviations besides their lognormal term: that they sum to
 * zero, or are all zero where they are not estimated. Recruits are parameters here, so a stiff
 * penalty stands in for the constraint. With its likelihood constants on, ASAP also adds the logs
 * of the expected recruits, which do depend on the parameters.
 */
final class CentredRecruits implements Term {
  /** A pull of 100 log-likelihood units per unit of log recruits moves the mean by 0.0001. */
  private static final double STIFFNESS = 1e6;

  private final Model model;
  private final boolean deviates;
  private final double logExpectedWeight;

  /**
   * Creates the term.
   *
   * @param deviates whether the deviations are estimated
   * @param logExpectedWeight the multiplier of the sum of the logs of the expected recruits
   */
  CentredRecruits(Model model, boolean deviates, double logExpectedWeight) {
    this.model = model;
    this.deviates = deviates;
    this.logExpectedWeight = logExpectedWeight;
  }

  @Override
  public String name() {
    return "recruitment.centring";
  }

  @Override
  public double evaluate() {
    RecruitDeviations recruitment = model.recruitment();
    int years = model.years();
    double mean = 0;
    for (int year = 0; year < years; year++) {
      mean += recruitment.deviation(year) / years;
    }
    double value = 0;
    for (int year = 0; year < years; year++) {
      double excess = deviates ? mean : recruitment.deviation(year);
      double derivative = STIFFNESS * excess / (deviates ? years : 1);
      value += 0.5 * derivative * excess + logExpectedWeight * recruitment.logExpected()[year];
      model.parameters().addAdjoint(model.population().recruitSlot(year), derivative);
      recruitment.logExpectedAdjoint()[year] += logExpectedWeight - derivative;
    }
    return value;
  }
}
