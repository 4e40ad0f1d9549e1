package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.yearclass.core.StockOutline;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.dynamics.TwoHalves;
import org.yearclass.core.loop.ClosedLoop;
import org.yearclass.core.loop.Decision;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.Recorder;
import org.yearclass.core.loop.ScriptHosting;
import org.yearclass.core.loop.SwitchedOff;
import org.yearclass.core.loop.TrueYear;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.ExperimentReader;
import org.yearclass.experiments.scenarios.Scenario;
import org.yearclass.experiments.scenarios.Scenarios;
import org.yearclass.metrics.Meter;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.metrics.RecordedColumns;
import org.yearclass.metrics.Trajectories;
import org.yearclass.metrics.Trajectory;

/**
 * Gauges and metrics read a year only through its view, so they need not know that it has seasons.
 */
class ResultsOfTwoHalvesTest {
  /**
   * It spawns late, and has lamprey and two fleets, one of which kills some of what it releases.
   */
  private static final String STOCK =
      """
      {ages: {first: 1, last: 9}, natural_mortality: 0.25,
       growth: {type: von_bertalanffy, l_inf: 650, k: 0.3, t0: -0.3, weight_coefficient: 1e-8, weight_exponent: 3},
       maturity: {type: logistic, by: age, midpoint: 4, slope: 2},
       recruitment: {type: beverton_holt, steepness: 0.7, unfished_recruits: 1e6, sigma: 0.5},
       spawning: {female_fraction: 0.5, time: 0.7}, lamprey: {type: constant, mortality: 0.05},
       fleets: {
         net: {share: 0.6, selectivity: {type: logistic, l50: 330, l95: 400}, minimum_length: 380, release_mortality: 0.3},
         hook: {share: 0.4, selectivity: {type: logistic, l50: 420, l95: 500}}},
       initial: {f: 0.18, burn_in: 20}}
      """;

  private static final String MALES = "{natural_mortality: 0.35}";
  private static final String REFUGE = "{share: 0.3, exposure: 0.2}";
  private static final Study FRAME =
      Study.of(
          "{years: 15, replicates: 1, procedures: {p: {assessment: {type: shortcut, sigma: 0.2}, rule: {type: constant_f, f: 0.3}}}}");
  private static final Study SINGLE = FRAME.with("stock", STOCK);

  @Test
  void twoEqualHalvesGiveTheYearlyResultsOfTwoFleetsWithDeadReleases() {
    assertAlike(
        SINGLE
            .with("stock.sampling.lengths", "{}")
            .with("stock.year_classes.failures", "[{from_year: 2, years: 2, multiplier: 0.1}]"),
        "yield_hook",
        "spr",
        "assessment_error",
        "failure_drop");
  }

  @Test
  void twoEqualHalvesGiveTheYearlyResultsOfAStockThatSpawnsInTheFirstHalf() {
    assertAlike(SINGLE.with("stock.spawning.time", 0.3), "ssb_estimate_ratio");
  }

  @Test
  void twoEqualHalvesGiveTheYearlyResultsOfTwoSexes() {
    assertAlike(SINGLE.with("stock.males", MALES), "male_spawners", "mean_female_f");
  }

  @Test
  void twoEqualHalvesGiveTheYearlyResultsOfARefuge() {
    assertAlike(SINGLE.with("stock.refuge", REFUGE), "unfished_spawner_age");
  }

  @Test
  void twoEqualHalvesGiveTheYearlyResultsOfTwoSexesInARefugeWithNoisySurvival() {
    assertAlike(
        SINGLE
            .with("stock.males", MALES)
            .with("stock.refuge", REFUGE)
            .with("stock.variation.survival_sigma", 0.1),
        "male_yield");
  }

  @Test
  void twoEqualHalvesGiveTheYearlyResultsOfALakeThatMixes() {
    assertAlike(
        FRAME
            .with("stocks.north", STOCK)
            .with("stocks.south", STOCK)
            .with("stocks.south.natural_mortality", 0.2)
            .with("stocks.north.males", MALES)
            .with("stocks.south.males", MALES)
            .with("mixing", "{north: {south: 0.3}, south: {north: 0.1}}"),
        "unit_ssb",
        "yield_from_north",
        "mean_population_yield");
  }

  /** Compares every result; those that are named must also be above zero in the last stock. */
  private static void assertAlike(Study study, String... positive) {
    ClassLoader plugins = ResultsOfTwoHalvesTest.class.getClassLoader();
    CheckedExperiment experiment =
        ExperimentReader.read(study.document(), plugins, new PrintWriter(Writer.nullWriter()));
    Scenario scenario = Scenarios.of(experiment, plugins).get(0);
    List<LivedYear> handedOn = new ArrayList<>();
    UnaryOperator<LivedYear> halve =
        year -> {
          LivedYear halves = TwoHalves.of(year);
          handedOn.add(halves);
          return halves;
        };
    MetricColumns metrics = experiment.layout().metrics();
    Map<String, Double> yearly = results(scenario, metrics, year -> year);
    Map<String, Double> halved = results(scenario, metrics, halve);

    assertThat(handedOn).hasAtLeastOneElementOfType(TwoHalves.class);
    for (String name : positive) {
      String start = "part " + (metrics.parts().size() - 1) + ", " + name + " ";
      assertThat(yearly)
          .as(name)
          .anySatisfy(
              (key, value) -> {
                assertThat(key).startsWith(start);
                assertThat(value).isPositive();
              });
    }
    yearly.forEach(
        (key, value) -> {
          if (value.isNaN()) {
            assertThat(halved.get(key)).as(key).isNaN();
          } else {
            assertThat(halved.get(key)).as(key).isCloseTo(value, within(1e-9 * Math.abs(value)));
          }
        });
  }

  /** Every recorded column, value by age and metric of one replicate. */
  private static Map<String, Double> results(
      Scenario scenario, MetricColumns metrics, UnaryOperator<LivedYear> view) {
    Scenario.Model model = scenario.model();
    List<StockOutline> outlines =
        model.lake().stocks().stream().map(OperatingModel::outline).toList();
    Trajectories trajectories =
        new Trajectories(
            metrics.recorded(), outlines, scenario.yardsticks(model, model), true, true);
    trajectories.restart();
    live(scenario, model, trajectories.recorders(), view, Set.of());
    live(scenario, model, trajectories.twins(), view, Set.of(SwitchedOff.FAILURES));
    trajectories.finish();

    Map<String, Double> results = new LinkedHashMap<>();
    for (int part = 0; part < trajectories.parts().size(); part++) {
      Trajectory years = trajectories.parts().get(part);
      String place = "part " + part + ", ";
      for (RecordedColumns.Column column : metrics.recorded().all()) {
        for (int year = 0; year < years.years(); year++) {
          results.put(
              place + column.name() + " in year " + year, years.at(year, column.position()));
        }
      }
      for (int at = 0; at < years.byAge().rows().length; at++) {
        results.put(place + "value by age " + at, years.byAge().rows()[at]);
      }
      List<MetricColumns.Column> columns = metrics.columns();
      double[] row = new double[columns.size()];
      new Meter(columns, List.of(), scenario.top().metrics(), outlines.get(0), years)
          .measure(row, 0);
      for (int column = 0; column < row.length; column++) {
        results.put(place + columns.get(column).name() + " over all years", row[column]);
      }
    }
    return results;
  }

  private static void live(
      Scenario scenario,
      Scenario.Model model,
      List<? extends Recorder> recorders,
      UnaryOperator<LivedYear> view,
      Set<SwitchedOff> off) {
    List<Viewing> viewing = recorders.stream().map(each -> new Viewing(each, view)).toList();
    ClosedLoop.Replicate replicate =
        new ClosedLoop(scenario.procedure("p"))
            .start(model.lake(), scenario.random(1), viewing, ScriptHosting.Hosts.NONE, off);
    for (int year = 0; year < scenario.top().years(); year++) {
      replicate.step();
    }
  }

  /** Hands on another view of each year. */
  private record Viewing(Recorder next, UnaryOperator<LivedYear> view) implements Recorder {
    @Override
    public void recordBurnIn(LivedYear year) {
      next.recordBurnIn(view.apply(year));
    }

    @Override
    public void record(int yearIndex, TrueYear truth, Decision decision) {
      LivedYear population = view.apply(truth.ofPopulation());
      LivedYear unit =
          truth.inUnit().equals(truth.ofPopulation()) ? population : view.apply(truth.inUnit());
      next.record(
          yearIndex,
          new Viewed(
              population, unit, truth, truth.bycatch(), truth.shortfall(), truth.ranOutOfEffort()),
          decision);
    }
  }

  private record Viewed(
      LivedYear ofPopulation,
      LivedYear inUnit,
      TrueYear truth,
      double bycatch,
      double shortfall,
      boolean ranOutOfEffort)
      implements TrueYear {
    @Override
    public int stockOf(int origin) {
      return truth.stockOf(origin);
    }
  }
}
