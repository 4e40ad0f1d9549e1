package org.yearclass.assessment.catchatage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.yearclass.assessment.catchatage.fit.Fit;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.catchatage.model.RecruitDeviations;
import org.yearclass.assessment.catchatage.objective.Differences;
import org.yearclass.assessment.catchatage.objective.Estimable;
import org.yearclass.assessment.catchatage.objective.Parameters;
import org.yearclass.assessment.catchatage.options.ModelOptions;
import org.yearclass.assessment.catchatage.options.RecruitmentOptions;
import org.yearclass.assessment.catchatage.selectivity.AtAgeForm;
import org.yearclass.assessment.catchatage.selectivity.Axis;
import org.yearclass.assessment.catchatage.selectivity.Drift;
import org.yearclass.assessment.catchatage.selectivity.FleetForm;
import org.yearclass.assessment.catchatage.selectivity.FreeForm;
import org.yearclass.assessment.catchatage.selectivity.LogisticForm;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.ModelFit;
import org.yearclass.assessment.fitted.Residual;
import org.yearclass.assessment.fitted.Retrospective;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.core.ByYear;
import org.yearclass.core.findings.Finding;

/** Standard errors, residuals, peels, jitter, tuning and warnings. */
class DiagnosticsTest {
  private static ModelFit.ParameterEstimate named(Fit fit, String name) {
    return fit.parameters().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** A parameter that only its prior speaks of has that prior as its posterior. */
  @Test
  void covarianceOfDerivedQuantitiesFollowsTheClosedForm() {
    int[] slots = new int[2];
    StockData data = new SimulatedStock().simulate(1);
    Model extended = new Model(data, ModelOptions.DEFAULT, data.years());
    slots[0] =
        extended
            .parameters()
            .add("x", new Estimable(1.0, 1, null, null, new Estimable.Prior(3.0, 0.2, 1)), 1);
    slots[1] = extended.parameters().add("y", Estimable.FREE, 1);
    extended
        .add(new Differences("link", extended.parameters(), Parameters.ZERO, 1))
        .add(slots[1], slots[0], 0, 0.5, 1, Parameters.UNLABELLED);
    Fit fit = Fit.of(extended);

    double[][] covariance =
        fit.uncertainty()
            .covariance(
                model ->
                    new double[] {
                      model.parameters().value(slots[0]), model.parameters().log(slots[1])
                    });

    assertThat(covariance[0]).containsExactly(new double[] {9 * 0.04, 3 * 0.04}, within(1e-5));
    assertThat(covariance[1]).containsExactly(new double[] {3 * 0.04, 0.04 + 0.25}, within(1e-5));
    assertThat(named(fit, "x").standardError()).isCloseTo(0.2, within(1e-6));
  }

  @Test
  void componentsAddUpAndResidualsAreStandardised() {
    Fit fit = Fit.of(new SimulatedStock().simulate(2), Setup.trueForms().options());

    assertThat(fit.model().components().values().stream().mapToDouble(x -> x).sum())
        .isCloseTo(fit.objective(), within(1e-8));
    List<Residual> residuals = fit.model().residuals();
    double[] ofAges =
        residuals.stream()
            .filter(each -> each.age() != null)
            .mapToDouble(each -> each.standardised() * each.standardised())
            .toArray();
    assertThat(ofAges).hasSize(3 * 25 * 8);
    assertThat(Arrays.stream(ofAges).average().orElseThrow()).isBetween(0.8, 1.15);
    assertThat(
            residuals.stream()
                .filter(each -> each.age() == null && each.source().equals("surveys.spring.index")))
        .hasSize(25)
        .allSatisfy(
            each ->
                assertThat(each.standardised())
                    .isCloseTo(Math.log(each.observed() / each.predicted()) / 0.25, within(1e-9)));
  }

  @Test
  void mohnsRhoIsNilForTheTrueModelAndPositiveAfterAHiddenRiseInMortality() {
    SimulatedStock stock = new SimulatedStock();
    stock.noise = 0;
    Retrospective sound = Fit.of(stock.simulate(3), Setup.trueForms().options()).retrospective(5);
    stock.doubledMortalityFrom = 17;
    Retrospective misled = Fit.of(stock.simulate(3), Setup.trueForms().options()).retrospective(5);

    assertThat(sound.peels())
        .extracting(peel -> peel.model().years())
        .containsExactly(24, 23, 22, 21, 20);
    assertThat(sound.mohnsRho(FittedStock::spawningBiomass)).isCloseTo(0, within(0.01));
    assertThat(misled.mohnsRho(FittedStock::spawningBiomass)).isGreaterThan(0.1);
  }

  @Test
  void jitteredStartsReturnToTheOptimum() {
    Fit fit = Fit.of(new SimulatedStock().simulate(4), Setup.trueForms().options());

    assertThat(fit.jitter(5, 0.3))
        .hasSize(5)
        .allSatisfy(
            jitter -> {
              assertThat(jitter.converged()).isTrue();
              assertThat(jitter.objective()).isCloseTo(fit.objective(), within(1e-5));
            });
  }

  @Test
  void tuningEndsWhereSigmaIsTheSpreadOfTheDeviations() {
    for (double start : new double[] {0.2, 2}) {
      Setup setup = Setup.trueForms();
      setup.recruitment = new RecruitmentOptions(null, ByYear.of(start), true, 1, null, false);
      RecruitDeviations tuned =
          Fit.of(new SimulatedStock().simulate(5), setup.options()).model().recruitment();

      assertThat(tuned.errors().sigma(24))
          .isCloseTo(tuned.deviationSpread(), withinPercentage(1.1))
          .isBetween(0.35, 0.65);
    }
  }

  @Test
  void convergesOnABoundAndSaysSo() {
    Setup setup = Setup.trueForms();
    setup.trap =
        new LogisticForm(
            Axis.AGE, new Estimable(3.0, 1, 1.0, 3.5, null), Estimable.fixed(1.8), null, List.of());
    setup.survey =
        new LogisticForm(Axis.AGE, new Estimable(null, 3, 3.2, null, null), null, null, List.of());
    Fit fit = Fit.of(new SimulatedStock().simulate(6), setup.options());

    assertThat(fit.converged()).isTrue();
    assertThat(named(fit, "fleets.trap.selectivity.midpoint").value()).isCloseTo(3.5, within(1e-6));
    assertThat(named(fit, "surveys.spring.selectivity.midpoint").value())
        .isCloseTo(3.2, within(1e-6));
    assertThat(named(fit, "fleets.trap.selectivity.slope").value()).isCloseTo(1.8, within(1e-12));
    assertThat(fit.warnings())
        .map(Finding::sentence)
        .singleElement()
        .asString()
        .contains(
            "at a bound",
            "fleets.trap.selectivity.midpoint",
            "surveys.spring.selectivity.midpoint");
  }

  @Test
  void namesAParameterThatMakesTheHessianSingular() {
    Setup setup = new Setup();
    setup.survey = new AtAgeForm(Collections.nCopies(8, Estimable.FREE));
    Fit fit = Fit.of(new SimulatedStock().simulate(7), setup.options());

    assertThat(fit.uncertainty().isPositiveDefinite()).isFalse();
    assertThat(fit.warnings())
        .map(Finding::sentence)
        .anySatisfy(warning -> assertThat(warning).contains("hardly determine", "surveys.spring"));
    // Holding one age takes away what catchability could trade with, and changes nothing else.
    List<Estimable> held = new ArrayList<>(Collections.nCopies(8, Estimable.FREE));
    held.set(4, Estimable.fixed(1));
    setup.survey = new AtAgeForm(held);
    Fit regular = Fit.of(new SimulatedStock().simulate(7), setup.options());
    assertThat(regular.uncertainty().isPositiveDefinite()).isTrue();
    assertThat(named(fit, "recruitment.alpha").standardError())
        .isCloseTo(named(regular, "recruitment.alpha").standardError(), withinPercentage(0.1));
  }

  @Test
  void namesTheDataThatItCannotUse() {
    SimulatedStock stock = new SimulatedStock();
    stock.released = 0.1;
    StockData data = stock.simulate(8);
    data.surveys().get(0).index().total()[3] = 0;

    assertThat(
            String.join(
                "\n",
                Fit.of(data, ModelOptions.DEFAULT).warnings().stream()
                    .map(Finding::sentence)
                    .toList()))
        .contains(
            "Discards of trap are not fitted", "Survey spring has an index of zero", "in: 1993.");
  }

  @Test
  void refusesOptionsThatDoNotSuitTheData() {
    StockData data = new SimulatedStock().simulate(9);
    Setup setup = new Setup();
    setup.trap = new FleetForm("gill");
    assertThatThrownBy(() -> Fit.of(data, setup.options()))
        .hasFieldOrPropertyWithValue("key", "fleets.trap.selectivity.name");
    setup.trap = new FreeForm(12, null, 1, 1);
    assertThatThrownBy(() -> Fit.of(data, setup.options()))
        .hasMessage("expected an age from 2 to 9, found 12");
    assertThatThrownBy(
            () -> Setup.logistic(Axis.AGE, new Drift("mode", Drift.Course.QUADRATIC, null, null)))
        .hasFieldOrPropertyWithValue("key", "drift.0.parameter");
  }
}
