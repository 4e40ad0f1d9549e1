package org.yearclass.assessment.fitted;

import java.util.function.DoubleConsumer;
import org.yearclass.assessment.optimiser.InverseHessian;
import org.yearclass.assessment.optimiser.ObjectiveSurface;
import org.yearclass.core.PortableMath;

/** A model of either engine where its search ended, for {@link Neighbours} to move about. */
public interface Optimum {
  ObjectiveSurface objective();

  RandomEffects effects();

  /** What the search has learned of the inverse of the objective's Hessian. */
  InverseHessian roughInverse();

  /** How many of its states are of its last year. They end the list. */
  default int statesOfLastYear() {
    return 0;
  }

  /** Has the model, with any states, follow a small move of its parameters. */
  void follow();

  /**
   * Lists the values through which the model bears on the years to come, always as many and in the
   * same order. They may repeat one another. Whatever else a forecast reads is taken to err only as
   * far as it goes with these.
   */
  void describe(DoubleConsumer values);

  /** Lists those that every model has: its last spawners, their survivors, and its recruits. */
  static void describeFish(FittedStock model, DoubleConsumer values) {
    int last = model.years() - 1;
    double output = model.spawningOutput(last);
    double stocked = model.data().stocked(last);
    values.accept(model.recruitment().logRecruits(output, stocked));
    values.accept(model.recruitment().logRecruits(0.5 * output, stocked));
    values.accept(model.spawningBiomass(last));
    for (int age = 1; age < model.ages(); age++) {
      values.accept(model.numbers(last + 1, age));
    }
    double all = 0;
    double recent = 0;
    for (int year = 0; year <= last; year++) {
      all += model.recruits(year);
      recent += year > last - 10 ? PortableMath.log(model.recruits(year)) : 0;
    }
    values.accept(all);
    values.accept(recent);
  }

  /**
   * The SDs of a year's process error in the log numbers of each age after the first. The last is
   * one error for all the remaining ages.
   */
  double[] survivalSigmas();
}
