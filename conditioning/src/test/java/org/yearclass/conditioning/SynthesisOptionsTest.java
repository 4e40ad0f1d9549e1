package org.yearclass.conditioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.conditioning.stock.PlainOptions;
import org.yearclass.conditioning.stock.StockBinding;
import org.yearclass.core.DataKind;
import org.yearclass.core.Limits;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.loop.Demands;
import org.yearclass.core.loop.World;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.TextLines;
import org.yearclass.operatingmodels.stock.Stock;
import org.yearclass.operatingmodels.stock.StockModel;

/**
 * The options of Stock Synthesis, one to a report. The reports are made up: a program apart from
 * Yearclass wrote them by that model's equations, so their figures are the right answers.
 */
class SynthesisOptionsTest {
  @TempDir Path folder;

  private static String text(String name) {
    List<String> lines = new ArrayList<>();
    TextLines.read(
        Path.of("src/test/resources/synthesis", name + ".sso.gz"),
        (number, line) -> lines.add(line));
    return String.join("\n", lines) + "\n";
  }

  private static double after(String label, String text) {
    Matcher found = Pattern.compile("(?m)^" + label + " (\\S+)").matcher(text);
    assertThat(found.find()).as(label).isTrue();
    return Double.parseDouble(found.group(1));
  }

  private Imported imported(String text) throws IOException {
    Double steepness = text.contains("Function: 4") ? 1.0 : null;
    return Imported.of(
        Files.writeString(folder.resolve("Report.sso"), text),
        new PlainOptions(null, steepness, null, null, List.of()));
  }

  private static StockModel model(Node document) {
    Stock stock =
        new StockBinding(new Binder(Components.builtIn()).withYears(2021, 2022))
            .bind(document.without("format"), Stock.class)
            .nominal();
    return stock.build(2021, 2, stock);
  }

  @ParameterizedTest
  @CsvSource({
    "function7, survival_based",
    "shepherd, shepherd_power",
    "ricker-power, ricker_power",
    "function10, beverton_holt"
  })
  void aCurveIsKeptAsItself(String name, String type) throws IOException {
    String text = text(name);
    Imported stock = imported(text);

    assertThat(stock.at("recruitment.type").text()).isEqualTo(type);
    assertThat(stock.figure("Unfished SSB"))
        .isCloseTo(after("SSB_Virgin", text), withinPercentage(0.01));
    assertThat(stock.figure("Landed MSY"))
        .isCloseTo(after("Ret_Catch_MSY", text), withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pope", "profile", "former-survival", "no-bias-adjustment", "function4"})
  void theReportsOwnMethodGivesItsMsyAndItsFirstCatch(String name) throws IOException {
    String text = text(name);
    Imported stock = imported(text);

    assertThat(stock.figure("MSY by the report's method"))
        .isCloseTo(after("Dead_Catch_MSY", text), withinPercentage(0.01));
    assertThat(stock.caveats()).doesNotContain("differs_from_report");
  }

  /** The first forecast year's shares of the landings would give 125. */
  @Test
  void fleetsKeepTheirRatiosOfF() throws IOException {
    Imported stock = imported(text("fleet-mix"));

    assertThat(stock.at("shares_of").text()).isEqualTo("f");
    assertThat(stock.at("fleets.line.share").number()).isCloseTo(0.02 / 0.32, within(1e-5));
    assertThat(stock.figure("Landed MSY")).isCloseTo(68.7, withinPercentage(3));
  }

  @Test
  void theRatiosAreThoseOfTheLastForecastYearOrElseOfTheYieldCurve() throws IOException {
    String text = text("profile");
    String longer = text.replaceFirst("(?m)^1 2021 (FORE .*) 0.1$", "$0\n1 2022 $1 0.18");

    assertThat(imported(text).at("fleets.line.share").number()).isCloseTo(0.5, within(1e-4));
    assertThat(imported(longer).at("fleets.line.share").number()).isCloseTo(0.25, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"shepherd, set_Fmsy=Fspr", "short-search, calculate_FMSY"})
  void aTargetOrTheEndOfASearchIsNotComparedWithOurMsy(String name, String basis)
      throws IOException {
    Imported stock =
        imported(
            text(name)
                .replace(
                    "SPAWN_RECRUIT report",
                    "Kobe_Plot report:18\nMSY_basis:_" + basis + "\nSPAWN_RECRUIT report"));

    assertThat(stock.figures().where("quantity", "Landed MSY").numbers("report")[0]).isNaN();
    assertThat(stock.figure("Yield at the report's stand-in for MSY"))
        .isCloseTo(after("Dead_Catch_MSY", text(name)), withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"no-bias-adjustment", "function4"})
  void withoutABiasAdjustmentTheCurveIsTheMedian(String name) throws IOException {
    StockModel model = model(imported(text(name)).stock());

    // An output per recruit without bound gives the top of the curve, which is 4 h R0 / (5 h - 1).
    assertThat(model.equilibriumRecruits(1e12))
        .isCloseTo(
            (name.equals("function4") ? 1000 : 1120) * Math.exp(0.9 * 0.9 / 2),
            withinPercentage(0.01));
  }

  /** Multiplies the fitted recruits, from some column of SPAWN_RECRUIT to that of pred_recr. */
  private static String withRecruitsTimes(double factor, int from, String text) {
    return text.lines()
        .map(
            line -> {
              String[] words = line.split(" ", -1);
              for (int column = from; line.endsWith(" Main") && column <= 5; column++) {
                words[column] = Double.toString(Double.parseDouble(words[column]) * factor);
              }
              return String.join(" ", words);
            })
        .collect(Collectors.joining("\n"));
  }

  /** A simulation is given such deviations, with a mean of -sigma^2 / 2. */
  @Test
  void deviationsThatHoldTheirOwnAdjustmentLeaveTheCurveTheMean() throws IOException {
    Imported stock =
        imported(withRecruitsTimes(Math.exp(-0.81 / 2), 5, text("no-bias-adjustment")));

    assertThat(stock.figure("Unfished SSB")).isCloseTo(2781.25, withinPercentage(0.001));
    assertThat(stock.stock().get("year_classes")).isNull();
  }

  /** Deviations with an SD of 0.6 were adjusted as if it were 0.9. */
  @Test
  void anAdjustmentThatWasTooLargeLeavesTheRecruitsUnderTheCurve() throws IOException {
    String text =
        withRecruitsTimes(
            Math.exp((0.36 - 0.81) / 2),
            4,
            text("survey-weight").replace("SR_sigmaR 0.6", "SR_sigmaR 0.9"));

    // The top of the report's curve is 1120.
    assertThat(model(imported(text).stock()).equilibriumRecruits(1e12) / 1120)
        .isCloseTo(Math.exp((0.36 - 0.81) / 2), within(0.01));
    assertThat(model(imported(text("survey-weight")).stock()).equilibriumRecruits(1e12))
        .isCloseTo(1120, withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2021", "2019|2020|2021"})
  void aForecastsOwnNumberOfRecruitsDoesNotBecomeALastingLevel(String years) throws IOException {
    Imported stock =
        imported(
            text("shepherd")
                .replaceAll(
                    "(?m)^((?:" + years + ") \\S+ \\S+) \\S+ \\S+ \\S+", "$1 1500 1500 1500"));

    assertThat(stock.stock().get("year_classes")).isNull();
  }

  @Test
  void aMultipleOfTheCurveGoesOn() throws IOException {
    String text =
        text("shepherd")
            .replaceFirst("(?m)^1 2021 (FORE .*)$", "$0\n1 2022 $1")
            .replaceFirst(
                "(?m)^2021 1547.77 .*$",
                "2021 1547.77 1133.36 566.68 566.68 566.68 0 0 Fore\n"
                    + "2022 1385.13 1143.32 571.66 571.66 571.66 0 0 Fore");

    assertThat(imported(text).at("year_classes.regimes.0.multiplier").number())
        .isCloseTo(0.5, within(1e-4));
  }

  /** Twice the R0 is the same curve on twice the scale, whose recruits at that SSB are given. */
  @Test
  void aChangedR0ReachesTheReferencePoints() throws IOException {
    String text =
        text("shepherd")
            .replaceFirst("(?m)^6 SR_autocorr 0$", "$0\n7 SR_LN(R0)_BLK1add_2021 0.693147")
            .replaceFirst(
                "(?m)^2021 1547.77 .*$", "2021 1547.77 2161.49 2161.49 2161.49 2161.49 0 0 Fore");
    Imported stock = imported(text);

    assertThat(stock.stock().get("year_classes")).isNull();
    assertThat(stock.figure("Unfished SSB"))
        .isCloseTo(2 * after("SSB_Virgin", text), withinPercentage(0.02));
    assertThat(stock.figure("Landed MSY"))
        .isCloseTo(2 * after("Ret_Catch_MSY", text), withinPercentage(0.02));
  }

  @Test
  void roundingErrorsHaveNoAutocorrelation() throws IOException {
    String text =
        text("shepherd")
            .replaceAll("(?m)^(199\\d( \\S+){5}) \\S+( 1 Main)$", "$1 -1.1e-16$3")
            .replaceAll("(?m)^(20\\d\\d( \\S+){5}) \\S+( 1 Main)$", "$1 0$3");

    assertThat(imported(text).at("recruitment.autocorrelation").number()).isZero();
  }

  /**
   * At MSY each age must survive as under Pope's equation, where F = -ln(1 - rate x selectivity).
   */
  @Test
  void aSelectivityOfHarvestRatesBecomesOneOfF() throws IOException {
    Imported stock = imported(text("pope"));
    double[] selected = stock.list("fleets.trawl.selectivity.values");
    double f = stock.figure("Fmsy, as the highest F over ages");

    // The report selects half of age 3.
    assertThat(selected[3]).isCloseTo(-Math.log(1 + 0.5 * Math.expm1(-f)) / f, within(0.005));
  }

  @Test
  void aForecastWithoutWeightsIsPassedOver() throws IOException {
    String text = text("shepherd");
    Imported stock = imported(text.replaceFirst("(1 2021 FORE 1) \\S+", "$1 0"));

    assertThat(stock.caveats()).contains("no_forecast").doesNotContain("differs_from_report");
    assertThat(stock.figure("SSB in 2020")).isCloseTo(1385.13, withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"survey-weight", "q-power"})
  void theFirstIndexIsThatWhichTheReportExpects(String name) throws IOException {
    // The row of the first year is kept from the import, so that it is a forecast.
    String text = text(name);
    Node stock = imported(text.replaceFirst("2 survey 1 2021 .*\n", "")).stock();
    StockModel model = model(stock.with("sampling.surveys.survey.sigma", Node.of(0)));
    World world =
        model.start(
            new RandomStreams(1, 1, 2021),
            new Demands(Set.of(DataKind.SURVEYS), Set.of(), List.of()));
    Limits limits = new Limits(model.outline());
    limits.setEffort(0, 0.15);
    limits.manageByEffort();
    world.observe(2021);
    world.implement(limits);
    world.live();

    assertThat(world.observe(2022).survey(0).index()[model.outline().historyYears()])
        .isCloseTo(after("2 survey 1 2021 1 2 7 2021.5 \\S+", text), withinPercentage(0.1));
    assertThat(stock.valueAt("sampling.surveys.survey.hyperstability"))
        .isEqualTo(name.equals("q-power") ? Node.of(0.5) : Node.NULL);
  }

  @Test
  void aCatchMultiplierIsTheShareThatIsReported() throws IOException {
    assertThat(
            imported(text("catch-multiplier")).at("sampling.fleets.trawl.reported_share").number())
        .isEqualTo(0.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"old-curve-table", "forecast-fecundity"})
  void anOldLayoutOrAFaultyRowOfFecundityIsStillImported(String name) throws IOException {
    Imported stock = imported(text(name));

    assertThat(stock.figure("Unfished SSB")).isCloseTo(3023.68, withinPercentage(0.001));
    assertThat(stock.figure("SSB in 2011")).isCloseTo(1305.37, withinPercentage(0.001));
    assertThat(stock.caveats().contains("faulty_fecundity"))
        .isEqualTo(name.equals("forecast-fecundity"));
  }

  /** Each fish is put in two morphs that are alike. */
  @ParameterizedTest
  @CsvSource({"1 1 1 1 1 2 2, 1, x", "1 1 2 1 1 1 2, 2, Herm_asymptote"})
  void platoonsOrChangingSexesBecomeOneKindOfFish(String morph, int sex, String label)
      throws IOException {
    String text = text("shepherd");
    int mortality = text.indexOf("Natural_Mortality");
    String split =
        Pattern.compile("(?m)^1 1 1 1 1 1 1( \\d+ 1 \\d+ B \\w+) (.*)$")
            .matcher(text)
            .replaceAll(
                row -> {
                  String rest =
                      row.group(1)
                          + Stream.of(row.group(2).split(" ", -1))
                              .map(
                                  value ->
                                      " "
                                          + Double.parseDouble(value)
                                              / (row.start() > mortality ? 1 : 2))
                              .collect(Collectors.joining());
                  return "1 1 1 1 1 1 1" + rest + "\n" + morph + rest;
                })
            .replaceAll("(?m)^(\\S+ \\S+ \\d+ 1) 1 1 (x .*)$", "$0\n$1 " + sex + " 2 $2")
            .replace("Num Label Value", "Num Label Value\n0 " + label + " 1");
    // Where males count too, they count by their weight, so here only the females spawn.
    Imported stock =
        imported(
            sex == 1
                ? split
                : Pattern.compile("(?m)^(Fecund NA \\d+ 1 1 1 x) (.*)$")
                    .matcher(split)
                    .replaceAll(
                        row ->
                            row.group(1)
                                + Stream.of(row.group(2).split(" ", -1))
                                    .map(value -> " " + 2 * Double.parseDouble(value))
                                    .collect(Collectors.joining())));

    assertThat(stock.stock().get("males")).isNull();
    assertThat(stock.figure("Landed MSY"))
        .isCloseTo(after("Ret_Catch_MSY", text), withinPercentage(0.01));
    assertThat(stock.caveats()).doesNotContain("differs_from_report");
  }

  @Test
  void eggsAreNotLabelledAsTonnes() throws IOException {
    String lighter =
        Pattern.compile("(?s)BIOMASS_AT_AGE.*?\n\n")
            .matcher(text("shepherd"))
            .replaceFirst(table -> table.group().replaceAll("( \\d+\\.\\d+)(?=\\s)", "$1e-3"));

    assertThat(model(imported(lighter).stock()).stock().ssbUnit()).isEqualTo("spawning output");
    assertThat(model(imported(text("shepherd")).stock()).stock().ssbUnit()).isEqualTo("t");
  }

  @Test
  void theErrorOfEachParameterOfTheShapeIsKept() throws IOException {
    Imported stock =
        imported(
            text("ricker-power")
                .replace("Num Label Value", "Num Label Value Parm_StDev")
                .replace("steep 0.7", "steep 0.7 0.07")
                .replace("gamma 1.4", "gamma 1.4 0.28")
                .replace("SSB_MSY", "SSB_2021 1000 100\nSSB_MSY"));
    List<String> paths =
        stock.at("uncertainty.parameters").items().stream().map(Node::text).toList();

    assertThat(
            Stream.of("steepness", "shape")
                .map(key -> paths.indexOf("recruitment." + key))
                .mapToDouble(i -> Math.sqrt(stock.list("uncertainty.covariance." + i)[i]))
                .toArray())
        .containsExactly(new double[] {0.1, 0.2}, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      quarters | ^ | | each of the model's time steps is a season of 0.25 years
      shepherd | Function: 8 | Function: 11 | function 11 is not imported
      shepherd | SR_regime | RecrDev_Cycle_1 | cycles are not imported
      function10 | SR_BH_ln.beta. | x | expected the parameter SR_BH_ln(beta),
      shepherd | (?s)(DEFINITIONS.*)AGE_SELEX | 'N AGE_SELEX report:32\n$1OTHER' | written without the section AGE_SELEX, as its list of contents says
      """)
  void whatIsNotImportedIsRefusedByName(String name, String from, String to, String cause) {
    assertThatThrownBy(() -> imported(to == null ? text(name) : text(name).replaceFirst(from, to)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aReportMayEndWithTheLastSectionThatItPromised() throws IOException {
    String text = text("shepherd").replace("END report:99", "");

    assertThatThrownBy(() -> imported(text)).hasMessageContaining("cut short");
    assertThat(
            imported(text.replace("DEFINITIONS", "Y Natural_Mortality report:43\nDEFINITIONS"))
                .caveats())
        .doesNotContain("differs_from_report");
  }
}
