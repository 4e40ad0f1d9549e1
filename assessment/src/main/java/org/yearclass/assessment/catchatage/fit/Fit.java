package org.yearclass.assessment.catchatage.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.data.StockData;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.catchatage.objective.Parameters;
import org.yearclass.assessment.catchatage.options.ModelOptions;

/** A model fitted to a whole data set, with its diagnostics. */
public final class Fit {
  /** What a single fit aims for, so that standard errors are taken at the optimum. */
  private static final double POLISH = 1e-5;

  private final Fitter fitter;

  private @Nullable Uncertainty uncertainty;

  /**
   * One parameter.
   *
   * @param logStandardError the standard error of its log; 0 if it is fixed
   */
  public record ParameterEstimate(
      String name, double value, double logStandardError, boolean estimated, boolean atBound) {}

  /**
   * A fit from a disturbed start.
   *
   * @param finalSsb the SSB of the last year
   */
  public record Jitter(double objective, boolean converged, double finalSsb) {}

  private Fit(Model model) {
    fitter = new Fitter(model);
  }

  /**
   * Fits from a cold start.
   *
   * @throws org.yearclass.core.InvalidParameterException if the options do not suit the data
   */
  public static Fit of(StockData data, ModelOptions options) {
    return of(new Model(data, options, data.years()));
  }

  /** Fits a model from its starting values. */
  public static Fit of(Model model) {
    return new Fit(model).solve();
  }

  private Fit solve() {
    if (fitter.fit()) {
      fitter.refit(POLISH);
    }
    return this;
  }

  /** A new fit of the first years, which starts at these estimates. */
  private Fit copy(int years) {
    Model model = model();
    Model copy = new Model(model.data(), model.options(), years);
    copy.parameters().startFrom(model.parameters());
    copy.recruitment().errors().setFactor(model.recruitment().errors().factor());
    return new Fit(copy);
  }

  /** Refits without the last 1, 2, ... years; fewer peels if under five years would be left. */
  public Retrospective retrospective(int peels) {
    List<Fit> fits = new ArrayList<>();
    for (int peel = 1; peel <= peels && model().years() - peel >= 5; peel++) {
      fits.add(copy(model().years() - peel).solve());
    }
    return new Retrospective(this, fits);
  }

  /** Refits from the estimates plus normal noise of an SD on every log parameter. */
  public List<Jitter> jitter(int starts, double sigma) {
    List<Jitter> jitters = new ArrayList<>();
    for (int start = 1; start <= starts; start++) {
      Fit other = copy(model().years());
      other.fitter.moveNear(other.fitter.point(), sigma, start);
      other.fitter.refit(Fitter.TOLERANCE);
      jitters.add(
          new Jitter(
              other.objective(),
              other.converged(),
              other.model().spawningBiomass(model().years() - 1)));
    }
    return jitters;
  }

  /** The Hessian's inverse, computed on first use. */
  public Uncertainty uncertainty() {
    if (uncertainty == null) {
      uncertainty = new Uncertainty(fitter);
    }
    return uncertainty;
  }

  /** Every parameter, fixed ones too. */
  public List<ParameterEstimate> parameters() {
    Parameters parameters = model().parameters();
    double[] errors =
        uncertainty()
            .standardErrors(
                model ->
                    IntStream.range(0, parameters.size()).mapToDouble(parameters::log).toArray());
    List<ParameterEstimate> estimates = new ArrayList<>();
    for (int slot = Parameters.ZERO + 1; slot < parameters.size(); slot++) {
      boolean estimated = parameters.phase(slot) > 0;
      estimates.add(
          new ParameterEstimate(
              parameters.name(slot),
              parameters.value(slot),
              estimated ? errors[slot] : 0,
              estimated,
              parameters.isAtBound(slot)));
    }
    return estimates;
  }

  /** What the user should know before trusting the fit, in plain sentences. */
  public List<String> warnings() {
    return FitWarnings.of(this);
  }

  /** The model, evaluated at the estimates. */
  public Model model() {
    return fitter.model();
  }

  /** The negative log of the penalised likelihood, without constants in 2 pi or factorials. */
  public double objective() {
    return fitter.value();
  }

  public double largestGradient() {
    return fitter.largestGradient();
  }

  public boolean converged() {
    return fitter.converged();
  }

  /** The gradients computed so far. */
  public long evaluations() {
    return fitter.evaluations();
  }
}
