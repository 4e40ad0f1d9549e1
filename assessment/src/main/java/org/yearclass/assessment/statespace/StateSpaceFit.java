package org.yearclass.assessment.statespace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.DataSeries;
import org.yearclass.assessment.fitted.FitWarnings;
import org.yearclass.assessment.fitted.ModelFit;
import org.yearclass.assessment.fitted.Optimum;
import org.yearclass.assessment.fitted.Residual;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.fitted.Uncertainty;
import org.yearclass.assessment.optimiser.Minimiser;
import org.yearclass.assessment.statespace.model.Coefficients;
import org.yearclass.assessment.statespace.model.StateSpaceModel;
import org.yearclass.assessment.statespace.model.StateSpaceSeries;
import org.yearclass.assessment.statespace.options.StateSpaceOptions;
import org.yearclass.core.findings.Finding;

/** A state-space model fitted to a whole data set. */
public final class StateSpaceFit implements ModelFit {
  private final StateSpaceSearch search;
  private @Nullable Uncertainty<StateSpaceModel> uncertainty;
  private @Nullable List<Residual> residuals;

  private StateSpaceFit(StateSpaceSearch search) {
    this.search = search;
  }

  /**
   * Fits from a cold start.
   *
   * @throws org.yearclass.core.InvalidParameterException if the options do not suit the data
   */
  public static StateSpaceFit of(StockData data, StateSpaceOptions options) {
    StateSpaceFit fit =
        new StateSpaceFit(
            new StateSpaceSearch(
                new StateSpaceModel(data, options, StateSpaceModel.Extent.of(data.years()))));
    return fit.search.fit() ? fit.polish() : fit;
  }

  @Override
  public StateSpaceFit polish() {
    search.refit(Minimiser.POLISH);
    return this;
  }

  @Override
  public double[] point() {
    return search.point();
  }

  @Override
  public Optimum optimum() {
    return search.optimum();
  }

  /** A new fit of a part of the data, which stands at these estimates. */
  private StateSpaceFit copy(StateSpaceModel.Extent extent) {
    StateSpaceFit other = new StateSpaceFit(search.branch());
    other.search.follow(new StateSpaceModel(model().data(), model().options(), extent));
    return other;
  }

  private StateSpaceFit solve() {
    return search.settle() || search.fit() ? polish() : this;
  }

  /** Each source loses the same number of years from its own end, as in SAM. */
  @Override
  public StateSpaceFit upTo(int years) {
    return copy(model().peeledTo(years)).solve();
  }

  @Override
  public StateSpaceFit disturbed(double sigma, int attempt) {
    StateSpaceFit other = copy(model().extent());
    other.search.moveNear(other.search.point(), sigma, attempt);
    other.search.refit(Minimiser.TOLERANCE);
    return other;
  }

  @Override
  public Map<String, ModelFit> withoutEachSurvey() {
    List<StockData.Survey> surveys = model().data().surveys();
    Map<String, ModelFit> fits = new LinkedHashMap<>();
    for (int survey = 0; surveys.size() > 1 && survey < surveys.size(); survey++) {
      fits.put(
          surveys.get(survey).name(),
          copy(new StateSpaceModel.Extent(model().years(), model().years(), survey, 0)).solve());
    }
    return fits;
  }

  @Override
  public StateSpaceModel model() {
    return search.model();
  }

  @Override
  public double objective() {
    return search.value();
  }

  @Override
  public Map<String, Double> components() {
    return model().laplace().components("integration over the states");
  }

  @Override
  public double largestGradient() {
    return search.largestGradient();
  }

  @Override
  public Uncertainty<StateSpaceModel> uncertainty() {
    if (uncertainty == null) {
      uncertainty = search.uncertainty();
    }
    return uncertainty;
  }

  @Override
  public List<ParameterEstimate> parameters() {
    List<Coefficients.Coefficient> all = model().parameters().list();
    double[] errors =
        uncertainty()
            .standardErrors(
                model -> all.stream().mapToDouble(Coefficients.Coefficient::value).toArray());
    List<ParameterEstimate> estimates = new ArrayList<>();
    for (Coefficients.Coefficient each : all) {
      double error =
          !each.isEstimated() ? 0 : each.isAtBound() ? Double.NaN : errors[estimates.size()];
      estimates.add(
          new ParameterEstimate(
              each.name(), each.value(), error, each.isEstimated(), each.isAtBound()));
    }
    return estimates;
  }

  @Override
  public List<Residual> residuals() {
    if (residuals == null) {
      residuals = model().laplace().residuals(model().statesInYear());
    }
    return residuals;
  }

  @Override
  public List<DataSeries> series() {
    return StateSpaceSeries.of(model());
  }

  @Override
  public List<Finding> warnings() {
    return FitWarnings.of(this);
  }

  /** The gradients computed so far. */
  public long evaluations() {
    return search.evaluations();
  }
}
