package org.yearclass.assessment.statespace;

import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.yearclass.assessment.fitted.Optimum;
import org.yearclass.assessment.fitted.RandomEffects;
import org.yearclass.assessment.optimiser.InverseHessian;
import org.yearclass.assessment.optimiser.ObjectiveSurface;
import org.yearclass.assessment.statespace.model.StateSpaceModel;

/** A state-space model where its search ended. */
record StateSpaceOptimum(
    StateSpaceModel model, ObjectiveSurface objective, InverseHessian roughInverse)
    implements Optimum {

  @Override
  public RandomEffects effects() {
    return model.laplace();
  }

  @Override
  public int statesOfLastYear() {
    return model.statesOfLastYear();
  }

  @Override
  public void follow() {
    model.laplace().follow();
  }

  @Override
  public void describe(DoubleConsumer values) {
    model.describeLastYears(values);
    values.accept(model.processSigma(0));
    values.accept(model.reportedShare(model.years()));
    Optimum.describeFish(model, values);
  }

  @Override
  public double[] survivalSigmas() {
    return IntStream.range(1, model.ages()).mapToDouble(model::processSigma).toArray();
  }
}
