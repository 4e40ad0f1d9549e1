package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockState;
import org.yearclass.core.loop.AgeSampling;
import org.yearclass.core.loop.Demands;
import org.yearclass.core.loop.SwitchedOff;
import org.yearclass.core.loop.World;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.experiments.library.StockFits;
import org.yearclass.experiments.library.StockSource;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.operatingmodels.internal.sampling.Sampling;
import org.yearclass.operatingmodels.stock.Stock;

/**
 * What is written beside a fitted stock takes effect, or is refused with the lines to choose from.
 */
class ChangedFitTest {
  private static final Path DATA =
      Prerequisites.root().resolve("examples/assessment/assessment.yaml");
  private static final Study STUDY =
      Study.of(
          """
          years: 2
          replicates: 2
          procedures: {cap: {assessment: perfect, rule: {type: mortality_cap, annual_mortality: 0.45}}}
          """);

  private static final List<String> FLEETS = List.of("trap_net", "gill_net");
  private static final String MEAN_AGE = "{rule: {type: formula, catch: 1e4 * mean_age(1)}}";
  private static final StockFits FITS = new StockFits();

  @TempDir static Path fitted;
  @TempDir Path folder;

  @BeforeAll
  static void assess() {
    Invocation.succeeding("assess", DATA, "-o", fitted, "--peels", 0, "--jitters", 0);
  }

  private static Study onFit() {
    return STUDY.with("stock.base", Node.of(fitted.resolve("stock.yaml").toString()));
  }

  /** A fit without lamprey or stocking, whose file is written over with some keys. */
  private static Node plainFitWith(String keys) {
    Node stock =
        onFit()
            .with("stock.uncertainty", "null")
            .with("stock.lamprey", "null")
            .with("stock.history.lamprey_mortality", "null")
            .document()
            .valueAt("stock");
    return pasted(stock, keys);
  }

  private static Node pasted(Node stock, String line) {
    return stock.withAll(Documents.parse("{" + line + "}", "line").entries());
  }

  /** The lines between backticks of the one refusal. */
  private List<String> linesOffered(Node stock) {
    Invocation check = STUDY.with("stock", stock).check(folder);
    assertThat(check.status()).as(check.err()).isEqualTo(2);
    assertThat(check.err()).hasLineCount(1);
    return Pattern.compile("`(.*?)`")
        .matcher(check.err())
        .results()
        .map(line -> line.group(1))
        .toList();
  }

  private Study.Outcome measured(Node stock) {
    return STUDY
        .with("stock", stock)
        .with("replicates", 1)
        .with("metrics.dynamic_unfished_ssb", true)
        .with("procedures.cap.rule", "{type: constant_f, f: 0}")
        .run(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          natural_mortality: 0.15 | natural_mortality: 0.15 | changes: {natural_mortality: {multiplier: 0.6}}
          lamprey: {type: constant, mortality: 0.035} | lamprey_mortality: ... | changes: {natural_mortality: {multiplier: 1.14}}
          maturity: {values: 0.5} | maturity: 0.5 | maturity: {values: {2026: [0.1, 0.55, 0.9, 1, 1, 1, 1, 1], 2027: 0.5}}
          natural_mortality: [1, 1, 1, 1, 1, 1, 1, 0.1] | natural_mortality: [1, | natural_mortality: {2026: [0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25], 2027: [1, 1, 1, 1, 1, 1, 1, 0.1]}
          lamprey: {type: constant, mortality: [0, 0, 0, 0, 0, 0, 0, 0.1]} | lamprey_mortality: ... | lamprey: {type: series, mortality: {2026: 0, 2027: [0, 0, 0, 0, 0, 0, 0, 0.1]}}
          growth: {spawning_weight: [0.306, 0.496, 0.678, 0.838, 0.977, 1.094, 1.181, 1.298]} | weight: [0.306, | changes: {length: {multiplier: 0.9}}
          stocking: {yearlings: 500000} | stocked: ... | stocking: {yearlings: {2025: 0, 2026: 500000}}
          """)
  void anOverrideIsRefusedWithLinesThatCanBePastedAndAChangeKeepsTheYardstick(
      String override, String refit, String change) {
    Node stock = plainFitWith(override);
    List<String> lines = linesOffered(stock);
    Study.Outcome changed = measured(plainFitWith(lines.get(1)));

    assertThat(lines.get(0)).startsWith("fit: {data: YOUR_DATA, model: catch_at_age, " + refit);
    assertThat(lines.get(1)).isEqualTo(change);
    assertThat(changed.table("reference_points").numbers("ssb_limit"))
        .containsExactly(limitAsFitted());
    if (!refit.endsWith("...")) {
      stockOf(pasted(Node.map(Map.of()), lines.get(0)).with("fit.data", Node.of(DATA.toString())));
    }
    STUDY.with("stock", pasted(stock, lines.get(2))).warnings(folder);
  }

  private static double limitAsFitted() {
    Stock stock = stockOf(plainFitWith(""));
    return 0.2 * stock.build(2026, 2, stock).referencePoints().unfishedSsb();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "recruitment: {alpha: 3}",
        "recruitment: {lag: 2}",
        "spawning: {interval: 2}",
        "spawning: {time: 0.2}",
        "spawning: {fecundity: {per_weight: 2}}",
        "natural_mortality_change: {after_maturity: 0.1}",
        "fleets: {gill_net: {selectivity: {values: 1}}}"
      })
  void anyOtherOverrideIsRefusedUnlessItIsCalledAnotherStock(String override) {
    Node stock = plainFitWith(override);
    List<String> lines = linesOffered(stock);

    STUDY.with("stock", pasted(stock, lines.get(lines.size() - 1))).warnings(folder);
  }

  @Test
  void whatTheFitHadInTheFirstYearIsNoOverride() {
    Node stock =
        plainFitWith(
            "natural_mortality: 0.25, spawning: {interval: 1}, lamprey: {type: series, mortality: {2026: 0, 2027: 0.1}}");

    assertThat(STUDY.with("stock", stock).warnings(folder)).doesNotContain("fitted");
  }

  @Test
  void whatIsAddedToAFitLeavesItsPastAndItsFirstSpawnersAsTheyWere() {
    PlainCsv plain = measured(plainFitWith("")).years("cap");
    PlainCsv stocked =
        measured(
                plainFitWith(
                    "stocking: {yearlings: 5e5}, fitted: null, initial: {last_year_class: null}"))
            .years("cap");
    Node sexes = plainFitWith("males: {natural_mortality: 0.5}");
    Node lamprey = plainFitWith("lamprey: {type: constant, mortality: 0.1}, fitted: null");

    assertThat(measured(sexes).years("cap").numbers("ssb")[0])
        .isCloseTo(plain.numbers("ssb")[0], withinPercentage(1e-4));
    // Only the first recruits are partly stocked, and a tenth of them spawn.
    assertThat(stocked.numbers("dynamic_unfished_ssb")[0])
        .isCloseTo(
            measured(plainFitWith("initial: {last_year_class: null}"))
                .years("cap")
                .numbers("dynamic_unfished_ssb")[0],
            withinPercentage(1));
    // The lamprey kill for 0.83 of the first year before the fish spawn.
    assertThat(measured(lamprey).years("cap").numbers("dynamic_unfished_ssb")[0])
        .isCloseTo(
            plain.numbers("dynamic_unfished_ssb")[0] * Math.exp(-0.083), withinPercentage(1e-4));
  }

  @Test
  void aCurveOfAnotherTypeIsRefusedAsAnOverrideAndNotForItsUncertainty() {
    onFit()
        .with("stock.recruitment", "{type: mean, recruits: 1e6, sigma: 0.5}")
        .isRefused(
            folder,
            "changes: {recruitment:",
            "`fitted: {recruitment: null}` and `uncertainty: {except: [recruitment]}`");
  }

  @Test
  @Tag("slow")
  void anImportKeepsItsMalesAndItsLastCatchInEveryDraw() {
    Path out = folder.resolve("imported");
    Invocation.succeeding(
        "import", Prerequisites.shared("data/ss3/simple-with-discard/Report.sso.gz"), "-o", out);
    Study study =
        STUDY.with("stock.base", Node.of(out.resolve("stock.yaml").toString())).with("years", 1);

    study
        .with("stock.males.natural_mortality", 0.3)
        .isRefused(folder, "males.natural_mortality: it was fitted");
    study
        .with("stock.males.fleets.FISHERY.selectivity.values", 1)
        .isRefused(folder, "males.fleets.FISHERY.selectivity: it was fitted");
    // The report's fleet landed 3,000 t in its last year.
    assertThat(
            study
                .with("procedures.cap", "{rule: {type: last_limit}}")
                .run(folder)
                .years("cap")
                .numbers("tac"))
        .containsExactly(new double[] {3000, 3000}, within(0.5));
  }

  @Test
  void lampreyMayReplaceThoseOfTheFit() {
    assertThat(onFit().with("stock.lamprey", "{type: constant, mortality: 0.035}").warnings(folder))
        .doesNotContain("counted twice");
  }

  /** Either line leaves 0.25 + 0.035 of the mortality to nature, and not those lamprey twice. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "changes: {natural_mortality: {multiplier: 1.14}}",
        "lamprey: {type: constant, mortality: 0.035}, fitted: {natural_mortality: null}"
      })
  void newDeathsAreCountedOnce(String line) {
    StockState year = firstYearOf(STUDY.with("stock", plainFitWith(line)));

    assertThat(year.naturalMortality()[7] + year.lampreyMortality()[7])
        .isCloseTo(0.285, within(1e-9));
  }

  @Test
  void upgradeKeepsWhatAnOverrideMeantInRelease1() {
    Path old = onFit().with("sweep", "{stock.natural_mortality: [0.15, 0.25]}").write(folder);
    Path upgraded = folder.resolve("upgraded.yaml");

    assertThat(Invocation.succeeding("upgrade", old, "-o", upgraded).out())
        .contains("stock.fitted.natural_mortality: null");
    Invocation.succeeding("check", upgraded);
  }

  @Test
  void aFailureOfRecruitmentReachesTheFirstYearClass() {
    PlainCsv years =
        onFit()
            .with("scenarios.usual", "{}")
            .with(
                "scenarios.regime",
                "{stock.year_classes.regimes: [{from_year: 2026, multiplier: 0.01}]}")
            .with("scenarios.change", "{stock.changes.recruitment.multiplier: 0.01}")
            .run(folder)
            .years("cap");
    double[] usual = years.where("scenario", "usual").numbers("recruits");

    for (String failed : new String[] {"regime", "change"}) {
      double[] recruits = years.where("scenario", failed).numbers("recruits");
      for (int row = 0; row < usual.length; row++) {
        assertThat(recruits[row]).isCloseTo(0.01 * usual[row], withinPercentage(1e-4));
      }
    }
  }

  @Test
  void aTableOfMultipliersBeginsWithItsFirstValueAndHoldsThroughItsGaps() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("ice.csv"),
            "Year;Ice;Factor\n2026;80;\n2027;60;0,85\n2028;;\n2030;20;0,6\n");
    PlainCsv years =
        onFit()
            .with("years", 6)
            .with("replicates", 1)
            .with("stock.uncertainty", "null")
            .with("stock.fitted", "null")
            .with("stock.initial.last_year_class", "null")
            .with("stock.initial.numbers", 1000)
            .with("stock.recruitment", "{type: mean, recruits: 1000, sigma: 0}")
            .with("stock.changes.recruitment.multiplier", "{column: Factor}")
            .with("stock.changes.recruitment.multiplier.table", Node.of(table.toString()))
            .run(folder)
            .years("cap");

    assertThat(years.numbers("recruits"))
        .containsExactly(new double[] {1000, 850, 850, 850, 600, 600}, within(1e-6));
  }

  @Test
  void aSelectivityThatWasFittedByLengthFollowsItsCurve() {
    double[] lengths = {380, 440, 490, 530, 560, 580, 595, 610};
    String curve =
        "{type: logistic, by: length, midpoint: {value: 470, phase: 0}, slope: {value: 0.035, phase: 0}}";
    Study study =
        STUDY
            .with("stock.fit.data", Node.of(DATA.toString()))
            .with("stock.fit.length", Arrays.toString(lengths))
            .with("stock.fit.model.fleets.gill_net.selectivity", curve)
            .with("stock.uncertainty", "null");
    double[] shorter = MathArrays.scale(0.88, lengths);
    double highest = 1 / (1 + Math.exp(-0.035 * (610 - 470)));
    double[] expected =
        DoubleStream.of(shorter)
            .map(l -> 1 / (1 + Math.exp(-0.035 * (l - 470))) / highest)
            .toArray();

    for (Study changed :
        new Study[] {
          study.with("stock.changes.length.multiplier", 0.88),
          study.with("stock.growth.length", Arrays.toString(shorter))
        }) {
      assertThat(firstYearOf(changed).selectivity(1)).containsExactly(expected, within(1e-5));
    }
  }

  private static Stock stockOf(Node written) {
    return new StockSource(new Binder(Components.builtIn()), FITS)
        .bind(written, Stock.class)
        .nominal();
  }

  private static StockState firstYearOf(Study study) {
    Stock stock = stockOf(study.document().valueAt("stock"));
    World world =
        stock
            .build(2026, 1, stock)
            .start(new RandomStreams(1, 1, 2026), Demands.NONE, Set.of(SwitchedOff.FISHING));
    world.observe(2026);
    return world.live().ofPopulation().state();
  }

  private static Study refitting(Study study) {
    return study.with("years", 3).with("procedures.cap.assessment", "catch_at_age");
  }

  @Test
  void theNumberOfFishAgedIsTheUsersInEveryWayThatItCanBeWritten() throws IOException {
    double[] swept =
        refitting(onFit())
            .with("sweep", "{stock.sampling.sample_size: [10, 200, 5000]}")
            .run(folder)
            .table("summary")
            .numbers("mean_yield");
    Study byFleet =
        onFit()
            .with(
                "stock.sampling.fleets",
                "{trap_net: {sample_size: 10}, gill_net: {sample_size: 10}}");
    Node edited =
        Documents.read(fitted.resolve("stock.yaml")).with("sampling.sample_size", Node.of(10));
    Path file = Files.writeString(folder.resolve("edited.json"), edited.toJson());

    assertThat(swept).doesNotHaveDuplicates();
    for (Study same :
        new Study[] {
          byFleet,
          byFleet.with("scenarios.others", "{stock.sampling.sample_size: 900}"),
          onFit().with("stock.sampling.sample_size", 10),
          STUDY.with("stock", Node.of(file.toString()))
        }) {
      assertThat(refitting(same).run(folder).metric("cap", "mean_yield")).isEqualTo(swept[0]);
    }
  }

  /** The first three are the defaults, which differ from what the fit wrote for a fleet. */
  @ParameterizedTest
  @CsvSource({
    "sample_size, 200",
    "effort_sigma, 0.15",
    "design_effect, 1",
    "sample_size, 10",
    "catch_sigma, 0.3",
    "effort_sigma, 0.4",
    "design_effect, 2",
    "reported_share, 0.8",
    "hyperstability, 0.3"
  })
  void everyFleetIsSampledAsTheUserSays(String key, String value) {
    Node own = Documents.parse(value, key);
    Node file = Documents.read(fitted.resolve("stock.yaml"));
    Node right = file.without("fitted_sampling").without("fitted");
    for (String fleet : FLEETS) {
      right = right.with("sampling.fleets." + fleet + "." + key, own);
    }
    Sampling expected = stockOf(right).sampling();

    for (Node written :
        List.of(
            file,
            onFit().document().valueAt("stock"),
            onFit().with("stock.fitted", "null").document().valueAt("stock"))) {
      Sampling found = stockOf(written.with("sampling." + key, own)).sampling();
      FLEETS.forEach(fleet -> assertThat(found.of(fleet)).isEqualTo(expected.of(fleet)));
    }
  }

  @Test
  void aSampleSizeThatIsDrawnFromATableWinsToo() {
    Study study =
        onFit()
            .with("stock.uncertainty", "null")
            .with("stock.draws", "{sampling.sample_size: [1, 1]}");

    assertOneFishIsAged(study.with("procedures.cap", MEAN_AGE).run(folder).years("cap"));
  }

  /** The mean age of one fish is a whole number. */
  private static void assertOneFishIsAged(PlainCsv years) {
    assertThat(DoubleStream.of(years.where("year", "2027").numbers("tac")))
        .hasSize(2)
        .allMatch(limit -> Math.abs(limit / 1e4 - Math.rint(limit / 1e4)) < 1e-9);
  }

  @Test
  @Tag("slow")
  void theErrorsByAgeOfAStateSpaceFitStayUntilTheUserSetsTheirSampling() {
    Path out = folder.resolve("state-space");
    Invocation.succeeding(
        "assess", DATA, "--model", "state_space", "-o", out, "--peels", 0, "--jitters", 0);
    Node file = Documents.read(out.resolve("stock.yaml"));
    Sampling otherSurvey =
        stockOf(file.with("sampling.surveys.autumn.sigma", Node.of(0.1))).sampling();

    assertThat(stockOf(file).sampling().ofAges(Set.of()))
        .isEqualTo(new AgeSampling(true, Set.of("autumn"), Map.of(), Set.of()));
    assertThat(otherSurvey.ofAges(Set.of()))
        .isEqualTo(new AgeSampling(true, Set.of(), Map.of(), Set.of()));
    assertThat(
            stockOf(file.with("sampling.fleets.gill_net.sample_size", Node.of(9)))
                .sampling()
                .catchErrors())
        .isNull();

    assertThat(linesOffered(file.with("natural_mortality", Node.of(0.3))).get(0))
        .isEqualTo("fit: {data: YOUR_DATA, model: state_space, natural_mortality: 0.3}");
    assertThat(linesOffered(file.with("recruitment.lag", Node.of(2))).get(0))
        .isEqualTo("fit: {data: YOUR_DATA, model: state_space, state_space: {recruitment: ...}}");

    Study.Outcome run =
        STUDY
            .with("stock", Node.of(out.resolve("stock.yaml").toString()))
            .with("procedures.cap", MEAN_AGE)
            .with("scenarios", "{usual: {}, one: {stock.sampling.sample_size: 1}}")
            .run(folder);
    Node manifest = Documents.read(run.folder().resolve("manifest.json"));
    assertOneFishIsAged(run.years("cap").where("scenario", "one"));
    assertThat(stockOf(manifest.valueAt("experiment.stock")).sampling().catchErrors()).isNotNull();
    assertThat(new Study(manifest.valueAt("experiment")).run(folder).years("cap").numbers("tac"))
        .containsExactly(run.years("cap").numbers("tac"));
  }

  @Test
  @Tag("slow")
  void inTheChangedLakeEveryCapLandsLessAndTighterCapsLeaveMore() {
    Path example = Prerequisites.root().resolve("examples/changed-lake.yaml");
    Study.Outcome run =
        new Study(Documents.read(example))
            .with("stock.fit.data", Node.of(DATA.toString()))
            .with("replicates", 2)
            .without("procedures.rigid_55")
            .run(folder);
    PlainCsv before = run.table("summary").where("scenario", "as_before");
    PlainCsv changed = run.table("summary").where("scenario", "changed_lake");

    assertThat(changed.numbers("ssb_to_dynamic_unfished")).hasSize(3).isSorted();
    for (int cap = 0; cap < 3; cap++) {
      // Half the recruits, at 0.88^3 of their weight, are a third of the biomass.
      assertThat(changed.numbers("mean_yield")[cap])
          .isLessThan(0.5 * before.numbers("mean_yield")[cap]);
      assertThat(changed.numbers("ssb_to_dynamic_unfished")[cap])
          .isGreaterThan(changed.numbers("ssb_to_unfished")[cap]);
    }
  }
}
