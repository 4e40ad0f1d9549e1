package org.yearclass.assessment.catchatage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.yearclass.assessment.catchatage.fit.Fit;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.catchatage.objective.Estimable;
import org.yearclass.assessment.catchatage.options.CatchabilityOptions;
import org.yearclass.assessment.catchatage.options.CatchabilityOptions.Variation;
import org.yearclass.assessment.catchatage.options.FleetOptions;
import org.yearclass.assessment.catchatage.options.InitialOptions;
import org.yearclass.assessment.catchatage.options.ModelOptions;
import org.yearclass.assessment.catchatage.options.MortalityOptions;
import org.yearclass.assessment.catchatage.options.RecruitmentOptions;
import org.yearclass.assessment.catchatage.options.SampleOptions;
import org.yearclass.assessment.catchatage.recruitment.RickerRecruits;
import org.yearclass.assessment.catchatage.selectivity.Axis;
import org.yearclass.assessment.catchatage.selectivity.Drift;
import org.yearclass.assessment.catchatage.selectivity.LogisticForm;
import org.yearclass.assessment.catchatage.selectivity.LognormalForm;
import org.yearclass.assessment.catchatage.selectivity.SelectivityForm;
import org.yearclass.assessment.fitted.ModelFit;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.core.Ages;
import org.yearclass.core.ByYear;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;

/** The lake whitefish assessment of unit WFM-03 against the results of its ADMB model. */
class WhitefishUnitTest {
  private static final int YEARS = 32;
  private static final int AGES = 12;

  private static PlainCsv table(String name) {
    return PlainCsv.read(Prerequisites.shared("data/whitefish-wfm03/" + name + ".csv"));
  }

  private static StockData data() {
    StockData data =
        new StockData(new Ages(4, 15), 1986, YEARS, new StockData.Spawning(0.838, 0.4845, 5));
    StockData.Biology biology = data.biology();
    copy("recomputed/weight_jan1_kg", biology.stockWeight());
    copy("recomputed/weight_spawning_kg", biology.spawningWeight());
    copy("input/maturity_at_age", biology.maturity());
    copy("input/length_at_age_mm", biology.length());
    Arrays.fill(biology.naturalMortality()[0], Math.exp(-1.60944));
    for (int year = 0; year < YEARS; year++) {
      for (int age = 0; age < AGES; age++) {
        biology.spawningOutput()[year][age] = 19937 * data.spawningBiomassPerFish(year, age);
      }
    }
    for (String name : List.of("trap", "gill")) {
      StockData.Fleet fleet = data.addFleet(name);
      PlainCsv years = table("input/" + name + "_by_year");
      copy("input/" + name + "_age_proportions", fleet.landings().ageProportions());
      for (int year = 0; year < YEARS; year++) {
        fleet.landings().total()[year] =
            years.numbers("harvest_kg")[year] / years.numbers("mean_weight_kg")[year];
        fleet.landings().sampleSize()[year] = years.numbers("effective_n")[year];
        fleet.effort()[year] =
            years.numbers("effort")[year]
                * (name.equals("gill") ? years.numbers("effort_multiplier")[year] : 1);
      }
    }
    return data;
  }

  private static void copy(String name, double[][] to) {
    System.arraycopy(table(name).matrix(), 0, to, 0, YEARS);
  }

  private static FleetOptions fleet(String name, SelectivityForm selectivity) {
    return new FleetOptions(
        selectivity,
        new CatchabilityOptions(Variation.RANDOM_WALK, ByYear.of(4), 1, null),
        new SampleOptions(ByYear.of(1.5), 1, 1, null, 1e-4, null, null, false, false),
        SampleOptions.DEFAULT,
        ByYear.of(table("input/" + name + "_by_year").numbers("reporting_fraction")),
        null);
  }

  /** Only the common SD is given a start; every other parameter starts from the engine's guess. */
  private static ModelOptions options() {
    Estimable free = Estimable.FREE;
    Drift walk = new Drift("midpoint", Drift.Course.RANDOM_WALK, 1.0, null);
    return new ModelOptions(
        new MortalityOptions(
            null, new Estimable(null, 1, null, null, new Estimable.Prior(1.0, 0.1, 1)), null, 1),
        new RecruitmentOptions(
            new RickerRecruits(free, free), ByYear.of(15), false, 1, null, false),
        new InitialOptions(9, null, 1, 0),
        Map.of(
            "trap", fleet("trap", new LogisticForm(Axis.LENGTH, free, free, 532.0, List.of(walk))),
            "gill", fleet("gill", new LognormalForm(Axis.LENGTH, free, free, null, List.of()))),
        Map.of(),
        new Estimable(0.05, 2, null, null, null),
        null);
  }

  @Test
  void reachesTheAnswerOfAdmbFromAColdStart() {
    Fit fit = Fit.of(data(), options());
    Model model = fit.model();

    assertThat(fit.converged()).isTrue();
    assertThat(fit.objective()).isCloseTo(3610.9147, within(0.001));
    assertThat(fit.parameters().stream().filter(ModelFit.ParameterEstimate::estimated))
        .hasSize(140);
    assertThat(fit.warnings()).isEmpty();
    PlainCsv admb = table("admb/results_by_year");
    for (int year = 0; year < YEARS; year++) {
      double abundance = 0;
      double trap = 0;
      double gill = 0;
      for (int age = 0; age < AGES; age++) {
        abundance += model.numbers(year, age);
        trap += model.fisheries().get(0).mortality(year, age) / AGES;
        gill += model.fisheries().get(1).mortality(year, age) / AGES;
      }
      assertThat(abundance).isCloseTo(admb.numbers("abundance")[year], withinPercentage(0.01));
      assertThat(trap).isCloseTo(admb.numbers("mean_F_trap")[year], withinPercentage(0.01));
      assertThat(gill).isCloseTo(admb.numbers("mean_F_gill")[year], withinPercentage(0.01));
      assertThat(model.mortality().natural(year, 0))
          .isCloseTo(admb.numbers("M")[year], withinPercentage(0.01));
    }
  }
}
