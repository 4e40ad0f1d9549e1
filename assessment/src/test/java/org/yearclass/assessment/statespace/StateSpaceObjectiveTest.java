package org.yearclass.assessment.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.statespace.model.Start;
import org.yearclass.assessment.statespace.model.StateSpaceModel;
import org.yearclass.assessment.statespace.options.FishingProcess;
import org.yearclass.assessment.statespace.options.FishingProcess.Steps;
import org.yearclass.assessment.statespace.options.ObservationErrors;
import org.yearclass.assessment.statespace.options.ObservationErrors.Structure;
import org.yearclass.assessment.statespace.options.RecruitmentProcess;
import org.yearclass.assessment.statespace.options.RecruitmentProcess.Curve;
import org.yearclass.assessment.statespace.options.StateSpaceOptions;
import org.yearclass.assessment.statespace.options.SurveyModel;
import org.yearclass.assessment.statespace.options.SurveyModel.Follows;
import org.yearclass.core.ByAge;
import org.yearclass.core.ByYearAndAge;

/** The objective and its gradient, away from the optimum. */
class StateSpaceObjectiveTest {
  private static final double STEP = 1e-4;

  @ParameterizedTest
  @CsvSource({
    "RANDOM_WALK, AR1, NONE, NUMBERS",
    "RICKER, EQUAL, AR1, SSB",
    "BEVERTON_HOLT, NONE, UNSTRUCTURED, BIOMASS",
    "CONSTANT, AR1, AR1, CATCH"
  })
  void theObjectiveIsLaplacesApproximationToAPlainDenseDensity(
      Curve curve, Steps steps, Structure errors, Follows index) {
    StockData data = new WalkingStock(1, 5).data;
    StateSpaceOptions options = options(curve, steps, errors, index);
    StateSpaceSearch search = nearAGuess(data, options);
    double found = settled(search, new double[search.size()]);

    PlainDensity plain = new PlainDensity(data, options, search.model().parameters());
    double[] mode = search.model().laplace().states();
    double[][] hessian = new double[mode.length][mode.length];
    for (int i = 0; i < mode.length; i++) {
      double above = plain.at(moved(mode, i, 0.1 * STEP));
      double below = plain.at(moved(mode, i, -0.1 * STEP));
      assertThat((above - below) / (0.2 * STEP)).isCloseTo(0, within(1e-7));
      for (int j = 0; j <= i; j++) {
        double rise =
            slope(plain, moved(mode, j, STEP), i) - slope(plain, moved(mode, j, -STEP), i);
        hessian[i][j] = rise / (2 * STEP);
        hessian[j][i] = hessian[i][j];
      }
    }
    double determinant =
        new LUDecomposition(MatrixUtils.createRealMatrix(hessian)).getDeterminant();
    double integrated =
        plain.at(mode) + 0.5 * (Math.log(determinant) - mode.length * Math.log(2 * Math.PI));
    assertThat(found).isCloseTo(integrated, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "RANDOM_WALK, AR1, NONE, NUMBERS",
    "RICKER, EQUAL, AR1, SSB",
    "BEVERTON_HOLT, NONE, UNSTRUCTURED, BIOMASS",
    "CONSTANT, AR1, AR1, CATCH",
    "HOCKEY_STICK, AR1, NONE, FISHABLE_BIOMASS"
  })
  void theGradientAgreesWithCentralDifferences(
      Curve curve, Steps steps, Structure errors, Follows index) {
    checkGradient(new WalkingStock(2, 10).data, options(curve, steps, errors, index));
  }

  @Test
  void theGradientHoldsWithGapsAClosedYearScaledCatchesWeightsAndPowers() {
    StockData data = new WalkingStock(3, 12).data;
    StockData.Samples landings = data.fleets().get(0).landings();
    landings.total()[3] = 0;
    landings.total()[11] = Double.NaN;
    Arrays.fill(landings.ageProportions()[5], Double.NaN);
    landings.ageProportions()[7][1] = 0;
    data.surveys().get(0).index().total()[6] = Double.NaN;
    data.surveys().get(0).index().ageProportions()[2][1] = 0;
    ObservationErrors weighted =
        new ObservationErrors(null, Structure.AR1, null, ByYearAndAge.of(ByAge.of(2)), false);
    SurveyModel aged = new SurveyModel(null, 1, 3, true, null, List.of(0, -1, -1, -1), weighted);
    checkGradient(
        data,
        new StateSpaceOptions(
            true,
            FishingProcess.DEFAULT,
            null,
            RecruitmentProcess.DEFAULT,
            new ObservationErrors(null, Structure.UNSTRUCTURED, null, null, false),
            Map.of("1988+", List.of(0, 0, 1, 1)),
            Map.of("aged", aged),
            Map.of("logSdLogN_1", -1.5),
            null,
            List.of()));
  }

  private static void checkGradient(StockData data, StateSpaceOptions options) {
    StateSpaceSearch search = nearAGuess(data, options);
    double[] point = search.point();
    double[] gradient = new double[point.length];
    double[] unused = new double[point.length];
    settled(search, gradient);
    for (int i = 0; i < point.length; i++) {
      search.moveTo(moved(point, i, 1e-5));
      double above = settled(search, unused);
      search.moveTo(moved(point, i, -1e-5));
      double slope = (above - settled(search, unused)) / 2e-5;
      assertThat(gradient[i])
          .as(search.name(i))
          .isCloseTo(slope, within(1e-6 * (1 + Math.abs(slope))));
    }
  }

  private static StateSpaceOptions options(
      Curve curve, Steps steps, Structure errors, Follows index) {
    SurveyModel survey =
        new SurveyModel(index, null, null, false, null, null, ObservationErrors.DEFAULT);
    return new StateSpaceOptions(
        true,
        new FishingProcess(null, null, steps),
        null,
        new RecruitmentProcess(curve, List.of(), null, null),
        new ObservationErrors(null, errors, null, null, false),
        Map.of(),
        Map.of("index", survey),
        Map.of(),
        null,
        List.of());
  }

  private static StateSpaceSearch nearAGuess(StockData data, StateSpaceOptions options) {
    StateSpaceModel model =
        new StateSpaceModel(data, options, StateSpaceModel.Extent.of(data.years()));
    Start.guess(model);
    StateSpaceSearch search = new StateSpaceSearch(model);
    search.moveNear(search.point(), 0.1, 1);
    return search;
  }

  /** Each evaluation goes on from the last one's states, so the third is exact. */
  private static double settled(StateSpaceSearch search, double[] gradient) {
    search.evaluate(gradient);
    search.evaluate(gradient);
    return search.evaluate(gradient);
  }

  private static double slope(PlainDensity plain, double[] states, int i) {
    return (plain.at(moved(states, i, STEP)) - plain.at(moved(states, i, -STEP))) / (2 * STEP);
  }

  private static double[] moved(double[] point, int i, double step) {
    double[] moved = point.clone();
    moved[i] += step;
    return moved;
  }
}
