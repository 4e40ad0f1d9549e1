package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.yearclass.core.Observations;
import org.yearclass.core.StockOutline;
import org.yearclass.experiments.internal.circumstances.Circumstances;
import org.yearclass.experiments.internal.circumstances.Detection;
import org.yearclass.experiments.internal.circumstances.Indicator;
import org.yearclass.experiments.internal.circumstances.SampledReplicate;
import org.yearclass.experiments.internal.circumstances.Watched;
import org.yearclass.experiments.library.StockFits;
import org.yearclass.experiments.library.StockSource;
import org.yearclass.experiments.scenarios.Scenario;
import org.yearclass.experiments.scenarios.Scenarios;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;

/**
 * Fresh replicates are managed by their procedure, and each is then tested as real data are:
 * against its own simulations of the reference set, under its own catches.
 */
class AlarmRateTest {
  private static final String STUDY =
      """
      years: 10
      replicates: 1
      stock:
        ages: {first: 2, last: 8}
        natural_mortality: 0.3
        growth: {type: fixed, weight: [0.3, 0.6, 1, 1.4, 1.7, 1.9, 2]}
        maturity: {type: at_age, values: [0, 0.4, 0.9, 1, 1, 1, 1]}
        recruitment: {type: beverton_holt, steepness: 0.75, unfished_recruits: 1e6, sigma: 0.4}
        fleets: {net: {selectivity: {type: at_age, values: [0.1, 0.6, 1, 1, 1, 1, 1]}}}
        initial: {f: 0.25, burn_in: 15}
        history: {years: 5}
        sampling: {surveys: {trawl: {selectivity: {type: at_age, values: 1}}}}
      scenarios:
        base: {}
        low_m: {stock.natural_mortality: 0.25}
        halved: {stock.changes.recruitment.multiplier: 0.5}
      reference_set: {base: 3, low_m: 1}
      procedures:
        cap: {rule: {type: index_level, survey: trawl}}
      """;

  private final Binder binder = new Binder(Components.builtIn());
  private final StockSource stocks = new StockSource(binder, new StockFits());

  /**
   * The share of some replicates that have rung the alarm: of one scenario, or at -1 of the set.
   */
  private double alarms(Node study, int scenario, int years, int replicates, int simulations) {
    int alarms = 0;
    for (int i = 0; i < replicates; i++) {
      // Each has a seed of its own, so that the error of the simulations averages out too.
      Scenarios scenarios =
          new Scenarios(
              study.with("seed", Node.of(1000L * years + i)), Node.map(Map.of()), binder, stocks);
      Map<Integer, Double> weights = scenarios.weightsBeside(0);
      Scenario world =
          scenarios.get(scenario >= 0 ? scenario : atShare(weights, (i + 0.5) / replicates));
      SampledReplicate real =
          SampledReplicate.of(
                  world, world.draw(i + 1, world.model()), "cap", i + 1, years, Indicator.KINDS)
              .get(0);
      Observations data = real.sampled().data();
      List<String> fleets = real.outline().fleets().stream().map(StockOutline.Fleet::name).toList();
      Circumstances found =
          Circumstances.of(
              new Circumstances.Reference(scenarios, weights, "cap", world),
              Map.of("", new Watched(real.outline(), data)),
              (stock, fleet, year) ->
                  data.fleet(fleets.indexOf(fleet))
                      .landings()[real.outline().historyYears() + year],
              years,
              Circumstances.RATE,
              simulations);
      alarms += found.outside().isEmpty() ? 0 : 1;
    }
    return (double) alarms / replicates;
  }

  private static int atShare(Map<Integer, Double> weights, double share) {
    double covered = 0;
    for (Map.Entry<Integer, Double> member : weights.entrySet()) {
      covered += member.getValue();
      if (covered >= share) {
        return member.getKey();
      }
    }
    throw new IllegalArgumentException("the weights sum to " + covered);
  }

  @Test
  @Tag("slow")
  void theAlarmKeepsItsRateAndNoticesHalvedRecruitment() {
    Node study = Documents.parse(STUDY, "study.yaml");
    int replicates = 400;
    double error = Math.sqrt(0.05 * 0.95 / replicates);
    assertThat(alarms(study, -1, 10, replicates, 39)).isBetween(0.05 - 3 * error, 0.05 + 3 * error);
    assertThat(alarms(study, 2, 10, 100, 39))
        .isGreaterThan(0.05 + 3 * Math.sqrt(0.05 * 0.95 / 100));
  }

  /** Gives the figures of docs/advice.md on how the forecast scatters over seeds. */
  @Test
  @EnabledIfSystemProperty(named = "alarms.seeds", matches = "\\d+")
  void forecast() {
    int seeds = Integer.getInteger("alarms.seeds");
    Node study = Documents.parse(STUDY, "study.yaml").with("replicates", Node.of(200));
    List<List<Detection.Chance>> bySeed =
        IntStream.rangeClosed(1, seeds)
            .mapToObj(seed -> study.with("seed", Node.of(7919L * seed)))
            .map(
                each ->
                    new Detection(new Scenarios(each, Node.map(Map.of()), binder, stocks), 2)
                        .chances())
            .toList();
    for (int year = 0; year < Detection.MOST_YEARS; year++) {
      SummaryStatistics chances = new SummaryStatistics();
      SummaryStatistics errors = new SummaryStatistics();
      for (List<Detection.Chance> own : bySeed) {
        chances.addValue(own.get(year).value());
        errors.addValue(own.get(year).error());
      }
      double scatter = chances.getStandardDeviation();
      System.out.printf(
          "year %d: %.3f, SD %.4f, stated %.4f%n",
          year + 1, chances.getMean(), scatter, errors.getQuadraticMean());
      double stated = errors.getQuadraticMean();
      assertThat(scatter).isCloseTo(stated, within(3 * stated / Math.sqrt(2.0 * (seeds - 1))));
    }
  }

  /**
   * Gives a figure of docs/advice.md: the rate of false alarms, or with {@code
   * -Dalarms.halved=true} the power against half the recruits.
   */
  @Test
  @EnabledIfSystemProperty(named = "alarms.replicates", matches = "\\d+")
  void measure() {
    int replicates = Integer.getInteger("alarms.replicates");
    int years = Integer.getInteger("alarms.years", 10);
    boolean isHalved = Boolean.getBoolean("alarms.halved");
    Node study = Documents.parse(STUDY, "study.yaml");
    int scenario = isHalved ? 2 : -1;
    double share =
        alarms(study, scenario, years, replicates, Integer.getInteger("alarms.simulations", 1999));
    System.out.printf(
        "alarms in %.3f of %d replicates, after %d years%n", share, replicates, years);
    double rate = 1 - Math.pow(0.95, years / 10.0);
    double margin = 3 * Math.sqrt(rate * (1 - rate) / replicates);
    assertThat(share)
        .isBetween(isHalved ? rate + margin : rate - margin, isHalved ? 1 : rate + margin);
  }
}
