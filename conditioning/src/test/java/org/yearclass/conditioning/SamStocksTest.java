package org.yearclass.conditioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.assessment.fitted.ModelFit;
import org.yearclass.assessment.fitted.Residual;
import org.yearclass.assessment.statespace.StateSpaceSearch;
import org.yearclass.assessment.statespace.model.StateSpaceModel;
import org.yearclass.assessment.statespace.options.ParameterKind;
import org.yearclass.conditioning.inputs.Inputs;
import org.yearclass.conditioning.results.AssessedStock;
import org.yearclass.conditioning.setup.Estimates;
import org.yearclass.conditioning.setup.Setup;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;

/** The state-space model against SAM's own answers. */
@Tag("slow")
class SamStocksTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"north-sea-cod", "north-sea-herring", "north-sea-saithe", "bluefin-tuna"})
  void aColdFitHasSamsEstimatesAndErrors(String stock) {
    SamFolder sam = SamFolder.of(stock, folder);
    PlainCsv answers = sam.table("answers");
    Setup setup = sam.read("{}");
    ModelFit fit = setup.fit();
    Estimates estimates = new Estimates(fit, setup.meanAges());

    assertThat(fit.objective())
        .isCloseTo(answers.where("quantity", "objective").numbers("value")[0], within(1e-6));
    Map.of(
            "ssb",
            "ssb",
            "fbar",
            "mean_f",
            "recruits",
            "recruits",
            "tsb",
            "biomass",
            "catch",
            "yield")
        .forEach(
            (theirs, ours) -> {
              double[] values = answers.where("quantity", theirs).numbers("value");
              double[] errors = answers.where("quantity", theirs).numbers("se");
              assertThat(values.length).isGreaterThan(50);
              for (int year = 0; year < values.length; year++) {
                assertThat(estimates.of(ours).values()[year])
                    .as(ours)
                    .isCloseTo(values[year], withinPercentage(0.001));
                assertThat(estimates.of(ours).errors()[year] / values[year])
                    .as(ours)
                    .isCloseTo(errors[year], withinPercentage(0.01));
              }
            });
    for (ModelFit.ParameterEstimate each : fit.parameters()) {
      PlainCsv row = rowOf(answers, each.name());
      assertThat(each.value()).as(each.name()).isCloseTo(row.numbers("value")[0], within(1e-4));
      assertThat(each.standardError())
          .as(each.name())
          .isCloseTo(row.numbers("se")[0], withinPercentage(0.1));
    }
  }

  /**
   * So far from its optimum, the herring's states have a better mode than the one that SAM finds.
   */
  @ParameterizedTest
  @ValueSource(strings = {"north-sea-cod", "north-sea-saithe", "bluefin-tuna"})
  void theObjectiveAtSamsStartIsSams(String stock) {
    SamFolder sam = SamFolder.of(stock, folder);
    StateSpaceModel model = sam.model("{}");
    model
        .parameters()
        .list()
        .forEach(
            each ->
                each.start(
                    Stream.of(ParameterKind.values())
                        .filter(kind -> each.name().startsWith(kind.label() + "_"))
                        .findFirst()
                        .orElseThrow()
                        .start()));
    assertThat(model.evaluate())
        .isCloseTo(
            sam.table("answers").where("quantity", "objective_at_start").numbers("value")[0],
            within(1e-5));
  }

  @Test
  void anSdOfZeroIsAnOrdinaryMinimumAndSummedFleetsAreNamed() {
    Setup setup =
        SamFolder.read(
            Prerequisites.shared("data/asap3/SummerFlounder/ex5_summerflounder.dat"), "{}");
    ModelFit fit = setup.fit();
    assertThat(setup.warnings())
        .map(Finding::sentence)
        .anyMatch(warning -> warning.contains("commland, commdisc, recland, recdisc are summed"));
    assertThat(
            fit.parameters().stream()
                .filter(ModelFit.ParameterEstimate::atBound)
                .map(ModelFit.ParameterEstimate::name))
        .containsExactly("logSdLogN_1");
    assertThat(fit.uncertainty().isPositiveDefinite()).isTrue();
  }

  private static PlainCsv rowOf(PlainCsv table, String parameter) {
    int cut = parameter.lastIndexOf('_');
    return table
        .where("quantity", parameter.substring(0, cut))
        .where("index", parameter.substring(cut + 1));
  }

  @ParameterizedTest
  @CsvSource({
    "north-sea-cod,1",
    "north-sea-cod,2",
    "north-sea-cod,3",
    "north-sea-saithe,0",
    "north-sea-saithe,1",
    "north-sea-saithe,5",
    "north-sea-saithe,6"
  })
  void eachVariantHasSamsObjective(String stock, String setting) {
    SamFolder sam = SamFolder.of(stock, folder);
    PlainCsv variant = sam.table("variants").where("setting", setting);
    String key = variant.text("key").get(0);
    StateSpaceModel model =
        sam.with(key, key.equals("keyBiomassTreat") ? "-1 -1 " + setting : setting).model("{}");
    model
        .parameters()
        .list()
        .forEach(each -> each.start(rowOf(variant, each.name()).numbers("value")[0]));
    assertThat(model.evaluate())
        .isCloseTo(variant.where("quantity", "objective").numbers("value")[0], within(1e-6));
  }

  @Test
  void aSavedBreakpointIsHeldAndLeavesTheStocksCurveFree() {
    Setup setup =
        SamFolder.of("north-sea-cod", folder)
            .with("stockRecruitmentModelCode", "61")
            .with("savedBreakpoint", "150000")
            .read("{}");

    assertThat(setup.fit().model().recruitment().breakpoint()).isCloseTo(150_000, within(1e-6));
    assertThat(Objects.requireNonNull(setup.stateSpace()).fixed()).isEmpty();
  }

  @Test
  void aBreakpointThatStartsBelowAllSpawnersEndsNoWorseThanOneHeldAmongThem() {
    SamFolder sam = SamFolder.of("north-sea-cod", folder);
    String curve = "{recruitment: {curve: hockey_stick}, ";
    ModelFit held = sam.read(curve + "fixed: {rec_pars_1: 11.8}}").fit();
    List<Double> flat =
        sam.model(curve + "fixed: {}}").parameters().estimated().stream()
            .map(each -> each.name().equals("rec_pars_1") ? 5 : each.coordinate())
            .toList();

    assertThat(sam.read(curve + "start: " + flat + "}").fit().objective())
        .isLessThanOrEqualTo(held.objective());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      north-sea-cod | {fishing: {correlation: none}, plus_group: false}
      north-sea-cod | {fishing: {correlation: equal, states: [-1, 0, 1, 2, 3, 3]}, recruitment: {curve: ricker}}
      north-sea-cod | {recruitment: {curve: beverton_holt, lag: 3}, fishing_before_spawning: 0.4}
      north-sea-cod | {recruitment: {curve: hockey_stick}, catch_errors: {correlation: unstructured, weights: [1, 2, 3, 0, 5, 6]}}
      north-sea-cod | {recruitment: {curve: constant, periods: [{from: 1990}]}, catch_errors: {correlation: ar1, weights: [1, 0, 1, 1, 2, 1]}}
      north-sea-cod | {surveys: {ibts_q3_gam: {plus_group: true, powers: [0, -1, 1, 1, -1, -1], errors: {correlation: ar1}}}}
      north-sea-herring | {recruitment: {curve: ricker}}
      north-sea-saithe | {surveys: {exploitable_biomass_no_age_info: {powers: [0, 0, 0, 0, 0, 0, 0, 0]}}}
      north-sea-saithe | {surveys: {exploitable_biomass_no_age_info: {follows: ssb, powers: [0, 0, 0, 0, 0, 0, 0, 0]}}, fishing_before_spawning: 0.5}
      north-sea-saithe | {surveys: {exploitable_biomass_no_age_info: {follows: catch}}}
      north-sea-saithe | {surveys: {exploitable_biomass_no_age_info: {follows: biomass}}}
      """)
  void theGradientIsThatOfDifferences(String stock, String options) {
    StateSpaceModel model = SamFolder.of(stock, folder).model(options);
    StateSpaceSearch surface = new StateSpaceSearch(model);
    double[] centre = new double[surface.size()];
    double[] gradient = new double[centre.length];
    surface.read(centre);
    surface.moveNear(centre, 0.02, 1);
    surface.read(centre);
    DoubleSupplier value =
        () -> {
          surface.evaluate(new double[centre.length]);
          return surface.evaluate(new double[centre.length]);
        };
    value.getAsDouble();
    surface.evaluate(gradient);
    for (int i = 0; i < centre.length; i++) {
      surface.move(i, centre[i] + 1e-5);
      double above = value.getAsDouble();
      surface.move(i, centre[i] - 1e-5);
      double slope = (above - value.getAsDouble()) / 2e-5;
      surface.move(i, centre[i]);
      assertThat(gradient[i])
          .as(surface.name(i))
          .isCloseTo(slope, within(1e-5 * (1 + Math.abs(slope))));
    }
  }

  /**
   * The predictions' errors split the quadratic form of the density at its mode into independent
   * squares.
   */
  @Test
  void theResidualsOneStepAheadSumToTheQuadraticForm() {
    ModelFit fit = SamFolder.of("north-sea-cod", folder).with("corFlag", "0").read("{}").fit();
    StateSpaceModel model = (StateSpaceModel) fit.model();
    double atMode = 0;
    SummaryStatistics ahead = new SummaryStatistics();
    SummaryStatistics steps = new SummaryStatistics();
    for (Residual each : fit.residuals()) {
      int age = Objects.requireNonNull(each.age()) - 1;
      double sigma =
          switch (each.source()) {
            case StateSpaceModel.NUMBERS -> model.processSigma(age);
            case StateSpaceModel.FISHING ->
                Math.exp(
                    model.parameters().value(ParameterKind.FISHING_SIGMA, Math.min(age, 1), 0));
            default ->
                Math.exp(
                    model
                        .parameters()
                        .value(
                            ParameterKind.OBSERVATION_SIGMA,
                            model.couplings().sources().stream()
                                .filter(source -> source.key().equals(each.source()))
                                .findFirst()
                                .orElseThrow()
                                .sigmas()[age],
                            0));
          };
      atMode += Math.pow(Math.log(each.observed() / each.predicted()) / sigma, 2);
      if (Double.isFinite(each.standardised())) {
        (each.source().startsWith("process") ? steps : ahead).addValue(each.standardised());
      }
    }
    // Those of the first year's 12 states have no prediction, and hold the rest.
    assertThat(atMode - ahead.getSumsq()).isBetween(0.0, 1.0);
    assertThat(steps.getN()).isEqualTo(52 * 12);
    assertThat(steps.getStandardDeviation()).isCloseTo(1, within(3 / Math.sqrt(2.0 * 52 * 12)));
  }

  @Test
  void aWeightDividesAVarianceAndAFixedParameterStays() {
    SamFolder sam = SamFolder.of("north-sea-herring", folder);
    double logSigma = rowOf(sam.table("answers"), "logSdLogObs_0").numbers("value")[0];
    double objective = sam.table("answers").numbers("value")[0];
    for (String options :
        List.of(
            "{catch_errors: {weights: 4}, fixed: {logSdLogObs_0: "
                + (logSigma + Math.log(2))
                + "}}",
            "{catch_errors: {weights_are_variances: true, weights: "
                + Math.exp(2 * logSigma)
                + "}}")) {
      ModelFit fit = sam.read(options).fit();
      assertThat(fit.objective()).isCloseTo(objective, within(1e-6));
      assertThat(fit.parameters().stream().filter(ModelFit.ParameterEstimate::estimated))
          .hasSize(16);
    }
  }

  @Test
  void aFolderWithoutAConfigurationTakesSamsDefaults() throws IOException {
    SamFolder sam =
        SamFolder.of("north-sea-cod", folder)
            .with("keyLogFsta", "0 1 2 3 4 4; -1 -1 -1 -1 -1 -1; -1 -1 -1 -1 -1 -1")
            .with("keyLogFpar", "-1 -1 -1 -1 -1 -1; 0 1 2 3 3 -1; 4 5 6 6 -1 -1")
            .with("keyVarF", "0 0 0 0 0 0; -1 -1 -1 -1 -1 -1; -1 -1 -1 -1 -1 -1")
            .with("keyVarObs", "0 0 0 0 0 0; 1 1 1 1 1 -1; 2 2 2 2 -1 -1")
            .with("noScaledYears", "0");
    double spelledOut = sam.read("{}").fit().objective();
    Files.move(sam.path().resolve("model.cfg"), sam.path().resolve("conf.cfg"));
    assertThat(sam.read("{}").fit().objective()).isEqualTo(spelledOut);
    Files.delete(sam.path().resolve("conf.cfg"));
    assertThat(sam.read("{}").fit().objective()).isEqualTo(spelledOut);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      corFlag | 3
      stockRecruitmentModelCode | 62
      obsLikelihoodFlag | "LN" "ALN" "LN"
      fracMixN | 0 0.1 0 0 0 0
      stockWeightModel | 1
      initState | 1
      keyVarLogP | 0
      keyXtraSd | 1 2000 1 0
      predVarObsLink | 0 0 0 0 0 0; -1 -1 -1 -1 -1 NA; -1 -1 -1 -1 NA NA
      keyBiomassTreat | -1 -1 10
      keyLogFsta | 0 1 2 3 4 5; 6 7 8 9 10 11; -1 -1 -1 -1 -1 -1
      keyVarObs | 0 1 2 2 2 2
      maxAge | 5
      somethingNew | 2
      """)
  void anOptionThatTheEngineLacksIsRefusedByNameAndLine(String key, String value) {
    SamFolder sam = SamFolder.of("north-sea-cod", folder).with(key, value);
    assertThatThrownBy(() -> sam.read("{}"))
        .isInstanceOf(InputException.class)
        .hasMessageFindingMatch("model.cfg:\\d+: " + key + ": ");
    assertThat(
            Inputs.read(
                    sam.path(),
                    Documents.parse("{model: catch_at_age}", "options"),
                    Components.builtIn())
                .engine())
        .isEqualTo("catch_at_age");
  }

  @Test
  void aPeelKeepsTheSurveysAheadOfTheCatch() {
    ModelFit fit = SamFolder.of("north-sea-cod", folder).read("{}").fit();
    List<Residual> peeled = fit.upTo(51).residuals();
    assertThat(
            peeled.stream()
                .filter(each -> each.source().equals("catch"))
                .mapToInt(Residual::year)
                .max())
        .hasValue(2012);
    assertThat(peeled.stream().mapToInt(Residual::year).max()).hasValue(2013);
    assertThat(
            peeled.stream()
                .filter(each -> each.source().endsWith("q3_gam"))
                .mapToInt(Residual::year)
                .max())
        .hasValue(2012);
    assertThat(fit.withoutEachSurvey())
        .hasSize(2)
        .allSatisfy(
            (survey, other) -> {
              assertThat(other.converged()).isTrue();
              assertThat(other.residuals()).noneMatch(each -> each.source().endsWith(survey));
            });
  }

  /** SAM's own test nscodSR3 breaks at this year. */
  @Test
  void aBreakInRecruitmentMayFallBetweenYears() {
    SamFolder cod =
        SamFolder.of("north-sea-cod", folder)
            .with("stockRecruitmentModelCode", "3")
            .with("constRecBreaks", "1997.5");
    assertThat(cod.read("{}").fit().objective()).isCloseTo(124.1155, within(1e-4));
  }

  @Test
  void aFirstYearWithoutCatchAtAgeIsFittedAndNamed() {
    Setup setup =
        SamFolder.of("north-sea-cod", folder)
            .edit("cn.dat", text -> text.replaceFirst("19347\\.25522.*", "NA NA NA NA NA NA"))
            .read("{}");
    ModelFit fit = setup.fit();

    assertThat(setup.warnings())
        .map(Finding::sentence)
        .anyMatch(warning -> warning.contains("some fish of the first year are in no catch"));
    assertThat(fit.converged()).isTrue();
    assertThat(fit.model().spawningBiomass(52)).isCloseTo(147242.92, withinPercentage(1));
  }

  @Test
  void aSurveyWithoutWeightIsNeverSimulatedAsAPerfectOne() {
    Setup setup =
        SamFolder.of("north-sea-cod", folder)
            .read(
                "{surveys: {ibts_q1_gam: {errors: {weights: {1963: 1, 2015: 0}}}, ibts_q3_gam: {errors: {weights: 0}}}}");
    Node stock =
        Documents.parse(
            Objects.requireNonNull(AssessedStock.of(setup, setup.rule(), 0, 0).stockYaml()),
            "stock.yaml");

    assertThat(Objects.requireNonNull(stock.at("sampling.surveys.ibts_q1_gam.sigma")).number())
        .isGreaterThan(0.1);
    assertThat(stock.at("sampling.surveys.ibts_q3_gam.continues")).isEqualTo(Node.of(false));
  }
}
