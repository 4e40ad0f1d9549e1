package org.yearclass.assessment.catchatage.model;

import org.yearclass.assessment.catchatage.objective.NormalErrors;
import org.yearclass.assessment.catchatage.objective.Parameters;
import org.yearclass.assessment.catchatage.objective.Term;
import org.yearclass.assessment.catchatage.options.InitialOptions;
import org.yearclass.core.PortableMath;

/**
 * Keeps unseen year classes finite: each of the first year's numbers is lognormal about the
 * survivors of the next younger age, N(a-1) exp(-Z(a-1)), over 1 - exp(-Z) for the plus group.
 */
final class InitialDecline implements Term {
  private final Model model;
  private final NormalErrors errors;

  InitialDecline(Model model) {
    this.model = model;
    InitialOptions options = model.options().initial();
    errors = new NormalErrors(model.parameters(), Parameters.ZERO, model.ages());
    for (int age = 1; age < model.population().initialAges(); age++) {
      if (counts(age)) {
        errors.declare(age, options.sigma(), options.weight());
      }
    }
  }

  /** An age that is fixed at zero has no log, and takes no part. */
  private boolean counts(int age) {
    return Double.isFinite(logNumbers(age) - logNumbers(age - 1));
  }

  private double logNumbers(int age) {
    return model.parameters().log(model.population().initialSlot(age));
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
    FirstYearSplit split = population.split();
    errors.begin();
    for (int age = 1; age < population.initialAges(); age++) {
      if (counts(age) && split != null) {
        double expected = split.logAlive(age) - split.logAlive(age - 1);
        double derivative = errors.add(age, logNumbers(age) - logNumbers(age - 1) - expected);
        model.parameters().addAdjoint(population.initialSlot(age), derivative);
        model.parameters().addAdjoint(population.initialSlot(age - 1), -derivative);
        split.addLogAliveAdjoint(age, -derivative);
        split.addLogAliveAdjoint(age - 1, derivative);
      } else if (counts(age)) {
        double staying = age == model.ages() - 1 ? PortableMath.exp(-total[age]) : 0;
        double error =
            logNumbers(age) - logNumbers(age - 1) + total[age - 1] + PortableMath.log(1 - staying);
        double derivative = errors.add(age, error);
        model.parameters().addAdjoint(population.initialSlot(age), derivative);
        model.parameters().addAdjoint(population.initialSlot(age - 1), -derivative);
        totalAdjoint[age - 1] += derivative;
        totalAdjoint[age] += derivative * staying / (1 - staying);
      }
    }
    return errors.end();
  }
}
