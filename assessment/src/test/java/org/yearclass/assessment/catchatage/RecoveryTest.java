package org.yearclass.assessment.catchatage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.yearclass.assessment.catchatage.fit.Fit;
import org.yearclass.assessment.catchatage.model.Fishery;
import org.yearclass.assessment.catchatage.model.SampleLikelihood;
import org.yearclass.assessment.catchatage.objective.Estimable;
import org.yearclass.assessment.catchatage.options.CatchabilityOptions.Variation;
import org.yearclass.assessment.catchatage.options.ModelOptions;
import org.yearclass.assessment.catchatage.options.MortalityOptions;
import org.yearclass.assessment.catchatage.options.RecruitmentOptions;
import org.yearclass.assessment.catchatage.recruitment.StockedRecruits;
import org.yearclass.assessment.catchatage.selectivity.Axis;
import org.yearclass.assessment.catchatage.selectivity.Drift;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.core.ByYear;

/** Fits to simulated data, against the truth behind them. */
class RecoveryTest {
  private static final int DATA_SETS = 200;

  private static SimulatedStock exactStock() {
    SimulatedStock stock = new SimulatedStock();
    stock.noise = 0;
    return stock;
  }

  private static void assertRecovers(SimulatedStock stock, Fit fit, double percent) {
    assertThat(fit.converged()).isTrue();
    for (int year = 0; year < stock.years; year++) {
      assertThat(fit.model().spawningBiomass(year))
          .as("year " + year)
          .isCloseTo(stock.spawningBiomass[year], withinPercentage(percent));
    }
  }

  @Test
  void defaultsRecoverAStockFromExactData() {
    SimulatedStock stock = exactStock();
    Fit fit = Fit.of(stock.simulate(1), ModelOptions.DEFAULT);

    assertRecovers(stock, fit, 2);
    Fishery gill = fit.model().fisheries().get(1);
    for (int age = 0; age < 8; age++) {
      double truth = SimulatedStock.CATCHABILITY[1] * SimulatedStock.selectivity(1, age);
      assertThat(gill.catchability() * gill.selectivity().row(0)[age])
          .isCloseTo(truth, withinPercentage(3));
    }
  }

  @Test
  void recoversAStockThatIsDiscardedAndUnderReported() {
    SimulatedStock stock = exactStock();
    stock.released = 0.7;
    StockData data = stock.simulate(2);
    for (StockData.Fleet fleet : data.fleets()) {
      Arrays.setAll(fleet.landings().total(), year -> 0.8 * fleet.landings().total()[year]);
    }
    Setup setup = Setup.trueForms();
    setup.release = Setup.releaseOfYoung(0.7, false);
    setup.reportedFraction = 0.8;
    Fit fit = Fit.of(data, setup.options());

    assertRecovers(stock, fit, 1);
    SampleLikelihood discards = Objects.requireNonNull(fit.model().fisheries().get(0).discards());
    assertThat(discards.predictedTotal(10))
        .isCloseTo(data.fleets().get(0).discards().total()[10], withinPercentage(1));
  }

  @Test
  void recoversAStockThroughGapsInEveryKindOfData() {
    SimulatedStock stock = exactStock();
    StockData data = stock.simulate(3);
    StockData.Fleet trap = data.fleets().get(0);
    Arrays.fill(trap.landings().total(), 5, 8, Double.NaN);
    Arrays.fill(trap.landings().sampleSize(), 7, 12, Double.NaN);
    Arrays.fill(trap.effort(), 7, 10, Double.NaN);
    Arrays.fill(data.fleets().get(1).effort(), Double.NaN);
    Arrays.fill(data.fleets().get(1).landings().ageProportions()[7], Double.NaN);
    Arrays.fill(data.surveys().get(0).index().total(), 0, 10, Double.NaN);
    Arrays.fill(data.biology().maturity()[0], Double.NaN);
    Arrays.fill(data.biology().naturalMortality()[9], Double.NaN);

    assertRecovers(stock, Fit.of(data, Setup.trueForms().options()), 3);
  }

  @Test
  void everyCatchabilityProcessAndDriftContainsTheConstantTruth() {
    SimulatedStock stock = exactStock();
    StockData data = stock.simulate(4);
    for (Variation process : Variation.values()) {
      for (Drift.Course course : Drift.Course.values()) {
        Setup setup = Setup.trueForms();
        setup.catchability = Setup.varying(process);
        setup.trap = Setup.logistic(Axis.AGE, new Drift("midpoint", course, null, null));
        assertRecovers(stock, Fit.of(data, setup.options()), 2);
      }
    }
  }

  @Test
  @Tag("slow")
  void intervalsCoverFinalSpawningBiomass() {
    int covered = 0;
    double[] errors = new double[DATA_SETS];
    for (int seed = 0; seed < DATA_SETS; seed++) {
      SimulatedStock stock = new SimulatedStock();
      Fit fit = Fit.of(stock.simulate(seed), ModelOptions.DEFAULT);
      assertThat(fit.converged()).isTrue();
      int last = stock.years - 1;
      double error = Math.log(fit.model().spawningBiomass(last) / stock.spawningBiomass[last]);
      double standardError =
          fit.uncertainty()
              .standardErrors(model -> new double[] {Math.log(model.spawningBiomass(last))})[0];
      covered += Math.abs(error) < 1.96 * standardError ? 1 : 0;
      errors[seed] = Math.expm1(error);
    }

    System.out.printf(
        Locale.ROOT,
        "final SSB: coverage %.3f, median error %.4f%n",
        (double) covered / DATA_SETS,
        median(errors));
    assertThat((double) covered / DATA_SETS).isBetween(0.88, 0.99);
    assertThat(median(errors)).isBetween(-0.05, 0.05);
  }

  /** The treaty's lake trout model: stocked recruits, lamprey, and M that is higher when young. */
  @Test
  void recoversStockedLakeTroutWithTheirMortality() {
    Setup setup = Setup.trueForms();
    setup.mortality =
        new MortalityOptions(
            null, Estimable.orWeakPrior(null, 0.1), new MortalityOptions.Young(3, null), 1);
    setup.recruitment =
        new RecruitmentOptions(
            new StockedRecruits(Estimable.fixed(1), Estimable.fixed(0)),
            ByYear.of(0.3),
            false,
            1,
            null,
            false);
    double[][] errors = new double[3][60];
    for (int seed = 0; seed < errors[0].length; seed++) {
      SimulatedStock stock = new SimulatedStock();
      stock.stocked = true;
      stock.recruitSigma = 0.3;
      stock.youngMultiplier = 2;
      Fit fit = Fit.of(stock.simulate(seed), setup.options());
      assertThat(fit.converged()).isTrue();
      errors[0][seed] = fit.model().spawningBiomass(24) / stock.spawningBiomass[24] - 1;
      errors[1][seed] = fit.model().mortality().natural(0, 0) / (2 * SimulatedStock.M) - 1;
      errors[2][seed] = fit.model().mortality().natural(0, 5) / SimulatedStock.M - 1;
    }

    System.out.printf(
        Locale.ROOT,
        "stocked: median error of SSB %.4f, young M %.4f, M %.4f%n",
        median(errors[0]),
        median(errors[1]),
        median(errors[2]));
    for (double[] error : errors) {
      assertThat(median(error)).isBetween(-0.05, 0.05);
    }
  }

  private static double median(double[] values) {
    return new Median().evaluate(values);
  }
}
