package org.yearclass.assessment.catchatage.fit;

import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.catchatage.objective.NormalErrors;
import org.yearclass.assessment.fitted.Optimum;
import org.yearclass.assessment.fitted.RandomEffects;
import org.yearclass.assessment.fitted.SizeOfStock;
import org.yearclass.assessment.fitted.Uncertainty;
import org.yearclass.assessment.optimiser.InverseHessian;
import org.yearclass.assessment.optimiser.Minimiser;

/** Fits one model, first from its starting values and then again whenever it has gained years. */
public final class Fitter {

  private static final int ALL_PHASES = Integer.MAX_VALUE;
  private static final double EARLY_PHASE_TOLERANCE = 0.1;
  private static final int RESTARTS = 3;
  private static final double RESTART_SIGMA = 0.2;
  private static final double WIDEST_MISS = 3;

  /** Two searches whose objectives differ by less have found the same optimum. */
  private static final double LEAST_GAIN = 0.01;

  private static final int MOST_TUNINGS = 30;
  static final double TUNING_TOLERANCE = 0.01;

  /** Tuning stops here, since deviations that the data do not hold apart shrink with their SD. */
  private static final double LEAST_TUNED_SIGMA = 0.05;

  private final Model model;
  private final Objective objective;
  private final Minimiser minimiser;
  private double[] slopes = {};

  /** Where a search ended, from which another fitter of an identical model can go on. */
  public static final class Solution {
    private final double[] point;
    private final InverseHessian inverse = new InverseHessian();
    private final double sigmaFactor;

    private Solution(Fitter fitter) {
      point = fitter.point();
      inverse.copyFrom(fitter.minimiser.inverse());
      sigmaFactor = fitter.model.recruitment().errors().factor();
    }
  }

  public Fitter(Model model) {
    this.model = model;
    objective = new Objective(model);
    minimiser = new Minimiser(objective);
  }

  /**
   * Fits from the start that the options give, or else phase by phase. If that fails or misses the
   * totals widely, it tries a few disturbed starts and keeps the best. Very large samples of ages
   * can hold a search at a false optimum, far from the landings and indices.
   */
  public boolean fit() {
    double[] start = point();
    if (objective.startAt(model.options().start())) {
      if (refit(Minimiser.TOLERANCE)) {
        return true;
      }
      objective.moveTo(start);
    }
    Solution best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int restart = 0; restart <= RESTARTS; restart++) {
      if (restart > 0) {
        moveNear(start, RESTART_SIGMA, restart);
      }
      fitInPhases();
      if (converged() && value() < least - LEAST_GAIN) {
        if (missOfTotals() < WIDEST_MISS) {
          return true;
        }
        best = solution();
        least = value();
      }
    }
    if (best == null) {
      return false;
    }
    resume(best);
    return refit(Minimiser.TOLERANCE);
  }

  /** The root mean square of the residuals of landings, discards and indices, in SDs. */
  private double missOfTotals() {
    return Math.sqrt(
        model.residuals().stream()
            .filter(residual -> residual.age() == null)
            .mapToDouble(residual -> residual.standardised() * residual.standardised())
            .average()
            .orElse(0));
  }

  /** Fits phase by phase from where the model stands. */
  void fitInPhases() {
    int estimated = point().length;
    int previous = 0;
    for (int phase = 1; previous < estimated; phase++) {
      objective.select(phase);
      if (objective.size() > previous && objective.size() < estimated) {
        minimiser.inverse().clear();
        minimiser.minimise(EARLY_PHASE_TOLERANCE);
      }
      previous = objective.size();
    }
    minimiser.inverse().clear();
    refit(Minimiser.TOLERANCE);
  }

  /** Fits all parameters, from the last estimates and their curvature. */
  public boolean refit(double tolerance) {
    objective.select(ALL_PHASES);
    minimiser.minimise(tolerance);
    if (model.parameters().liftVanished()) {
      minimiser.inverse().clear();
      minimiser.minimise(tolerance);
    }
    if (model.options().recruitment().tuneSigma()) {
      tuneRecruitmentSigma(tolerance);
    }
    return converged();
  }

  private void tuneRecruitmentSigma(double tolerance) {
    NormalErrors errors = model.recruitment().errors();
    for (int round = 0; round < MOST_TUNINGS && converged(); round++) {
      double ratio = Math.max(errors.spread(), LEAST_TUNED_SIGMA / errors.sigma(model.years() - 1));
      if (!Double.isFinite(ratio) || Math.abs(ratio - 1) < TUNING_TOLERANCE) {
        return;
      }
      errors.setFactor(errors.factor() * ratio);
      minimiser.minimise(tolerance);
    }
  }

  /** Moves to a point plus normal noise that depends only on the number of the attempt. */
  void moveNear(double[] centre, double sigma, int attempt) {
    objective.select(ALL_PHASES);
    objective.moveNear(centre, sigma, attempt);
  }

  /** The coordinates of all estimated parameters. */
  double[] point() {
    objective.select(ALL_PHASES);
    double[] point = new double[objective.size()];
    objective.read(point);
    return point;
  }

  /** A copy of where the last search ended. */
  public Solution solution() {
    return new Solution(this);
  }

  /** Moves to the solution of an identical model; a refit then goes on as that one's would. */
  public void resume(Solution solution) {
    objective.select(ALL_PHASES);
    objective.moveTo(solution.point);
    minimiser.reserve();
    minimiser.inverse().copyFrom(solution.inverse);
    model.recruitment().errors().setFactor(solution.sigmaFactor);
    model.evaluate();
  }

  public boolean converged() {
    return largestGradient() < Minimiser.TOLERANCE;
  }

  /** Whether the last fit does; in the usual case, without allocating. */
  boolean determinesSize() {
    objective.select(ALL_PHASES);
    if (slopes.length < objective.capacity()) {
      slopes = new double[objective.capacity()];
    }
    objective.slopesOfSize(slopes);
    return minimiser.inverse().variance(slopes) < SizeOfStock.SURE_VARIANCE
        || SizeOfStock.isDetermined(optimum(), slopes);
  }

  /** The objective where the last search ended. */
  public double value() {
    return minimiser.value();
  }

  public double largestGradient() {
    return minimiser.largestGradient();
  }

  /** The gradients computed so far. */
  public long evaluations() {
    return objective.evaluations();
  }

  /** The quasi-Newton steps taken so far. */
  public long iterations() {
    return minimiser.iterations();
  }

  public Model model() {
    return model;
  }

  /** Where the last search ended. */
  public Optimum optimum() {
    objective.select(ALL_PHASES);
    return new CatchAtAgeOptimum(model, objective, minimiser.inverse());
  }

  /** Measures the Hessian where the model stands. */
  public Uncertainty<Model> uncertainty() {
    objective.select(ALL_PHASES);
    return new Uncertainty<>(model, objective, RandomEffects.NONE);
  }
}
