package org.yearclass.assessment.catchatage.model;

import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.objective.Term;
import org.yearclass.core.PortableMath;

/**
 * ASAP3's term for the numbers N of the first year about their expectation E, over all ages: weight
 * x (ln SD + sum of [ln E + 0.5 (ln(N / E) / SD)^2]). E is either given, or the equilibrium of the
 * first year's expected recruits under that year's total mortality.
 */
final class FirstYearNumbers implements Term {
  private final Model model;
  private final double @Nullable [] given;
  private final double sigma;
  private final double weight;

  /** Creates the term; without {@code given} numbers at age, the equilibrium is expected. */
  FirstYearNumbers(Model model, double @Nullable [] given, double sigma, double weight) {
    this.model = model;
    this.given = given;
    this.sigma = sigma;
    this.weight = weight;
  }

  @Override
  public String name() {
    return "initial.numbers";
  }

  @Override
  public double evaluate() {
    Population population = model.population();
    double[] total = population.totalMortality();
    double[] totalAdjoint = population.totalMortalityAdjoint();
    double value = PortableMath.log(sigma);
    double logSurvivors = model.recruitment().logExpected()[0];
    for (int age = 0; age < model.ages(); age++) {
      double staying = age == model.ages() - 1 ? PortableMath.exp(-total[age]) : 0;
      double logExpected =
          given == null
              ? logSurvivors - PortableMath.log(1 - staying)
              : PortableMath.log(given[age]);
      double error = (model.parameters().log(population.initialSlot(age)) - logExpected) / sigma;
      value += logExpected + 0.5 * error * error;
      model.parameters().addAdjoint(population.initialSlot(age), weight * error / sigma);
      if (given == null) {
        double byLogExpected = weight * (1 - error / sigma);
        model.recruitment().logExpectedAdjoint()[0] += byLogExpected;
        for (int younger = 0; younger < age; younger++) {
          totalAdjoint[younger] -= byLogExpected;
        }
        totalAdjoint[age] -= byLogExpected * staying / (1 - staying);
      }
      logSurvivors -= total[age];
    }
    return weight * value;
  }
}
