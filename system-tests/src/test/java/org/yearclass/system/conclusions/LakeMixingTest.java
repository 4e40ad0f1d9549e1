package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.core.loop.ClosedLoop;
import org.yearclass.core.loop.Recorder;
import org.yearclass.core.loop.ScriptHosting;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.experiments.scenarios.ExperimentReader;
import org.yearclass.experiments.scenarios.Scenario;
import org.yearclass.experiments.scenarios.Scenarios;

/** Populations that mix, against closed stocks and a loop written apart. */
class LakeMixingTest {
  private static final List<String> NAMES = List.of("north", "south");
  private static final String REFITTED =
      "{assessment: catch_at_age, rule: {type: mortality_cap, annual_mortality: 0.5}}";

  @TempDir Path folder;

  @Test
  void aPlainLoopAgreesWhenMixingVariesByAgeAndYear() {
    double[] byAge = {0, 0.1, 0.3, 0.5, 0.5};
    Study.Outcome run =
        Lakes.APART
            .with("years", 3 * 4)
            .with("mixing", "{north: {south: [0, 0.1, 0.3, 0.5, 0.5]}}")
            .with(
                "mixing.south.north",
                IntStream.range(0, 12)
                    .mapToObj(year -> Collections.nCopies(5, year / 20.0))
                    .toList())
            .with(
                "procedures.p",
                "{by_stock: {north: {rule: {type: constant_catch, catch: 12000}}, south: {rule: {type: constant_catch, catch: 9000}}}}")
            .run(folder);
    PlainLake plain =
        new PlainLake(
            12,
            new double[] {12000, 9000},
            (population, year, age) -> population == 0 ? byAge[age] : year / 20.0);

    for (int stock = 0; stock < 2; stock++) {
      String name = NAMES.get(stock);
      Lakes.assertClose("ssb", Lakes.years(run, name, "ssb"), plain.ssb[stock], 1e-8);
      Lakes.assertClose("f", Lakes.years(run, name, "f"), plain.fishing[stock], 1e-8);
      Lakes.assertClose(
          "from north", Lakes.years(run, name, "yield_from_north"), plain.landed[stock][0], 1e-8);
      Lakes.assertClose(
          "from south", Lakes.years(run, name, "yield_from_south"), plain.landed[stock][1], 1e-8);
      Lakes.assertClose(
          "own fish",
          Lakes.years(run, name, "population_yield"),
          Lakes.sum(plain.landed[0][stock], plain.landed[1][stock]),
          1e-8);
    }
    Lakes.assertClose(
        "lake", Lakes.years(run, "lake", "ssb"), Lakes.sum(plain.ssb[0], plain.ssb[1]), 1e-8);
  }

  private static Scenario scenario(Study study) {
    ClassLoader loader = LakeMixingTest.class.getClassLoader();
    return Scenarios.of(
            ExperimentReader.read(study.document(), loader, new PrintWriter(Writer.nullWriter())),
            loader)
        .get(0);
  }

  private static Recorder into(List<Double> values) {
    return (year, truth, decision) -> {
      DoubleStream.of(truth.ofPopulation().state().numbers()).forEach(values::add);
      values.add(decision.limits().total());
    };
  }

  @Test
  void withoutMixingEachStockHasTheBitsOfItsOwnRunOnTheSameDraws() {
    Scenario scenario =
        scenario(
            Lakes.noisy(Lakes.APART).with("procedures.p", REFITTED).with("mixing.north.south", 0));
    Scenario.Model model = scenario.model();
    List<List<Double>> inLake = List.of(new ArrayList<>(), new ArrayList<>());
    ClosedLoop.Replicate years =
        new ClosedLoop(scenario.procedure("p"))
            .start(
                model.lake(),
                scenario.random(3),
                inLake.stream().map(LakeMixingTest::into).toList(),
                ScriptHosting.Hosts.NONE,
                Set.of());
    IntStream.range(0, 12).forEach(year -> years.step());

    for (int stock = 0; stock < 2; stock++) {
      List<Double> alone = new ArrayList<>();
      new ClosedLoop(scenario.procedure("p").byStock().get(stock))
          .run(
              model.alone().get(stock).model(),
              model.lake().streamsOf(stock, scenario.random(3)),
              into(alone));
      assertThat(inLake.get(stock)).hasSize(12 * 6).isEqualTo(alone);
    }
  }

  @Test
  void aLakeOfOneIsTheSingleStock() {
    Study lake = Lakes.noisy(Lakes.APART).with("procedures.p", REFITTED).without("stocks.south");
    PlainCsv single =
        lake.with("stock", Objects.requireNonNull(lake.document().at("stocks.north")))
            .without("stocks")
            .run(folder)
            .table("summary");
    PlainCsv own = lake.run(folder).table("summary").where("stock", "north");
    single
        .header()
        .forEach(column -> assertThat(own.text(column)).as(column).isEqualTo(single.text(column)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: constant_f, f: 0.4}",
        "{type: mortality_cap, annual_mortality: 0.55}",
        "{type: hockey_stick, fmsy_fraction: 1, trigger: 0.9, indicator: ssb_over_unfished}"
      })
  void identicalPopulationsFullyMixedAreOneStockOfTheirJointSize(String rule) {
    Study lake =
        Lakes.APART
            .with("stocks.south", Lakes.NORTH)
            .with("mixing", "{north: {south: 0.5}, south: {north: 0.5}}")
            .with("procedures.p.rule", rule);
    PlainCsv joint =
        lake.without("stocks")
            .without("mixing")
            .with("stock", Lakes.NORTH)
            .with("stock.recruitment.beta", 5e-5)
            .with("stock.initial.numbers", "[120000, 80000, 40000, 18000, 14000]")
            .run(folder)
            .years("p");
    Study.Outcome run = lake.run(folder);
    for (String variable :
        List.of("ssb", "biomass", "recruits", "yield", "tac", "fishing_deaths")) {
      Lakes.assertClose(
          variable, Lakes.years(run, "lake", variable), joint.numbers(variable), 1e-9);
    }
  }

  @Test
  void fishAreConserved() {
    Study.Outcome run =
        Lakes.noisy(Lakes.MIXED)
            .with("replicates", 1)
            .with("procedures.p", REFITTED)
            .run(folder, "--keep", "trajectories,ages");
    for (String stock : NAMES) {
      PlainCsv ages = run.table("trajectories_by_age").where("stock", stock);
      IntToDoubleFunction fish =
          year -> StatUtils.sum(ages.where("year", Integer.toString(year + 1)).numbers("numbers"));
      for (int year = 0; year < 11; year++) {
        int row = year;
        double dead =
            Stream.of("natural", "lamprey", "fishing")
                .mapToDouble(cause -> Lakes.years(run, stock, cause + "_deaths")[row])
                .sum();
        assertThat(fish.applyAsDouble(year) - dead + Lakes.years(run, stock, "recruits")[year + 1])
            .isCloseTo(fish.applyAsDouble(year + 1), withinPercentage(1e-8));
      }
    }
    assertThat(StatUtils.sum(run.table("trajectories_by_age").numbers("catch_numbers")))
        .isCloseTo(
            StatUtils.sum(Lakes.years(run, "lake", "fishing_deaths")), withinPercentage(1e-8));
  }

  @Test
  void theOrderOfTheStocksChangesNothing() {
    Study lake = Lakes.noisy(Lakes.MIXED).with("recruitment_correlation", 0.5);
    Study turned =
        lake.without("stocks.north")
            .with("stocks.north", Objects.requireNonNull(lake.document().at("stocks.north")));
    Study.Outcome one = lake.run(folder);
    Study.Outcome other = turned.run(folder);
    assertThat(other.table("summary").text("stock")).containsExactly("lake", "south", "north");
    NAMES.forEach(
        stock ->
            Lakes.assertClose(
                stock, Lakes.years(other, stock, "ssb"), Lakes.years(one, stock, "ssb"), 1e-12));
  }

  @ParameterizedTest
  @Tag("slow")
  @ValueSource(doubles = {-0.5, 0, 0.8, 1})
  void recruitsHaveTheGivenCorrelationAndTheirOwnSpread(double correlation) {
    Study.Outcome run =
        Lakes.APART
            .with("years", 1500)
            .with("recruitment_correlation", correlation)
            .with("stocks.north.recruitment", "{type: mean, recruits: 50000, sigma: 0.3}")
            .with("stocks.south.recruitment", "{type: mean, recruits: 20000, sigma: 0.7}")
            .run(folder);
    List<double[]> logs =
        NAMES.stream()
            .map(
                stock ->
                    DoubleStream.of(Lakes.years(run, stock, "recruits"))
                        .skip(1)
                        .map(Math::log)
                        .toArray())
            .toList();
    // Three standard errors of each.
    assertThat(new PearsonsCorrelation().correlation(logs.get(0), logs.get(1)))
        .isCloseTo(
            correlation, within(1e-9 + 3 * (1 - correlation * correlation) / Math.sqrt(1499)));
    assertThat(Math.sqrt(StatUtils.variance(logs.get(0)))).isCloseTo(0.3, withinPercentage(5.5));
    assertThat(Math.sqrt(StatUtils.variance(logs.get(1)))).isCloseTo(0.7, withinPercentage(5.5));
  }

  @Test
  void mistakesAreNamed() {
    Lakes.MIXED
        .with("mixing.north.south", 0.4)
        .isRefused(folder, ": mixing.north: ", "sum to 1, found 1.1");
    Lakes.MIXED.with("mixing.north.east", 0).isRefused(folder, "mixing.north.east", "north, south");
    Lakes.MIXED.with("stocks.south.refuge.share", 0.2).isRefused(folder, "refuge");
    Lakes.MIXED
        .with("stocks.south.units.weight", "lb")
        .isRefused(folder, "stocks.south.units.weight");
    Lakes.MIXED
        .with("stocks.south.natural_mortality", -1)
        .isRefused(folder, "stocks.south.natural_mortality");
    Lakes.MIXED.with("metrics.ssb_limit", 100).isRefused(folder, "by_stock");
    Lakes.MIXED
        .with("stocks.east", Lakes.NORTH)
        .with("recruitment_correlation", -0.9)
        .isRefused(folder, "no populations can have all these correlations");
    Lakes.MIXED
        .without("stocks")
        .with("stock", Lakes.NORTH)
        .isRefused(folder, "mixing", "for a lake");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
   stocks.south.natural_mortality_change.trend | 1e-13
   stocks.north.variation.maturity_cv | 0
   stocks.south.lamprey_control.multiplier | 1.0000000000001
   lamprey | {abundance: 0, attacks: 1, half_saturation: 1, hosts: {north: {midpoint: 30, slope: 1, survival: 0.5}}}
   """)
  void aFeatureSetToNothingLeavesTheVisitorsAsTheyWere(String path, String value) {
    Study lake =
        Lakes.MIXED.with(
            "stocks.north.fleets.net.selectivity",
            "{type: logistic, by: length, midpoint: 33, slope: 0.3}");
    Study.Outcome without = lake.run(folder);
    Study.Outcome with = lake.with(path, value).run(folder);
    for (String variable : List.of("ssb", "yield_from_north", "yield_from_south")) {
      NAMES.forEach(
          stock ->
              Lakes.assertClose(
                  variable,
                  Lakes.years(with, stock, variable),
                  Lakes.years(without, stock, variable),
                  1e-9));
    }
  }
}
