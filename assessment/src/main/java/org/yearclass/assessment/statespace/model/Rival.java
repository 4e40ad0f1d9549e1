package org.yearclass.assessment.statespace.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.yearclass.assessment.statespace.model.Coefficients.Coefficient;
import org.yearclass.assessment.statespace.options.ParameterKind;
import org.yearclass.core.PortableMath;

/**
 * A way to read the data otherwise than a search has. Each reading can be an optimum of its own, to
 * which no slope leads from the other.
 */
public enum Rival {
  /**
   * A few wild years have swollen an SD, and so are put down to chance in one source. They may
   * instead be true, as when a year class has failed, and then it is another SD that must grow.
   */
  OUTLIERS,

  /** Year classes differ from birth, or else by how they survive. */
  SURVIVAL,

  /**
   * A simulated history must allow F some steps, even if it had none. Either they move all ages
   * together, or they move each alone and take up the errors of the samples.
   */
  CORRELATION,

  /** A hockey stick breaks among other spawners. Beyond them all, its likelihood is flat. */
  BREAKPOINT;

  /** An SD is swollen if outliers make it so many times as large. */
  private static final double SWOLLEN = 2;

  /** The log of how much a year class varies, over the SD of the yearly survival that causes it. */
  private static final double LOG_BUILD_UP = 1;

  private static final double LOG_SLIGHT_SIGMA = -4;

  // The inverse hyperbolic tangents of correlations of 0.05, 0.6 and 0.99.
  private static final double LOW_RHO = 0.05;
  private static final double MIDDLE_RHO = 0.7;
  private static final double HIGH_RHO = 2.5;

  /**
   * The moves that take a model from its optimum, where it was last evaluated, towards this
   * reading; none if the model has no such reading.
   */
  public List<Runnable> moves(StateSpaceModel model) {
    return switch (this) {
      case OUTLIERS -> trustOutliers(model);
      case SURVIVAL -> swapProcesses(model);
      case CORRELATION -> turnCorrelation(model);
      case BREAKPOINT ->
          model.recruitment().estimatesBreakpoint()
              ? List.of(
                  () -> Start.breakAt(model, 25),
                  () -> Start.breakAt(model, 50),
                  () -> Start.breakAt(model, 75))
              : List.of();
    };
  }

  private static List<Runnable> trustOutliers(StateSpaceModel model) {
    IntToDoubleFunction swelling = model.laplace().swelling();
    Coefficient recruits = processSigma(model, 0);
    List<Coefficient> all = model.parameters().estimated();
    List<Runnable> moves = new ArrayList<>();
    for (Coefficient each : all) {
      double factor = swelling.applyAsDouble(each.position());
      double swollen = each.value();
      List<Coefficient> others =
          each.equals(recruits)
              ? all.stream().filter(own -> own.kind() == ParameterKind.OBSERVATION_SIGMA).toList()
              : List.of(recruits);
      if (factor > SWOLLEN) {
        moves.add(
            () -> {
              others.forEach(other -> other.start(Math.max(other.value(), swollen)));
              each.start(swollen - PortableMath.log(factor));
            });
      }
    }
    return moves;
  }

  private static List<Runnable> swapProcesses(StateSpaceModel model) {
    Coefficient recruits = processSigma(model, 0);
    Coefficient survival = processSigma(model, model.ages() / 2);
    if (recruits.equals(survival) || !recruits.isEstimated() || !survival.isEstimated()) {
      return List.of();
    }
    boolean isByBirth = recruits.value() > survival.value() + LOG_BUILD_UP;
    double spread = isByBirth ? recruits.value() - LOG_BUILD_UP : survival.value() + LOG_BUILD_UP;
    return List.of(
        () -> {
          recruits.start(isByBirth ? LOG_SLIGHT_SIGMA : spread);
          survival.start(isByBirth ? spread : LOG_SLIGHT_SIGMA);
        });
  }

  private static Coefficient processSigma(StateSpaceModel model, int age) {
    return Objects.requireNonNull(
        model
            .parameters()
            .find(ParameterKind.PROCESS_SIGMA, model.couplings().processSigmas()[age]));
  }

  private static List<Runnable> turnCorrelation(StateSpaceModel model) {
    Coefficient rho = model.parameters().find(ParameterKind.FISHING_CORRELATION, 0);
    if (rho == null || !rho.isEstimated() || !model.isSimulated()) {
      return List.of();
    }
    double other = rho.value() > MIDDLE_RHO ? LOW_RHO : HIGH_RHO;
    return List.of(() -> rho.start(other));
  }
}
