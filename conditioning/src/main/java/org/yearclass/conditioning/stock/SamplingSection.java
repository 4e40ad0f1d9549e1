package org.yearclass.conditioning.stock;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.assessment.catchatage.model.Fishery;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.catchatage.model.SurveyIndex;
import org.yearclass.assessment.catchatage.options.SampleOptions;
import org.yearclass.assessment.fitted.Residual;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.core.Ages;
import org.yearclass.core.PortableMath;

/**
 * Future data that go on as the real ones ended: on the same scale, with the same noise and sample
 * sizes.
 */
final class SamplingSection {
  /** The years that set the sample sizes, and within which a survey must have run to go on. */
  private static final int RECENT_YEARS = 5;

  private static final double LEAST_SIGMA = 0.02;
  private static final double HIGHEST_SIGMA = 2;

  private SamplingSection() {}

  /** Each survey's selectivity, and the catchability that gives its last predicted index. */
  static void writeGear(Model model, Section sampling) {
    StockData data = model.data();
    int last = model.years() - 1;
    for (int i = 0; i < data.surveys().size(); i++) {
      StockData.Survey results = data.surveys().get(i);
      SurveyIndex survey = model.surveys().get(i);
      boolean inWeight = results.index().totalInWeight()[last];
      double time = Double.isNaN(results.time()) ? 0.5 : Math.max(0, results.time());
      double[] selectivity = toHighestOfOne(selected(model, i, last));
      double available = 0;
      for (int age = 0; age < model.ages(); age++) {
        double weight = inWeight ? survey.index().weight(last, age) : 1;
        available +=
            selectivity[age]
                * weight
                * model.numbers(last, age)
                * PortableMath.exp(-time * model.totalMortality(last, age));
      }
      sampling
          .at("surveys." + results.name())
          .put("selectivity.type", "at_age")
          .estimate("selectivity.values", selectivity)
          .estimate("catchability", survey.index().predictedTotal(last) / available)
          .put("time", time)
          .put("in_weight", inWeight);
      if (inWeight && !Double.isNaN(data.known(results.index().weight(), last, model.ages() - 1))) {
        sampling.put(
            "surveys." + results.name() + ".weight",
            Nodes.numbers(model.ages(), age -> survey.index().weight(last, age)));
      }
    }
  }

  /** A survey's selectivity, with zeros at the ages that its data leave out. */
  private static double[] selected(Model model, int position, int year) {
    Ages ages = model.data().ages();
    SurveyIndex survey = model.surveys().get(position);
    SampleOptions options = model.options().survey(survey.surveyName()).index();
    double[] selected = new double[model.ages()];
    System.arraycopy(
        survey.selectivity().row(year),
        options.from(ages),
        selected,
        options.from(ages),
        options.toOldestFish(ages) - options.from(ages));
    return selected;
  }

  /**
   * The SD of the noise that would change log catchability from year to year by as much as it did.
   */
  private static double yearToYearSigma(double[] logs) {
    double squares =
        IntStream.range(1, logs.length)
            .mapToDouble(i -> (logs[i] - logs[i - 1]) * (logs[i] - logs[i - 1]))
            .sum();
    return Math.sqrt(0.5 * squares / (logs.length - 1));
  }

  static double[] toHighestOfOne(double[] values) {
    double highest = DoubleStream.of(values).max().orElseThrow();
    return DoubleStream.of(values).map(value -> value / highest).toArray();
  }

  /** The noise and the sample sizes. */
  static void write(Model model, Section sampling) {
    List<Residual> residuals = model.residuals();
    StockData data = model.data();
    for (int i = 0; i < data.fleets().size(); i++) {
      StockData.Fleet fleet = data.fleets().get(i);
      Section section = sampling.at("fleets." + fleet.name());
      section.put("catch_sigma", sigma(residuals, "fleets." + fleet.name() + ".landings"));
      section.put(
          "sample_size",
          recentSampleSize(
              model, fleet.landings(), model.options().fleet(fleet.name()).landings()));
      Fishery fishery = model.fisheries().get(i);
      double[] logCatchability =
          IntStream.range(0, model.years())
              .mapToDouble(
                  year ->
                      PortableMath.log(
                          DoubleStream.of(fishery.selectivity().row(year)).max().orElseThrow()
                              * fishery.intensity(year)
                              / fleet.effort()[year]))
              .filter(Double::isFinite)
              .toArray();
      if (logCatchability.length > 1) {
        section.put("effort_sigma", bounded(yearToYearSigma(logCatchability)));
      }
    }
    for (StockData.Survey survey : data.surveys()) {
      Section section = sampling.at("surveys." + survey.name());
      SampleOptions options = model.options().survey(survey.name()).index();
      section.put("sigma", sigma(residuals, "surveys." + survey.name() + ".index"));
      section.put("sample_size", recentSampleSize(model, survey.index(), options));
      if (recentYears(model).noneMatch(year -> survey.index().total()[year] > 0)) {
        section.put("continues", false);
      }
    }
  }

  /** The SD that the fit assumed for a total, or that of its residuals where they are larger. */
  private static double sigma(List<Residual> residuals, String source) {
    double squares =
        totals(residuals, source)
            .mapToDouble(each -> error(each) * error(each))
            .average()
            .orElse(0);
    return bounded(Math.max(assumedSigma(residuals, source), Math.sqrt(squares)));
  }

  /** The SD that the fit assumed for a total, averaged over the years. */
  private static double assumedSigma(List<Residual> residuals, String source) {
    return bounded(
        totals(residuals, source)
            .mapToDouble(each -> error(each) / each.standardised())
            .filter(Double::isFinite)
            .average()
            .orElse(0));
  }

  private static Stream<Residual> totals(List<Residual> residuals, String source) {
    return residuals.stream().filter(each -> each.source().equals(source) && each.age() == null);
  }

  private static double error(Residual residual) {
    return PortableMath.log(residual.observed() / residual.predicted());
  }

  private static double bounded(double sigma) {
    return sigma > LEAST_SIGMA ? Math.min(HIGHEST_SIGMA, sigma) : LEAST_SIGMA;
  }

  private static IntStream recentYears(Model model) {
    return IntStream.range(Math.max(0, model.years() - RECENT_YEARS), model.years());
  }

  private static double recentSampleSize(
      Model model, StockData.Samples samples, SampleOptions options) {
    return Math.ceil(
        recentYears(model)
            .mapToDouble(year -> HistorySection.sampleSize(samples, options, year))
            .filter(size -> size > 0)
            .average()
            .orElse(0));
  }
}
