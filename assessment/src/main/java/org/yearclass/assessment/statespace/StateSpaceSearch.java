package org.yearclass.assessment.statespace;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.yearclass.assessment.fitted.Optimum;
import org.yearclass.assessment.fitted.Runaway;
import org.yearclass.assessment.fitted.SizeOfStock;
import org.yearclass.assessment.fitted.Uncertainty;
import org.yearclass.assessment.optimiser.InverseHessian;
import org.yearclass.assessment.optimiser.Minimiser;
import org.yearclass.assessment.optimiser.ObjectiveSurface;
import org.yearclass.assessment.statespace.laplace.Laplace;
import org.yearclass.assessment.statespace.model.Coefficients;
import org.yearclass.assessment.statespace.model.Rival;
import org.yearclass.assessment.statespace.model.Start;
import org.yearclass.assessment.statespace.model.StateSpaceModel;
import org.yearclass.assessment.statespace.options.ParameterKind;

/**
 * The search for the optimum of a state-space model, which keeps its curvature as one model takes
 * the place of another.
 */
public final class StateSpaceSearch implements ObjectiveSurface {
  private static final int RESTARTS = 3;
  private static final double RESTART_SIGMA = 0.3;

  /** Two searches whose objectives differ by less have found the same optimum. */
  private static final double SAME_OPTIMUM = 0.01;

  /** A search is made from a rival reading whose objective starts less than this above the best. */
  private static final double PROMISING = 2;

  /** One that starts further above it than this is not looked at again until a cold fit. */
  private static final double RULED_OUT = 8;

  private final Minimiser minimiser;
  private StateSpaceModel model;
  private Laplace.Misfit misfit = new Laplace.Misfit(Double.NaN, 0);
  private long evaluations;

  /** The rivals that are not ruled out. The set is replaced, and never changed. */
  private Set<Rival> open = EnumSet.allOf(Rival.class);

  /** Where a search ended, from which another can go on. Immutable. */
  static final class Solution {
    private final Start start;
    private final Laplace.Misfit misfit;
    private final Set<Rival> open;
    private final InverseHessian inverse = new InverseHessian();

    private Solution(StateSpaceSearch search) {
      start = Start.of(search.model);
      misfit = search.misfit;
      open = search.open;
      inverse.copyFrom(search.minimiser.inverse());
    }
  }

  /** Searches a model from where it stands. */
  @SuppressWarnings("NullAway") // The minimiser only keeps this surface until it is called.
  public StateSpaceSearch(StateSpaceModel model) {
    this.model = model;
    minimiser = new Minimiser(this);
  }

  /** A new search that stands where this one does, and is to follow another model. */
  StateSpaceSearch branch() {
    StateSpaceSearch other = new StateSpaceSearch(model);
    other.open = open;
    return other;
  }

  /** Fits from cold, and keeps the best of the rival optima. */
  boolean fit() {
    return findAnyOptimum() && tryRivals(EnumSet.allOf(Rival.class));
  }

  /**
   * Fits from the start that the options give, or else a guess; if that fails, again from a few
   * disturbed ones.
   */
  boolean findAnyOptimum() {
    Start.guess(model);
    Start guess = Start.of(model);
    double[] centre = point();
    startAt(model.options().start());
    for (int restart = 1; !refit(Minimiser.TOLERANCE) && restart <= RESTARTS; restart++) {
      guess.place(model);
      moveNear(centre, RESTART_SIGMA, restart);
      minimiser.inverse().clear();
    }
    return largestGradient() < Minimiser.TOLERANCE;
  }

  /** Fits from where the model stands, and tries the rivals that no earlier fit has ruled out. */
  boolean settle() {
    return refit(Minimiser.TOLERANCE) && tryRivals(open);
  }

  /** Goes from an optimum to any better one that they lead to, and says if it has converged. */
  private boolean tryRivals(Set<Rival> rivals) {
    Set<Rival> stillOpen = EnumSet.noneOf(Rival.class);
    long before = evaluations;
    double least = value();
    for (Rival rival : rivals) {
      for (Runnable move : rival.moves(model)) {
        Solution best = solution();
        move.run();
        // The gain in trusting an outlier shows only once the other SDs have followed.
        boolean isBlind = rival == Rival.OUTLIERS;
        double gap = isBlind ? 0 : evaluate(new double[size()]) - least;
        boolean isOther =
            gap < PROMISING
                && refit(Minimiser.TOLERANCE)
                && Math.abs(value() - least) > SAME_OPTIMUM;
        if (isOther || rival == Rival.BREAKPOINT || (!isBlind && gap < RULED_OUT)) {
          stillOpen.add(rival);
        }
        if (isOther && value() < least && Runaway.of(model) == Runaway.NONE) {
          best = solution();
          least = value();
        }
        resume(best);
      }
    }
    open = stillOpen;
    return evaluations == before || refit(Minimiser.TOLERANCE);
  }

  /** Fits from where the model stands, and says whether it converged. */
  boolean refit(double tolerance) {
    minimiser.minimise(tolerance);
    misfit = model.laplace().misfit();
    return largestGradient() < Minimiser.TOLERANCE;
  }

  /**
   * Goes on with another model, from the estimates of the last.
   *
   * @return how much those are surprised by its further data, in SDs; NaN if they cannot fit them
   */
  double follow(StateSpaceModel next) {
    Start start = Start.of(model);
    model = next;
    start.place(next);
    next.evaluate();
    double surprise = next.laplace().misfit().surpriseAfter(misfit);
    next.parameters().estimated().forEach(Coefficients.Coefficient::loosen);
    if (!start.hasParametersOf(next)) {
      minimiser.inverse().clear();
    }
    return surprise;
  }

  Solution solution() {
    return new Solution(this);
  }

  /** Moves to the solution of the same model or of one much like it, without evaluating it. */
  void resume(Solution solution) {
    solution.start.place(model);
    misfit = solution.misfit;
    open = solution.open;
    if (solution.start.hasParametersOf(model)) {
      minimiser.inverse().copyFrom(solution.inverse);
    }
  }

  double[] point() {
    double[] point = new double[size()];
    read(point);
    return point;
  }

  /** Measures the Hessian where the model stands. */
  public Uncertainty<StateSpaceModel> uncertainty() {
    return new Uncertainty<>(model, new WithinBounds(this), model.laplace());
  }

  /** Where the last search ended. */
  public Optimum optimum() {
    model
        .laplace()
        .forgetHessian(); // A fit that was resumed has none, and must give the same bits.
    WithinBounds free = new WithinBounds(this);
    return new StateSpaceOptimum(model, free, free.partOf(minimiser.inverse()));
  }

  /** Whether the last fit does. One catchability that is well known is enough to show it. */
  boolean determinesSize() {
    List<Coefficients.Coefficient> all = model.parameters().estimated();
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).kind() == ParameterKind.CATCHABILITY
          && minimiser.inverse().variance(i) < SizeOfStock.SURE_VARIANCE) {
        return true;
      }
    }
    Optimum optimum = optimum();
    return SizeOfStock.isDetermined(optimum, SizeOfStock.slopes(optimum, model));
  }

  public StateSpaceModel model() {
    return model;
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
    return evaluations;
  }

  @Override
  public int size() {
    return model.parameters().estimated().size();
  }

  @Override
  public int capacity() {
    return size();
  }

  @Override
  public void read(double[] point) {
    for (int i = 0; i < size(); i++) {
      point[i] = model.parameters().estimated().get(i).coordinate();
    }
  }

  @Override
  public void move(int i, double coordinate) {
    model.parameters().estimated().get(i).move(coordinate);
  }

  @Override
  public double evaluate(double[] gradient) {
    evaluations++;
    double value = model.evaluate();
    double check = value;
    for (int i = 0; i < size(); i++) {
      gradient[i] = model.parameters().estimated().get(i).gradient();
      check += gradient[i];
    }
    return Double.isFinite(check) ? value : Double.NaN;
  }

  @Override
  public boolean isIterative() {
    return true;
  }

  @Override
  public String name(int i) {
    return model.parameters().estimated().get(i).name();
  }
}
