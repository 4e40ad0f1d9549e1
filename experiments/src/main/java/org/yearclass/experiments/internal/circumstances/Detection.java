package org.yearclass.experiments.internal.circumstances;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.core.DataKind;
import org.yearclass.core.StockOutline;
import org.yearclass.experiments.scenarios.RunTimes;
import org.yearclass.experiments.scenarios.Scenario;
import org.yearclass.experiments.scenarios.Scenarios;

/**
 * How soon the test for exceptional circumstances would notice one robustness test.
 *
 * <p>Each real future has its own catches, and would need its own simulations of the reference set.
 * But other catches move the real stock and the simulated ones alike, and leave its rank among them
 * much as it was. So all replicates take one series here, which is the procedure's mean catch in
 * that scenario, and one set of simulations serves them all.
 */
public final class Detection {
  /** The most years of data that are looked at. */
  public static final int MOST_YEARS = JointTest.YEARS;

  private static final int MOST_PROCEDURES = 20;
  private static final int MOST_TRIALS = 100;

  /** So many give the mean catch, whose error is then small beside the two that are stated. */
  private static final int CLOSED_LOOPS = 25;

  /** The sets that stand for new simulations, and so show how much the answer owes to these. */
  private static final int BLENDED_SETS = 8;

  /** With far fewer the test is blunter than that of a year's advice, and its chances too low. */
  private static final int MOST_SIMULATIONS = 999;

  private final Scenarios scenarios;
  private final int index;
  private final Scenario scenario;
  private final int years;
  private final int trials;
  private final int simulations;
  private final List<String> procedures;

  /** Takes a robustness test by its number. */
  public Detection(Scenarios scenarios, int index) {
    this.scenarios = scenarios;
    this.index = index;
    scenario = scenarios.get(index);

    years = Math.min(MOST_YEARS, scenario.top().years());
    trials = Math.min(MOST_TRIALS, scenario.top().replicates());
    simulations = Math.min(MOST_SIMULATIONS, Future.mostDistinct(scenarios, index));
    procedures = scenario.procedures().stream().limit(MOST_PROCEDURES).toList();
  }

  /** A rough cost in seconds. */
  public double cost() {
    return procedures.stream()
        .mapToDouble(
            name ->
                CLOSED_LOOPS * RunTimes.ofReplicate(scenario, name) + 3e-4 * (trials + simulations))
        .sum();
  }

  /** The chance that the test has rung within some years of data, and its Monte Carlo error. */
  public record Chance(String procedure, int years, double value, double error) {}

  /** By procedure and year. */
  public List<Chance> chances() {
    List<Watch> watches = procedures.stream().map(Watch::new).toList();
    Future.forEach(
        scenarios,
        Map.of(index, 1.0),
        trials,
        simulations,
        future -> watches.forEach(watch -> watch.tried.add(watch.see(future))));
    Future.forEach(
        scenarios,
        scenarios.weightsBeside(index),
        simulations,
        0,
        future -> watches.forEach(watch -> watch.simulate(future)));
    return watches.stream().flatMap(watch -> watch.chances().stream()).toList();
  }

  /** One procedure's catches, and what its monitoring sees under them. */
  private final class Watch {
    private final String procedure;
    private final Map<List<String>, double[]> catches = new HashMap<>();
    private final List<Map<String, Watched>> tried = new ArrayList<>();
    private final List<Indicator> indicators = new ArrayList<>();
    private final List<double[]> curves = new ArrayList<>();

    Watch(String procedure) {
      this.procedure = procedure;
      Scenario.Model nominal = scenario.model();
      int loops = Math.min(CLOSED_LOOPS, trials);
      for (int number = 1; number <= loops; number++) {
        List<SampledReplicate> stocks =
            SampledReplicate.of(
                scenario,
                scenario.draw(number, nominal),
                procedure,
                number,
                years,
                Set.of(DataKind.CATCH));
        for (int stock = 0; stock < stocks.size(); stock++) {
          add(scenario.stocks().get(stock).name(), stocks.get(stock), 1.0 / loops);
        }
      }
    }

    private void add(String stock, SampledReplicate replicate, double weight) {
      List<StockOutline.Fleet> fleets = replicate.outline().fleets();
      for (int fleet = 0; fleet < fleets.size(); fleet++) {
        double[] mean =
            catches.computeIfAbsent(
                List.of(stock, fleets.get(fleet).name()), key -> new double[years]);
        for (int year = 0; year < years; year++) {
          mean[year] += weight * replicate.landed(fleet, year);
        }
      }
    }

    Map<String, Watched> see(Future future) {
      return future.under(
          future.scenario().procedure(procedure),
          (stock, fleet, year) ->
              catches.getOrDefault(List.of(stock, fleet), new double[years])[year],
          years);
    }

    void simulate(Future future) {
      Map<String, Watched> seen = see(future);
      if (curves.isEmpty()) {
        indicators.addAll(Indicator.of(tried.get(0), seen, future::hasRealHistory));
      }
      curves.add(Indicator.curve(indicators, seen, years));
    }

    List<Chance> chances() {
      List<double[]> observed =
          tried.stream().map(seen -> Indicator.curve(indicators, seen, years)).toList();
      int[] alarms = firstAlarms(curves.toArray(double[][]::new), observed);
      Blends blends = new Blends(curves, scenario.random(1).process("blended simulations"));
      List<int[]> again =
          Stream.generate(() -> firstAlarms(blends.next(), observed)).limit(BLENDED_SETS).toList();
      return IntStream.range(0, years)
          .mapToObj(
              year -> {
                double share = StatUtils.mean(rung(alarms, year));
                double ofTrials = share * (1 - share) / Math.max(1, trials - 1);
                double ofSimulations =
                    sharedVariance(again.stream().map(each -> rung(each, year)).toList());
                return new Chance(procedure, year + 1, share, Math.sqrt(ofTrials + ofSimulations));
              })
          .toList();
    }

    private int[] firstAlarms(double[][] simulated, List<double[]> observed) {
      JointTest test = new JointTest(simulated, years, Circumstances.RATE);
      return observed.stream().mapToInt(test::firstAlarm).toArray();
    }
  }

  /** By trial, 1 if it has rung by a year. */
  private static double[] rung(int[] alarms, int year) {
    return IntStream.of(alarms).mapToDouble(at -> at <= year ? 1 : 0).toArray();
  }

  /**
   * The mean covariance of two trials' verdicts over sets of simulations. What a trial varies by
   * itself is already in the binomial error, and is not counted again.
   */
  static double sharedVariance(List<double[]> bySet) {
    int trials = bySet.get(0).length;
    double ofSum = StatUtils.variance(bySet.stream().mapToDouble(StatUtils::sum).toArray());
    double own =
        IntStream.range(0, trials)
            .mapToDouble(
                trial ->
                    StatUtils.variance(bySet.stream().mapToDouble(set -> set[trial]).toArray()))
            .sum();
    return trials < 2 ? 0 : Math.max(0, ofSum - own) / (trials * (trials - 1.0));
  }
}
