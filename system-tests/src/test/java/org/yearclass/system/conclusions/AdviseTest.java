package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.files.documents.Node;

/** What an agency meets when it applies a tested procedure. Each limit here has a closed form. */
class AdviseTest {
  /** It lands about 20 t a year, and its survey's index is about 200. */
  private static final Study STUDY =
      Study.of(
          """
          years: 4
          first_year: 2021
          replicates: 2
          stock:
            units: {weight: t}
            ages: {first: 1, last: 4}
            natural_mortality: 0.3
            growth: {type: fixed, weight: [0.2, 0.4, 0.6, 0.8]}
            maturity: {type: at_age, values: [0, 1, 1, 1]}
            recruitment: {type: mean, recruits: 100, sigma: 0.3}
            fleets: {net: {selectivity: {type: at_age, values: 1}}}
            initial: {f: 0.25}
            history: {years: 3}
            sampling: {surveys: {trawl: {selectivity: {type: at_age, values: 1}}}}
          procedures:
            level: {rule: &level {type: index_level, survey: trawl, years: 1, reference_years: 3}}
            held: {rule: *level, constraints: [{type: change_limit, increase: 0.1, decrease: 0.1}]}
            standing: {rule: *level, constraints: [{type: multi_year, years: 2}]}
            late: {lags: 2, rule: *level}
            fixed: {rule: {type: constant_catch, catch: 20}}
            stand_in: {assessment: shortcut, rule: {type: constant_f, f: 0.2}}
          """);

  /** The reference years have a mean catch of 20 and a mean index of 200. */
  private static final String DATA =
      """
      year,landings,index
      2018,19,190
      2019,20,200
      2020,21,210
      2021,21,160
      2022,16,240
      """;

  @TempDir static Path folder;
  private static Path results;

  @BeforeAll
  static void runTheStudy() {
    results = STUDY.run(folder, "--keep", "observations,trajectories").folder();
  }

  private static Path file(String ending, String text) {
    return Advised.file(folder, ending, text);
  }

  private static Advised advise(String procedure, String data, Object... options) {
    return Advised.by(results, procedure, file(".csv", data), options);
  }

  private static Path limits(String rows) {
    return file(".csv", "year,limit\n" + rows.replace(' ', '\n'));
  }

  @Test
  void catchesAndAnIndexAloneAreEnough() {
    Advised advised = advise("level", DATA).is(2023, 24).says("The limit for 2023 is 24 t");
    assertThat(advised.table("circumstances").header())
        .containsExactly("indicator", "year", "observed", "lower", "upper", "outside");
    assertThat(advised.table("circumstances").text("indicator"))
        .containsExactly("trawl_index", "trawl_index");
    advise("level", DATA.replace("\n", ",checked\n").replaceFirst("checked", "remarks"))
        .is(2023, 24);
    Path own = file(".csv", DATA.replace("landings,index", "kilos,cpue"));
    String tables =
        "fleets: {boats: {landings: {table: %s, column: kilos}}}\nsurveys: {spring: {index: {table: %1$s, column: cpue}}}\nunits: {weight: t}"
            .formatted(own);
    Advised.by(results, "level", file(".yaml", tables))
        .isRefused("the index of trawl", "--rename NAME=trawl");
    Advised.by(results, "level", file(".yaml", tables), "--rename", "spring=trawl").is(2023, 24);
  }

  @Test
  void aConstraintGoesOnFromTheLimitThatWasReallySet() {
    advise("held", DATA).isRefused("depend on those that were really set", "--limits FILE");
    advise("held", DATA, "--limits", limits("2022,18")).is(2023, 19.8);
    advise("held", DATA, "--limits", limits("2021,21 2022,30")).is(2023, 27);
    // In the first year it goes on from the last landings, or from a limit that is given.
    advise("held", DATA.replace("2020,21,210", "2020,30,210"), "--year", 2021).is(2021, 27);
    advise("held", DATA, "--year", 2021, "--limits", limits("2020,10")).is(2021, 11);
  }

  @Test
  void aLimitThatStandsIsTheRealOneAndNotThatOfRevisedData() {
    advise("standing", DATA, "--year", 2022, "--limits", limits("2021,17.5")).is(2022, 17.5);
    advise("standing", DATA, "--year", 2022).isRefused("none are given for 2021");
    advise("standing", DATA).is(2023, 24);
  }

  @Test
  void aRoundedLimitIsStillTakenToHoldWhatWasBanked() {
    Path banked =
        STUDY
            .with(
                "procedures.held.constraints",
                "[{type: change_limit, increase: 0.1}, {type: banking, behaviour: alternate}]")
            .run(folder)
            .folder();
    // 2021 has 20, less a tenth that is banked. The rule's 24 for 2022 is held to 22, and 2 are
    // due.
    Path data = file(".csv", DATA.replace("2021,21,160", "2021,21,240"));
    assertThat(
            Advised.by(banked, "held", data, "--year", 2022, "--limits", limits("2021,18.0001"))
                .limit())
        .isCloseTo(22 + 2 + 2.2, withinPercentage(0.01));
  }

  @Test
  void yearsOfKnownCatchComeBeforeTheFirstLimit() {
    Path later = STUDY.with("stock.known_catches", "{2021: 25}").run(folder).folder();
    Advised.by(later, "held", file(".csv", DATA), "--year", 2021).isRefused("tested from 2022");
    // The real landings of 21 take the place of the 25 that the study foresaw.
    Advised.by(later, "held", file(".csv", DATA), "--year", 2022).is(2022, 18.9);
  }

  @Test
  void anEarlierAdviceServesAsTheLimitsThatWereSet() {
    Path first = advise("held", DATA, "--year", 2021).is(2021, 21).output().resolve("limits.csv");
    Path second =
        advise("held", DATA, "--year", 2022, "--limits", first)
            .is(2022, 18.9)
            .output()
            .resolve("limits.csv");
    advise("held", DATA, "--limits", first, "--limits", second).is(2023, 20.79);
  }

  @Test
  void dataThatRunPastTheLagAreHeldBackAndThoseThatEndBeforeItAreRefused() {
    advise("late", DATA, "--year", 2023).is(2023, 16).says("is not shown");
    advise("late", DATA, "--limits", limits("2022,18")).is(2023, 16);
    advise("late", DATA).is(2024, 24);
    advise("late", DATA, "--year", 2025).isRefused("up to 2023", "end in 2022");
    advise("level", DATA, "--limits", limits("2023,18"))
        .isRefused("the data end in 2022", "--year 2023");
    advise("level", DATA, "--year", 2020).isRefused("tested from 2021");
  }

  @Test
  void aMissingSurveyTakesTheFallbackAndSaysSo() {
    String gap = DATA.replace("2022,16,240", "2022,16,NA");
    advise("level", gap).isRefused("really set");
    advise("level", gap, "--limits", limits("2022,17"))
        .is(2023, 17)
        .says(
            "no value of the index of trawl in 2022",
            "The rule has no answer",
            "its fallback set this limit");
  }

  @Test
  void theLimitsAreInTheUnitOfTheData() {
    String kilograms =
        DATA.replaceAll("(?m)^(\\d+),(\\d+),(\\d+)", "$1,$2000,$3,kg")
            .replace("index", "index,unit");
    advise("fixed", kilograms).is(2023, 20_000).says("20,000 kg", "a quota of 20 t");
    advise("held", kilograms, "--limits", limits("2022,18000")).is(2023, 19_800);
    // Without its unit the catch is a thousand times the study's, which only some rules can bear.
    String unstated = kilograms.replace(",kg", "").replace(",unit", "");
    assertThat(advise("level", unstated).is(2023, 24_000).table("circumstances").text("outside"))
        .containsOnly("FALSE");
    advise("fixed", unstated)
        .isRefused("times that of the study's simulated past", "units: {weight: t}");
  }

  @Test
  void aLimitOrANewCatchInAnotherUnitThanThePastIsRefusedUntilItStatesItsOwn() {
    advise("held", DATA, "--limits", limits("2022,18000"))
        .isRefused("the limit of net in 2022 reads as 18", "a column `unit`");
    advise("held", DATA, "--year", 2021, "--limits", limits("2020,0.02")).isRefused("in 2020");
    advise("held", DATA, "--limits", file(".csv", "year,limit,unit\n2022,18000,kg")).is(2023, 19.8);
    advise("held", DATA, "--limits", file(".csv", "year,limit,unit\n2022,0.1,t"))
        .is(2023, 0.11)
        .says("far above the limit: 16 t against 0.1 in 2022");
    advise("held", DATA, "--limits", file(".csv", "year,limit,unit\n2022,18,fish"))
        .isRefused("sets its limits in weight");
    String slip = DATA.replace("2022,16,", "2022,16000,");
    advise("level", slip).isRefused("the catch of net in 2022");
    advise("level", slip, "--data", file(".csv", "year,landings,unit\n2022,16000,kg")).is(2023, 24);
    // An index of 1 calls for a limit of 0.1.
    advise("level", DATA.replace("21,160", "21,1").replace("2022,16,", "2022,0.1,")).is(2023, 24);
  }

  @Test
  void aStudyThatNumbersItsYearsFromOneIsToldTheCalendar() {
    Path numbered = STUDY.without("first_year").run(folder).folder();
    Advised.by(numbered, "level", file(".csv", DATA)).isRefused("--first-year 2023");
    Advised.by(numbered, "standing", file(".csv", DATA), "--first-year", 2021).is(2023, 24);
    // It may also outlast the study's own years.
    Advised.by(
            numbered,
            "level",
            file(".csv", DATA + "2023,20,200\n2024,20,200\n2025,20,180\n"),
            "--first-year",
            2021)
        .is(2026, 18);
  }

  @Test
  void aCollapseOfTheIndexRingsTheAlarm() {
    Advised advised =
        advise("level", DATA.replace("2022,16,240", "2022,16,10"))
            .is(2023, 1)
            .says("Exceptional circumstances", "trawl index of 2022 is too low");
    assertThat(advised.table("circumstances").where("year", "2022").text("outside"))
        .containsExactly("TRUE");
  }

  /** Every fish weighs 0.5 here, so the counts say all that the weights do. */
  @Test
  void theAlarmTakesACatchThatWasOnlyCounted() {
    Path inFish =
        STUDY
            .with("stock.growth.weight", "[0.5, 0.5, 0.5, 0.5]")
            .with("stock.sampling.catch_sigma", 0)
            .with(
                "procedures", "{tags: {limits_in: fish, rule: {type: constant_catch, catch: 40}}}")
            .run(folder)
            .folder();
    String counted =
        "year,numbers,index\n2018,38,190\n2019,40,200\n2020,42,210\n2021,90,160\n2022,32,140";
    Path weighed = file(".csv", DATA.replace("2021,21", "2021,45").replace("240", "140"));
    assertThat(
            Advised.by(inFish, "tags", file(".csv", counted))
                .table("circumstances")
                .numbers("upper"))
        .containsExactly(
            Advised.by(inFish, "tags", weighed).table("circumstances").numbers("upper"),
            within(1e-6));
  }

  @Test
  void aProcedureThatReadsTheTruthNeedsARealAssessment() {
    Path kept = results.resolve("observations.csv");
    Advised.by(results, "stand_in", kept, "--replicate", 1)
        .isRefused("`shortcut`", "--assessment catch_at_age");
    Advised.by(results, "stand_in", kept, "--replicate", 1, "--assessment", "perfect")
        .isRefused("not the truth");
    advise("level", DATA, "--assessment", "catch_at_age").isRefused("was not tested");
    Path refitted =
        STUDY.with("procedures.stand_in.assessment", "catch_at_age").run(folder).folder();
    Advised.by(results, "stand_in", kept, "--replicate", 1, "--assessment", "catch_at_age")
        .is(2025, Advised.by(refitted, "stand_in", kept, "--replicate", 1).limit())
        .says("was tested with");
  }

  @Test
  void keptObservationsGiveTheLimitsOfTheirRunAndCanBeAssessed() {
    Path kept = results.resolve("observations.csv");
    Advised.by(results, "held", kept).isRefused("--replicate 1");
    PlainCsv years =
        PlainCsv.read(results.resolve("trajectories.csv"))
            .where("procedure", "held")
            .where("replicate", "2");
    for (int year = 0; year < 4; year++) {
      Advised.by(results, "held", kept, "--replicate", 2, "--year", 2021 + year)
          .is(2021 + year, years.numbers("tac")[year]);
    }
    assertThat(
            Invocation.of(
                    "assess",
                    kept,
                    "--procedure",
                    "held",
                    "--replicate",
                    2,
                    "--peels",
                    0,
                    "--jitters",
                    0,
                    "-o",
                    folder.resolve("assessed"))
                .err())
        .contains("years 2018 to 2024, ages 1 to 4+, 1 fleet(s), 1 survey(s)");
  }

  @Test
  void scenariosThatDifferInTheProcedureNeedAChoice() {
    Path swept =
        STUDY.with("sweep", "{procedures.fixed.rule.catch: [10, 15]}").run(folder).folder();
    Advised.by(swept, "fixed", file(".csv", DATA)).isRefused("other settings", "--scenario 1");
    Advised.by(swept, "fixed", file(".csv", DATA), "--scenario", 2).is(2023, 15);
    Advised.by(swept, "level", file(".csv", DATA)).is(2023, 24);
  }

  @Test
  void aTunedProcedureHasItsTunedValue() {
    Study.Outcome tuned =
        STUDY
            .with("tune", "{procedures.fixed.rule.catch: {from: 1, to: 17}}")
            .tune(folder, "--target", "mean_yield=11");
    Advised.by(tuned.folder(), "fixed", file(".csv", DATA))
        .is(2023, tuned.table("tuned").numbers("procedures.fixed.rule.catch")[0]);
    Advised.by(tuned.folder().resolve("experiment.yaml"), "fixed", file(".csv", DATA))
        .isRefused("yearclass run");
  }

  @Test
  void aPoolAddsItsUnitsUpAndDividesItsLimit() {
    Node stock = STUDY.document().valueAt("stock");
    Path lake =
        STUDY
            .without("stock")
            .with("stocks.north", stock)
            .with("stocks.south", stock)
            .with(
                "procedures",
                "{joint: {rule: {type: average_yield, years: 1}, pools: {both: {north: 0.75, south: 0.25}}, constraints: [{type: change_limit, decrease: 0.1}]}}")
            .run(folder)
            .folder();
    Path data = file(".csv", DATA);
    Advised.by(lake, "joint", data).isRefused("--data north=");
    Path set = file(".csv", "stock,year,limit\nnorth,2022,30\nsouth,2022,20");
    Advised advised =
        Advised.by(
                lake, "joint", Path.of("north=" + data), "--data", "south=" + data, "--limits", set)
            .is(2023, 45);
    assertThat(advised.table("limits").where("stock", "south").numbers("limit")[0])
        .isCloseTo(11.25, withinPercentage(1e-6));
  }

  @Test
  void badTablesAreRefusedWithTheirPlace() {
    advise("level", DATA.replace("2021,21", "2021,-1")).isRefused(":5:", "not negative");
    advise("level", DATA + "2022,1,1\n").isRefused(":7:", "already");
    advise("level", DATA.replace("index", "cpue")).isRefused("the column cpue is not known");
    advise(
            "level",
            DATA.replace("landings", "net_landings,seine_landings")
                .replaceAll("(?m)^(\\d+),", "$1,1,"))
        .isRefused("no fleet seine");
    advise("level", "year,source,variable,value\n2020,net,landing,3").isRefused(":2:", "landings");
    advise("levle", DATA).isRefused("level");
  }

  /**
   * A quota of 5 and one of 5,000 that sells only 5 are the same fishery, with or without reports.
   */
  @Test
  void theForecastTakesAMissingReportAsWhatTheMarketBuys() {
    Study study =
        STUDY
            .with("replicates", 10)
            .with("stock.implementation.market", "{net: 5}")
            .with("stock.sampling.fleets.net.missing_years", "[2021, 2022]")
            .with(
                "procedures",
                "{low: {rule: {type: constant_catch, catch: 5}}, high: {rule: {type: constant_catch, catch: 5000}}}")
            .with("scenarios", "{base: {}, poor: {stock.changes.recruitment.multiplier: 0.3}}")
            .with("reference_set", "[base]");
    PlainCsv detection = study.run(folder).table("detection");

    assertThat(detection.where("procedure", "high").numbers("chance"))
        .containsExactly(detection.where("procedure", "low").numbers("chance"));
  }

  @Test
  void theRunSaysHowSoonEachRobustnessTestIsNoticed() throws IOException {
    Study study =
        STUDY
            .with("replicates", 10)
            .with("procedures", "{fixed: {rule: {type: constant_catch, catch: 5}}}")
            .with(
                "scenarios",
                "{base: {}, alike: {}, failed: {stock.changes.recruitment.multiplier: 0.05}}")
            .with("reference_set", "[base]");
    Study.Outcome whole = study.run(folder, "--keep", "observations");
    assertThat(
            whole
                .table("detection")
                .where("scenario", "failed")
                .where("years", "4")
                .numbers("chance"))
        .containsExactly(1);
    assertThat(
            whole
                .table("detection")
                .where("scenario", "alike")
                .where("years", "4")
                .numbers("chance")[0])
        .isLessThan(0.4);
    assertThat(whole.folder().resolve("report.html"))
        .content()
        .contains("How soon would a robustness test be noticed?");
    Path merged = folder.resolve("shards");
    for (String shard : List.of("1/2", "2/2")) {
      Invocation.succeeding(
          "run",
          study.write(folder),
          "-o",
          folder.resolve("shard" + shard.charAt(0)),
          "--keep",
          "observations",
          "--format",
          "csv",
          "--shard",
          shard);
    }
    Invocation.succeeding(
        "merge", folder.resolve("shard1"), folder.resolve("shard2"), "-o", merged);
    for (String name : List.of("detection.csv", "observations.csv", "report.html")) {
      assertThat(Files.mismatch(merged.resolve(name), whole.folder().resolve(name)))
          .as(name)
          .isEqualTo(-1);
    }
    assertThat(
            study
                .with("metrics.only", "[mean_yield]")
                .run(folder, "--threads", "1")
                .folder()
                .resolve("detection.csv"))
        .doesNotExist();
  }
}
