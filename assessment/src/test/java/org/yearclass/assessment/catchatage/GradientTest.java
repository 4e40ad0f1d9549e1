package org.yearclass.assessment.catchatage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.catchatage.objective.Estimable;
import org.yearclass.assessment.catchatage.objective.Parameters;
import org.yearclass.assessment.catchatage.options.CatchabilityOptions;
import org.yearclass.assessment.catchatage.options.CatchabilityOptions.Variation;
import org.yearclass.assessment.catchatage.options.InitialOptions;
import org.yearclass.assessment.catchatage.options.MortalityOptions;
import org.yearclass.assessment.catchatage.options.RecruitmentOptions;
import org.yearclass.assessment.catchatage.options.SampleOptions;
import org.yearclass.assessment.catchatage.recruitment.AverageRecruits;
import org.yearclass.assessment.catchatage.recruitment.BevertonHoltRecruits;
import org.yearclass.assessment.catchatage.selectivity.AtAgeForm;
import org.yearclass.assessment.catchatage.selectivity.AutoForm;
import org.yearclass.assessment.catchatage.selectivity.Axis;
import org.yearclass.assessment.catchatage.selectivity.BlocksForm;
import org.yearclass.assessment.catchatage.selectivity.DoubleLogisticForm;
import org.yearclass.assessment.catchatage.selectivity.Drift;
import org.yearclass.assessment.catchatage.selectivity.FleetForm;
import org.yearclass.assessment.catchatage.selectivity.FreeForm;
import org.yearclass.assessment.catchatage.selectivity.LognormalForm;
import org.yearclass.assessment.catchatage.selectivity.SelectivityForm;
import org.yearclass.assessment.fitted.SizeOfStock;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.core.ByAge;
import org.yearclass.core.ByYear;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.loop.KnownGear;

/** The reverse sweep of every part against central differences of the objective. */
class GradientTest {
  private static final double STEP = 1e-5;
  private static final Drift WALK = new Drift("midpoint", Drift.Course.RANDOM_WALK, null, null);
  private static final Drift TREND = new Drift("slope", Drift.Course.QUADRATIC, null, null);

  private static Arguments part(String name, BiConsumer<Setup, StockData> change) {
    return Arguments.of(name, change);
  }

  static Stream<Arguments> selectivity() {
    Estimable capped = new Estimable(0.5, 1, null, 1.0, null);
    Estimable boxed = new Estimable(0.5, 2, 0.1, 1.0, new Estimable.Prior(0.8, 0.3, 2));
    Estimable floored = new Estimable(0.5, 1, 0.1, null, null);
    return Stream.of(
        part("free", (setup, data) -> {}),
        part(
            "default",
            (setup, data) -> {
              setup.trap = new AutoForm();
              setup.gill = new AutoForm();
              Arrays.fill(data.surveys().get(0).index().sampleSize(), 0);
              setup.survey = new AutoForm();
            }),
        part("flat top", (setup, data) -> setup.trap = new FreeForm(4, 6, 1, 1)),
        part(
            "at age, with bounds",
            (setup, data) ->
                setup.gill =
                    new AtAgeForm(
                        List.of(
                            Estimable.fixed(0),
                            capped,
                            boxed,
                            Estimable.fixed(1),
                            floored,
                            capped,
                            boxed,
                            Estimable.FREE))),
        part(
            "logistic by age", (setup, data) -> setup.trap = Setup.logistic(Axis.AGE, WALK, TREND)),
        part(
            "logistic by length",
            (setup, data) -> setup.survey = Setup.logistic(Axis.LENGTH, WALK)),
        part(
            "double logistic",
            (setup, data) ->
                setup.gill =
                    new DoubleLogisticForm(Axis.AGE, null, null, null, null, null, List.of(TREND))),
        part(
            "double logistic at a reference",
            (setup, data) ->
                setup.gill =
                    new DoubleLogisticForm(
                        Axis.LENGTH, null, null, null, null, 500.0, List.of(WALK))),
        part(
            "lognormal by age",
            (setup, data) -> setup.gill = new LognormalForm(Axis.AGE, null, null, 5.5, List.of())),
        part(
            "lognormal by length",
            (setup, data) ->
                setup.gill = new LognormalForm(Axis.LENGTH, null, null, null, List.of())),
        part(
            "blocks, shared and borrowed",
            (setup, data) -> {
              SelectivityForm walking = Setup.logistic(Axis.AGE, WALK);
              setup.trap =
                  new BlocksForm(
                      List.of(
                          new BlocksForm.Period(1990, walking, "old"),
                          new BlocksForm.Period(1994, FreeForm.DEFAULT, null),
                          new BlocksForm.Period(1998, walking, "old")));
              setup.gill = new BlocksForm(List.of(new BlocksForm.Period(1990, walking, "old")));
              setup.survey = new FleetForm("trap");
            }));
  }

  static Stream<Arguments> population() {
    Estimable prior = Estimable.orWeakPrior(null, 0.1);
    return Stream.of(
        part(
            "estimated M",
            (setup, data) ->
                setup.mortality =
                    new MortalityOptions(
                        ByYearAndAge.of(ByAge.of(0.3)),
                        prior,
                        new MortalityOptions.Young(3, null),
                        0.5)),
        part(
            "Beverton-Holt",
            (setup, data) ->
                setup.recruitment = Setup.about(new BevertonHoltRecruits(null, null, null))),
        part(
            "first spawners",
            (setup, data) ->
                setup.recruitment =
                    new RecruitmentOptions(null, ByYear.of(0.3, 0.9), false, 0.5, 3, true)),
        part(
            "no lag",
            (setup, data) ->
                setup.recruitment =
                    new RecruitmentOptions(null, ByYear.of(0.5), false, 1, 0, false)),
        part(
            "mean recruits",
            (setup, data) -> setup.recruitment = Setup.about(new AverageRecruits(null))),
        part(
            "stocking",
            (setup, data) -> Arrays.setAll(data.biology().stocked(), year -> 3e5 * (year % 3))),
        part(
            "empty old ages",
            (setup, data) -> {
              setup.initial = new InitialOptions(6, null, 0.5, 2);
              setup.samples = new SampleOptions(null, 1, 1, null, 1e-3, null, null, false, false);
            }),
        part(
            "common SD",
            (setup, data) -> setup.sigmaScale = new Estimable(1.3, 1, null, null, null)));
  }

  static Stream<Arguments> observations() {
    return Stream.of(
        part(
            "constant catchability",
            (setup, data) -> setup.catchability = Setup.varying(Variation.CONSTANT)),
        part(
            "walking catchability",
            (setup, data) -> {
              setup.catchability = Setup.varying(Variation.RANDOM_WALK);
              setup.surveyCatchability = Setup.varying(Variation.RANDOM_WALK);
            }),
        part(
            "noisy survey",
            (setup, data) -> setup.surveyCatchability = Setup.varying(Variation.WHITE_NOISE)),
        part(
            "free F",
            (setup, data) ->
                setup.catchability =
                    new CatchabilityOptions(
                        Variation.FREE, ByYear.of(0.4), 0.5, Estimable.orWeakPrior(null, 1))),
        part("all discards", (setup, data) -> setup.release = Setup.releaseOfYoung(0.6, false)),
        part("dead discards", (setup, data) -> setup.release = Setup.releaseOfYoung(0.6, true)),
        part(
            "ages in weight over a range",
            (setup, data) ->
                setup.samples =
                    new SampleOptions(ByYear.of(0.2), 2, 0.5, 40.0, 0, 3, 8, true, false)),
        part("a younger plus group", (setup, data) -> setup.surveyHasYoungerPlusGroup = true),
        part(
            "survey of mean numbers",
            (setup, data) -> {
              StockData.Samples index = data.addSurvey("all_year", Double.NaN).index();
              Arrays.setAll(index.total(), year -> 50 + year);
              Arrays.fill(index.totalInWeight(), true);
            }),
        part(
            "gaps and a closure",
            (setup, data) -> {
              StockData.Fleet trap = data.fleets().get(0);
              Arrays.fill(trap.effort(), 0, 5, Double.NaN);
              Arrays.fill(trap.landings().total(), 0, 2, Double.NaN);
              trap.landings().total()[7] = 0;
              trap.landings().sampleSize()[8] = Double.NaN;
              data.surveys().get(0).index().total()[4] = Double.NaN;
              Arrays.fill(data.biology().stockWeight()[0], Double.NaN);
            }));
  }

  private static Arguments told(
      String name, boolean divided, KnownGear.Shape shape, boolean byLength) {
    return part(
        name,
        (setup, data) -> {
          setup.trap = new AutoForm();
          setup.gill = new AutoForm();
          setup.survey = new AutoForm();
          new MadeUpAreas(data, divided).tell(0, shape, byLength);
        });
  }

  /** Each kind of curve, and then every other part of a model in a stock of four areas. */
  static Stream<Arguments> areas() {
    return Stream.concat(
        Stream.of(
            told("known logistic by length", true, KnownGear.Shape.LOGISTIC, true),
            told("known dome by length", true, KnownGear.Shape.DOME, true),
            told("known dome in one area", false, KnownGear.Shape.DOME, false),
            told("known double logistic", true, KnownGear.Shape.DOUBLE_LOGISTIC, false),
            told("known table", true, KnownGear.Shape.TABLE, false),
            part(
                "areas after the real years",
                (setup, data) ->
                    new MadeUpAreas(data, true).tell(7, KnownGear.Shape.TABLE, false))),
        Stream.concat(population(), observations()).map(GradientTest::inFourAreas));
  }

  @SuppressWarnings("unchecked") // It is what `part` was given.
  private static Arguments inFourAreas(Arguments other) {
    BiConsumer<Setup, StockData> change = (BiConsumer<Setup, StockData>) other.get()[1];
    return part(
        other.get()[0] + " in four areas",
        change.andThen(
            (setup, data) -> new MadeUpAreas(data, true).tell(0, KnownGear.Shape.TABLE, false)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"selectivity", "population", "observations", "areas"})
  void theGradientMatchesCentralDifferences(String name, BiConsumer<Setup, StockData> change) {
    SimulatedStock stock = new SimulatedStock();
    stock.years = 12;
    stock.released = 0.6;
    StockData data = stock.simulate(1);
    Setup setup = new Setup();
    change.accept(setup, data);
    Model model = new Model(data, setup.options(), data.years());
    assertSlopesOf(model, Model::evaluate);
  }

  @Test
  void soItDoesWhereAYearClassHasFailed() {
    StockData data = new SimulatedStock().simulate(1);
    Model model = new Model(data, new Setup().options(), data.years());
    int slot = model.population().recruitSlot(data.years() - 2);
    model.parameters().move(slot, model.parameters().coordinate(slot) - 4);
    assertSlopesOf(model, Model::evaluate);
  }

  @Test
  void soDoesThatOfTheSizeOfTheStock() {
    StockData data = new SimulatedStock().simulate(1);
    assertSlopesOf(
        new Model(data, new Setup().options(), data.years()),
        model -> {
          model.differentiateSize();
          return SizeOfStock.of(model);
        });
  }

  /** Takes a function that leaves its gradient in the model's parameters. */
  private static void assertSlopesOf(Model model, ToDoubleFunction<Model> function) {
    Parameters parameters = model.parameters();
    int[] slots =
        IntStream.range(0, parameters.size()).filter(slot -> parameters.phase(slot) > 0).toArray();
    Random random = new Random(2);
    for (int slot : slots) {
      parameters.move(slot, parameters.coordinate(slot) + 0.05 * random.nextGaussian());
    }
    function.applyAsDouble(model);
    double[] exact = IntStream.of(slots).mapToDouble(parameters::gradient).toArray();

    for (int i = 0; i < slots.length; i++) {
      double centre = parameters.coordinate(slots[i]);
      parameters.move(slots[i], centre + STEP);
      double above = function.applyAsDouble(model);
      parameters.move(slots[i], centre - STEP);
      double below = function.applyAsDouble(model);
      parameters.move(slots[i], centre);
      assertThat(exact[i])
          .as(parameters.name(slots[i]))
          .isFinite()
          .isCloseTo((above - below) / (2 * STEP), within(1e-5 + 1e-7 * Math.abs(exact[i])));
    }
  }

  /**
   * Ages in numbers have a pass of their own; where all fish weigh 1, ages in weight are the same.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01})
  void theQuickAgeLikelihoodEqualsTheGeneralOne(double offset) {
    StockData data = new SimulatedStock().simulate(1);
    data.fleets()
        .forEach(fleet -> Stream.of(fleet.landings().weight()).forEach(row -> Arrays.fill(row, 1)));
    data.surveys()
        .forEach(survey -> Stream.of(survey.index().weight()).forEach(row -> Arrays.fill(row, 1)));
    List<double[]> gradients = new ArrayList<>();
    double[] values = new double[2];
    for (int form = 0; form < 2; form++) {
      Setup setup = new Setup();
      setup.samples = new SampleOptions(null, 1, 1, null, offset, null, null, form == 1, false);
      Model model = new Model(data, setup.options(), data.years());
      values[form] = model.evaluate();
      Parameters parameters = model.parameters();
      gradients.add(
          IntStream.range(0, parameters.size()).mapToDouble(parameters::gradient).toArray());
    }
    assertThat(values[0]).isCloseTo(values[1], within(1e-8));
    assertThat(gradients.get(0)).containsExactly(gradients.get(1), within(1e-7));
  }
}
