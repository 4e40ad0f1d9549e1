package org.yearclass.assessment.catchatage.model;

import org.yearclass.assessment.catchatage.options.CatchabilityOptions.Variation;
import org.yearclass.assessment.catchatage.options.SurveyOptions;
import org.yearclass.assessment.catchatage.selectivity.SelectivityCurve;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.optimiser.Vectors;

/** One survey. It sees q x selectivity x N exp(-time Z), or the year's mean numbers. */
public final class SurveyIndex extends SampleTerm {
  private static final double DEFAULT_SIGMA = 0.3;

  private final Model model;
  private final StockData.Survey data;
  private final SelectivityCurve selectivity;
  private final CatchabilitySeries catchability;
  private final boolean followsMean;
  private final double[] survival;
  private final double[] available;

  SurveyIndex(Model model, StockData.Survey data, SurveyOptions options) {
    super(
        new SampleLikelihood(
            model,
            "surveys." + data.name() + ".index",
            data.index(),
            options.index(),
            DEFAULT_SIGMA));
    this.model = model;
    this.data = data;
    String key = "surveys." + data.name();
    selectivity = model.selectivity(options.selectivity(), key, data.index(), options.index());
    catchability =
        new CatchabilitySeries(model, key, options.catchability(), Variation.CONSTANT, 1);
    followsMean = Double.isNaN(data.time());
    survival = model.newCells();
    available = followsMean ? model.population().meanNumbers() : model.newCells();
  }

  void addYear(int year) {
    selectivity.addYear(year);
    likelihood.addYear(year, true, 1);
    if (likelihood.hasTotal(year)) {
      catchability.addYear(year, 1, true, Double.NaN);
    }
  }

  @Override
  public double evaluate() {
    Population population = model.population();
    if (!followsMean) {
      Vectors.survive(data.time(), population.totalMortality(), survival, model.cells());
      Vectors.multiply(survival, population.numbers(), available, model.cells());
    }
    double[] predicted = likelihood.predicted();
    for (int year = 0; year < model.years(); year++) {
      double q = catchability(year);
      double[] row = selectivity.row(year);
      int first = model.cell(year, 0);
      for (int age = 0; age < row.length; age++) {
        predicted[first + age] = q * row[age] * available[first + age];
      }
    }
    double value = likelihood.evaluate();
    reverse(population);
    return value;
  }

  private void reverse(Population population) {
    double[] adjoint = likelihood.adjoint();
    double[] predicted = likelihood.predicted();
    double[] totalAdjoint = population.totalMortalityAdjoint();
    double[] numbersAdjoint =
        followsMean ? population.meanNumbersAdjoint() : population.numbersAdjoint();
    for (int year = 0; year < model.years(); year++) {
      double q = catchability(year);
      double[] row = selectivity.row(year);
      double[] rowAdjoint = selectivity.rowAdjoint(year);
      int first = model.cell(year, 0);
      double byLogQ = 0;
      for (int age = 0; age < row.length; age++) {
        int cell = first + age;
        double byLog = adjoint[cell] * predicted[cell];
        byLogQ += byLog;
        rowAdjoint[age] += adjoint[cell] * q * available[cell];
        if (followsMean) {
          numbersAdjoint[cell] += adjoint[cell] * q * row[age];
        } else {
          numbersAdjoint[cell] += adjoint[cell] * q * row[age] * survival[cell];
          totalAdjoint[cell] -= data.time() * byLog;
        }
      }
      catchability.addAdjoint(year, byLogQ);
    }
  }

  /** The survey's own name, without the key of its term. */
  public String surveyName() {
    return data.name();
  }

  /** A year's q; in a year without an index, the latest estimate. */
  public double catchability(int year) {
    if (likelihood.hasTotal(year)) {
      return catchability.value(year);
    }
    double expected = catchability.expected();
    return Double.isNaN(expected) ? 1 : expected;
  }

  public SelectivityCurve selectivity() {
    return selectivity;
  }

  public SampleLikelihood index() {
    return likelihood;
  }

  CatchabilitySeries series() {
    return catchability;
  }
}
