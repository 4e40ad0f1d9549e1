package org.yearclass.assessment.catchatage.model;

import org.yearclass.assessment.catchatage.objective.Term;

/**
 * ASAP3's penalty of 1000 (F - ceiling)^2 on each fleet and year whose highest F at age, before any
 * release, passes a ceiling.
 */
final class FishingCeiling implements Term {
  private static final double WEIGHT = 1000;

  private final Model model;
  private final double ceiling;

  FishingCeiling(Model model, double ceiling) {
    this.model = model;
    this.ceiling = ceiling;
  }

  @Override
  public String name() {
    return "fishing_ceiling";
  }

  @Override
  public double evaluate() {
    double value = 0;
    for (Fishery fishery : model.fisheries()) {
      double[] rate = fishery.rate();
      for (int year = 0; year < model.years(); year++) {
        int peak = model.cell(year, 0);
        for (int cell = peak; cell < model.cell(year + 1, 0); cell++) {
          peak = rate[cell] > rate[peak] ? cell : peak;
        }
        double excess = Math.max(0, rate[peak] - ceiling);
        value += WEIGHT * excess * excess;
        fishery.rateAdjoint()[peak] += 2 * WEIGHT * excess;
      }
    }
    return value;
  }
}
