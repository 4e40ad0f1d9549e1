package org.yearclass.assessment.catchatage.model;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.catchatage.objective.NormalErrors;
import org.yearclass.assessment.catchatage.options.SampleOptions;
import org.yearclass.assessment.fitted.Residual;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.core.PortableMath;

/**
 * The fit of predicted numbers at age to a yearly total, which is lognormal, and to its proportions
 * at age, which add -n sum(observed log(predicted + offset)).
 */
public final class SampleLikelihood {
  /** Keeps the log finite where a fish was seen at an age that the model holds to be empty. */
  private static final double LEAST_OFFSET = 1e-15;

  /** A millionth of the derivative at which a fit has converged. */
  private static final double NEGLIGIBLE_DERIVATIVE = 1e-9;

  private final Model model;
  private final String name;
  private final StockData.Samples samples;
  private final SampleOptions options;
  private final double defaultSigma;
  private final int from;
  private final int to;

  /** Past {@link #to} if the last age holds older fish. */
  private final int toOldestFish;

  private final double offset;
  private final NormalErrors errors;
  private final double[] logObserved;
  private final double[] sampleSizes;
  private final double[] fishAged;
  private final double[] counts;
  private final double[] weights;
  private final double[] predicted;
  private final double[] adjoint;
  private final double[] predictedNumbers;
  private final double[] predictedWeights;
  private final double[] totalAdjoints;
  private final CountedLogs logs;
  private double ofAges;

  SampleLikelihood(
      Model model,
      String name,
      StockData.Samples samples,
      SampleOptions options,
      double defaultSigma) {
    this.model = model;
    this.name = name;
    this.samples = samples;
    this.options = options;
    this.defaultSigma = defaultSigma;
    from = options.from(model.data().ages());
    to = options.to(model.data().ages());
    toOldestFish = options.toOldestFish(model.data().ages());
    offset = Math.max(LEAST_OFFSET, options.proportionOffset());
    int capacity = model.data().capacity();
    errors = new NormalErrors(model.parameters(), model.sigmaScaleSlot(), capacity);
    logObserved = new double[capacity];
    Arrays.fill(logObserved, Double.NaN);
    sampleSizes = new double[capacity];
    fishAged = new double[capacity];
    predictedNumbers = new double[capacity];
    predictedWeights = new double[capacity];
    totalAdjoints = new double[capacity];
    counts = model.newCells();
    weights = model.newCells();
    predicted = model.newCells();
    adjoint = model.newCells();
    logs = new CountedLogs(counts.length);
  }

  /** Reads a year, whose observations count only if the model can predict any fish in it. */
  void addYear(int year, boolean predictable, double reportedFraction) {
    StockData data = model.data();
    for (int age = 0; age < model.ages(); age++) {
      weights[model.cell(year, age)] = data.weight(samples.weight(), year, age);
    }
    if (predictable && samples.total()[year] > 0) {
      logObserved[year] = PortableMath.log(samples.total()[year] / reportedFraction);

      errors.declare(
          year, model.inYear(options.sigma(), year, nominalSigma(year)), options.weight());
    }
    Double cap = options.maxSampleSize();
    double size =
        options.ageWeight()
            * Math.min(samples.sampleSize()[year], cap == null ? Double.POSITIVE_INFINITY : cap);
    for (int age = from; age < to && predictable && size > 0; age++) {
      double proportion = samples.ageProportions()[year][age];
      if (proportion > 0) {
        counts[model.cell(year, age)] = size * proportion;
        fishAged[year] += size * proportion;
        sampleSizes[year] = size;
      }
    }
    for (int age = from; age < to && sampleSizes[year] > 0; age++) {
      logs.declare(model.cell(year, age), counts[model.cell(year, age)]);
    }
  }

  /** Returns the negative log likelihood of {@link #predicted()}, and fills {@link #adjoint()}. */
  double evaluate() {
    // Three loops, since in one each year would wait for its sum, its logarithm and its quotient.
    int years = model.years();
    for (int year = 0; year < years; year++) {
      sumYear(year);
    }
    errors.begin();
    for (int year = 0; year < years; year++) {
      double total = predictedTotal(year);
      totalAdjoints[year] =
          hasTotal(year)
              ? -errors.add(year, logObserved[year] - PortableMath.log(total)) / total
              : 0;
    }
    logs.begin();
    for (int year = 0; year < years; year++) {
      fitYear(year);
    }
    ofAges = -logs.sum();
    return ofAges + errors.end();
  }

  private void sumYear(int year) {
    int end = model.cell(year, toOldestFish);
    double number = 0;
    double weight = 0;
    for (int cell = model.cell(year, from); cell < end; cell++) {
      number += predicted[cell];
      weight += predicted[cell] * weights[cell];
    }
    predictedNumbers[year] = number;
    predictedWeights[year] = weight;
  }

  private void fitYear(int year) {
    int first = model.cell(year, from);
    int end = model.cell(year, toOldestFish);
    boolean totalInWeight = samples.totalInWeight()[year];
    double perFish = totalInWeight ? 0 : totalAdjoints[year];
    double perWeight = totalInWeight ? totalAdjoints[year] : 0;
    if (!(sampleSizes[year] > 0)) {
      Arrays.fill(adjoint, first, end, 0);
    } else if (toOldestFish > to) {
      perFish += fitMergedAges(first, model.cell(year, to - 1), end, predictedNumbers[year]);
    } else if (options.agesInWeight()) {
      perWeight += fitAges(first, end, predictedWeights[year], true);
    } else {
      fitPlainAges(year, first, end, 1 / predictedNumbers[year], perFish, perWeight);
      return;
    }
    addToAdjoint(first, end, perFish, perWeight);
  }

  private void addToAdjoint(int first, int end, double perFish, double perWeight) {
    for (int cell = first; cell < end; cell++) {
      adjoint[cell] += perFish + perWeight * weights[cell];
    }
  }

  /**
   * {@link #fitAges} and {@link #addToAdjoint} in one pass, for the usual ages in numbers. The
   * derivative in their sum is that of the fish aged, less a part that only an offset gives.
   */
  private void fitPlainAges(
      int year, int first, int end, double inverse, double perFish, double perWeight) {
    double common = perFish + fishAged[year] * inverse;
    double pulls = 0;
    for (int cell = first; cell < end; cell++) {
      double share = predicted[cell] * inverse + offset;
      logs.add(cell, share);
      double pull = counts[cell] / share;
      pulls += pull;
      adjoint[cell] = (common + perWeight * weights[cell]) - pull * inverse;
    }
    if (offset * pulls > NEGLIGIBLE_DERIVATIVE) {
      addToAdjoint(first, end, -offset * pulls * inverse, 0);
    }
  }

  /** Sets each cell's own derivative, and returns the derivative with respect to their sum. */
  private double fitAges(int first, int end, double sum, boolean inWeight) {
    double inverse = 1 / sum;
    double bySum = 0;
    for (int cell = first; cell < end; cell++) {
      double scale = inWeight ? weights[cell] * inverse : inverse;
      double proportion = predicted[cell] * scale;
      logs.add(cell, proportion + offset);
      double pull = counts[cell] / (proportion + offset);
      bySum += pull * proportion;
      adjoint[cell] = -pull * scale;
    }
    return bySum * inverse;
  }

  /** The same where one cell stands for all from it on. */
  private double fitMergedAges(int first, int merged, int end, double sum) {
    double own = predicted[merged];
    predicted[merged] = StatUtils.sum(predicted, merged, end - merged);
    double bySum = fitAges(first, merged + 1, sum, false);
    predicted[merged] = own;
    Arrays.fill(adjoint, merged + 1, end, adjoint[merged]);
    return bySum;
  }

  void addResiduals(List<Residual> residuals) {
    for (int year = 0; year < model.years(); year++) {
      int calendarYear = model.calendarYear(year);
      if (hasTotal(year)) {
        double error = logObserved[year] - PortableMath.log(predictedTotal(year));
        residuals.add(
            new Residual(
                name,
                calendarYear,
                null,
                PortableMath.exp(logObserved[year]),
                predictedTotal(year),
                error / errors.sigma(year)));
      }
      double size = sampleSizes[year];
      for (int age = from; age < to && size > 0; age++) {
        double seen = counts[model.cell(year, age)] / size;
        double expected = predictedProportion(year, age);
        double variance = (expected + offset) * (1 - expected + offset) / size;
        residuals.add(
            new Residual(
                name,
                calendarYear,
                model.data().ages().first() + age,
                seen,
                expected,
                (seen - expected) / Math.sqrt(variance)));
      }
    }
  }

  private double predictedProportion(int year, int age) {
    double sum = 0;
    double own = 0;
    for (int other = from; other < toOldestFish; other++) {
      sum += amount(model.cell(year, other));
      own += Math.min(other, to - 1) == age ? amount(model.cell(year, other)) : 0;
    }
    return own / sum;
  }

  private double amount(int cell) {
    return options.agesInWeight() ? predicted[cell] * weights[cell] : predicted[cell];
  }

  /** The log-scale SD of a year's total, unless the options give one. */
  public double nominalSigma(int year) {
    return samples.sigma()[year] > 0 ? samples.sigma()[year] : defaultSigma;
  }

  /** The log-scale SD that the fit gives a year's total. */
  public double sigma(int year) {
    return errors.sigma(year);
  }

  /** Whether a year's total is fitted. */
  public boolean hasTotal(int year) {
    return !Double.isNaN(logObserved[year]);
  }

  /** Observed over predicted total at the last evaluation; NaN in a year without one. */
  double ratio(int year) {
    return PortableMath.exp(logObserved[year]) / predictedTotal(year);
  }

  /** The geometric mean of the ratios from a year on; 1 if there are none. */
  double meanRatio(int fromYear) {
    double sum = 0;
    int count = 0;
    for (int year = fromYear; year < model.years(); year++) {
      if (hasTotal(year)) {
        sum += PortableMath.log(ratio(year));
        count++;
      }
    }
    return count == 0 ? 1 : PortableMath.exp(sum / count);
  }

  /** The part of the last evaluation that came from the age compositions. */
  public double ofAges() {
    return ofAges;
  }

  /** The predicted total of a year, in the unit of the observed one. */
  public double predictedTotal(int year) {
    return samples.totalInWeight()[year] ? predictedWeights[year] : predictedNumbers[year];
  }

  /** The weight of a fish. */
  public double weight(int year, int age) {
    return weights[model.cell(year, age)];
  }

  /** By cell, the predicted fish. */
  public double[] predicted() {
    return predicted;
  }

  double[] adjoint() {
    return adjoint;
  }

  String name() {
    return name;
  }
}
