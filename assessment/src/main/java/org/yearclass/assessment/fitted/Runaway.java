package org.yearclass.assessment.fitted;

/**
 * The ways in which a fit can converge on a stock that no biologist would believe. Where the data
 * do not fix the size of the stock, the optimum lies at infinity and the search stops anywhere.
 */
public enum Runaway {
  NONE(""),
  VAST_STOCK(
      "fishing mortality never reaches a fiftieth of natural mortality, so the catches leave no mark and the stock could be of any size"),
  VANISHED_STOCK(
      "the last year's fishing mortality passes 10, so the model holds that the fleets caught all the fish there were"),
  LATE_SURGE("the last year holds over a hundred times as many fish as any year before");

  private static final double LEAST_F_OVER_M = 0.02;
  private static final double HIGHEST_F = 10;
  private static final double HIGHEST_SURGE = 100;

  private final String sign;

  Runaway(String sign) {
    this.sign = sign;
  }

  /** What shows it. */
  public String sign() {
    return sign;
  }

  /** Judges a model at its estimates, without allocating. */
  public static Runaway of(FittedStock model) {
    int last = model.years() - 1;
    if (model.highestFishingMortality(last) > HIGHEST_F) {
      return VANISHED_STOCK;
    }
    double leastF = LEAST_F_OVER_M * model.naturalMortality(last, model.ages() - 1);
    int fished = last;
    while (fished >= 0 && model.highestFishingMortality(fished) < leastF) {
      fished--;
    }
    if (fished < 0 && !model.hasAbsoluteSurvey()) {
      return VAST_STOCK;
    }
    double usual = fish(model, last) / HIGHEST_SURGE;
    for (int year = last - 1; year >= 0; year--) {
      if (fish(model, year) >= usual) {
        return NONE;
      }
    }
    return last > 0 ? LATE_SURGE : NONE;
  }

  private static double fish(FittedStock model, int year) {
    double sum = 0;
    for (int age = 0; age < model.ages(); age++) {
      sum += model.numbers(year, age);
    }
    return sum;
  }
}
