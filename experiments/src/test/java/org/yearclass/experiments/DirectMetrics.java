package org.yearclass.experiments;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.metrics.Trend;

/**
 * The metrics of one replicate, computed from its kept tables by their written definitions alone.
 */
final class DirectMetrics {
  private final PlainCsv years;
  private final PlainCsv ages;
  private final PlainCsv points;
  private final int from;
  private final int to;
  private final Map<String, double[]> byYearAndColumn = new HashMap<>();
  private final boolean estimates;
  private final Map<String, Double> values = new LinkedHashMap<>();

  /**
   * Takes years from {@code from} to {@code to}, numbered from 1, of a procedure that {@code
   * estimates} the stock or does not.
   */
  DirectMetrics(
      PlainCsv years, PlainCsv ages, PlainCsv points, int from, int to, boolean estimates) {
    this.estimates = estimates;
    this.years = years;
    this.ages = ages;
    this.points = points;
    this.from = from;
    this.to = to;
  }

  static double quantile(double[] values, double percent) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values, percent);
  }

  Map<String, Double> compute(
      double[] numbersAtMsy, int firstFailure, double[] twinOutput, PlainCsv withoutNoise) {
    ofYieldAndStock();
    ofVariation("spawning_output", withoutNoise);
    ofVariation("yield", withoutNoise);
    ofAges(numbersAtMsy);
    ofFailure(firstFailure, twinOutput);
    return values;
  }

  private double[] series(String column) {
    return Arrays.copyOfRange(years.numbers(column), from - 1, to);
  }

  private double[] byAge(int year, String column) {
    return byYearAndColumn.computeIfAbsent(
        year + column, key -> ages.where("year", Integer.toString(year)).numbers(column));
  }

  private void mean(String metric, IntToDoubleFunction ofYear) {
    values.put(
        metric,
        IntStream.rangeClosed(from, to)
            .mapToDouble(ofYear)
            .filter(value -> !Double.isNaN(value))
            .average()
            .orElse(Double.NaN));
  }

  private double at(int year, String column) {
    return years.numbers(column)[year - 1];
  }

  private void ofYieldAndStock() {
    for (String column :
        List.of("yield", "ssb", "f", "shortfall", "yield_trap_net", "yield_gill_net")) {
      mean("mean_" + column, year -> at(year, column));
    }
    for (String column : List.of("natural_deaths", "lamprey_deaths", "fishing_deaths")) {
      mean(column, year -> at(year, column));
    }
    double[] landed = series("yield");
    double[] ssb = series("ssb");
    double ssbAtMsy = points.numbers("ssb_msy")[0];
    double limit = points.numbers("ssb_limit")[0];
    values.put("yield_q10", quantile(landed, 10));
    values.put(
        "aav",
        IntStream.range(1, landed.length)
                .mapToDouble(i -> Math.abs(landed[i] - landed[i - 1]))
                .sum()
            / Arrays.stream(landed).skip(1).sum());
    mean("closures", year -> at(year, "tac") == 0 ? 1 : 0);
    mean("ssb_to_unfished", year -> at(year, "ssb") / points.numbers("unfished_ssb")[0]);
    mean("ssb_to_msy", year -> at(year, "ssb") / ssbAtMsy);
    mean("risk1", year -> at(year, "ssb") < limit ? 1 : 0);
    values.put("risk2", StatUtils.min(ssb) < limit ? 1.0 : 0);
    mean(
        "kobe_green",
        year -> at(year, "ssb") >= ssbAtMsy && at(year, "f") <= points.numbers("f_msy")[0] ? 1 : 0);
    mean(
        "above_mortality_target",
        year -> 1 - StatUtils.min(byAge(year, "survival")) > 0.65 ? 1 : 0);
    values.put(
        "years_to_rebuild",
        (double) Arrays.stream(years.numbers("ssb")).takeWhile(value -> value < ssbAtMsy).count());
    values.put("rebuilt", StatUtils.max(years.numbers("ssb"), 0, to) >= ssbAtMsy ? 1.0 : 0);
    IntToDoubleFunction error =
        year -> estimates ? at(year, "ssb_estimate") / at(year, "ssb") - 1 : Double.NaN;
    mean("assessment_bias", error);
    mean("assessment_error", year -> Math.abs(error.applyAsDouble(year)));
    for (String each : new String[] {"fishable", "spr", "z", "f_msy", "ssb_msy", "unfished_ssb"}) {
      mean(each + "_bias", year -> at(year, each + "_estimate_ratio") - 1);
    }
    int[] estimated =
        IntStream.rangeClosed(Math.max(2, from), to)
            .filter(year -> !Double.isNaN(at(year, "f_estimate")))
            .toArray();
    values.put(
        "f_bias",
        IntStream.of(estimated).mapToDouble(year -> at(year, "f_estimate")).sum()
                / IntStream.of(estimated).mapToDouble(year -> at(year - 1, "f")).sum()
            - 1);
    mean("runaway_rate", year -> at(year, "fallback_cause") == 2 ? 1 : 0);
    mean("rule_failure_rate", year -> at(year, "fallback_cause") == 3 ? 1 : 0);
    mean("constraint_failure_rate", year -> at(year, "fallback_cause") == 4 ? 1 : 0);
    // No fleet has a cap on effort, so a limit that is not landed has run out of fish.
    mean("out_of_fish_rate", year -> at(year, "yield") < 0.999 * at(year, "tac") ? 1 : 0);
    mean("out_of_effort_rate", year -> 0);
    mean("assessment_failure_rate", year -> at(year, "failed_assessment"));
    values.put("failed_assessments", StatUtils.sum(series("failed_assessment")));
    values.put("fallbacks", StatUtils.sum(series("fallback")));
  }

  private static double[] shares(double[] amounts) {
    double total = StatUtils.sum(amounts);
    return Arrays.stream(amounts).map(amount -> amount / total).toArray();
  }

  private static double largest(double[] amounts, int count) {
    return Arrays.stream(shares(amounts)).sorted().skip(amounts.length - count).sum();
  }

  private static double apart(double[] one, double[] other) {
    return IntStream.range(0, one.length)
            .mapToDouble(age -> Math.abs(shares(one)[age] - shares(other)[age]))
            .sum()
        / 2;
  }

  private static double olderThan(double[] numbers, int position) {
    return Arrays.stream(numbers).skip(position + 1L).sum() / Arrays.stream(numbers).skip(1).sum();
  }

  /** Runs the cohorts forward until they settle, rather than use the closed form. */
  static double[] settled(double[] survival) {
    double[] numbers = new double[survival.length];
    for (int year = 0; year < 400; year++) {
      double[] next = new double[numbers.length];
      next[0] = 1;
      for (int age = 0; age < numbers.length; age++) {
        next[Math.min(age + 1, numbers.length - 1)] += numbers[age] * survival[age];
      }
      numbers = next;
    }
    return numbers;
  }

  private void ofAges(double[] atMsy) {
    mean(
        "spawner_age",
        year ->
            IntStream.range(0, atMsy.length)
                .mapToDouble(age -> byAge(year, "age")[age] * shares(byAge(year, "spawners"))[age])
                .sum());
    mean(
        "effective_spawning_ages",
        year -> 1 / StatUtils.sumSq(shares(byAge(year, "spawning_output"))));
    mean("top_age_spawning_share", year -> largest(byAge(year, "spawning_output"), 1));
    mean("top_two_ages_spawning_share", year -> largest(byAge(year, "spawning_output"), 2));
    mean("top_age_catch_share", year -> largest(byAge(year, "catch_numbers"), 1));
    mean("top_two_ages_catch_share", year -> largest(byAge(year, "catch_numbers"), 2));
    int nearest =
        IntStream.range(1, atMsy.length)
            .boxed()
            .min(Comparator.comparingDouble(age -> Math.abs(olderThan(atMsy, age) - 0.1)))
            .orElseThrow();
    int threshold = nearest == atMsy.length - 1 ? nearest - 1 : nearest;
    mean("old_fish_share", year -> olderThan(byAge(year, "numbers"), threshold));
    mean(
        "abi_msy",
        year -> olderThan(byAge(year, "numbers"), threshold) / olderThan(atMsy, threshold));
    mean(
        "age_turnover",
        year -> year == 1 ? Double.NaN : apart(byAge(year, "numbers"), byAge(year - 1, "numbers")));
    mean(
        "distance_from_equilibrium",
        year -> apart(byAge(year, "numbers"), settled(byAge(year, "survival"))));
    mean(
        "spawner_diversity",
        year ->
            Arrays.stream(shares(byAge(year, "spawners")))
                .filter(p -> p > 0)
                .map(p -> -p * Math.log(p))
                .sum());
    for (String breadth :
        List.of("spawner_age", "effective_spawning_ages", "spawner_diversity", "old_fish_share")) {
      values.put(
          breadth + "_to_unfished",
          values.get(breadth) / StatUtils.mean(series("unfished_" + breadth)));
    }
    double[] output =
        IntStream.rangeClosed(from, to)
            .mapToDouble(year -> StatUtils.sum(byAge(year, "spawning_output")))
            .toArray();
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, output.length).forEach(year -> line.addData(year, output[year]));
    values.put("spawning_output_trend", line.getSlope() / StatUtils.mean(output));
  }

  private void ofVariation(String column, PlainCsv withoutNoise) {
    double[] trend = Arrays.copyOfRange(Trend.of(withoutNoise.numbers(column)), from - 1, to);
    double[] own = series(column);
    SimpleRegression scaled = new SimpleRegression(false);
    IntStream.range(0, own.length).forEach(year -> scaled.addData(trend[year], own[year]));
    double[] fitted = Arrays.stream(trend).map(scaled::predict).toArray();
    values.put(
        column + "_cv",
        MathArrays.distance(own, fitted)
            / Math.sqrt(own.length - 1)
            / Math.sqrt(StatUtils.sumSq(fitted) / own.length));
  }

  private void ofFailure(int first, double[] twinOutput) {
    IntToDoubleFunction ofTwin = year -> at(year, "spawning_output") / twinOutput[year - 1];
    int trough =
        IntStream.rangeClosed(first, to)
            .boxed()
            .min(Comparator.comparingDouble(ofTwin::applyAsDouble))
            .orElseThrow();
    int back =
        IntStream.rangeClosed(trough, to)
            .filter(year -> ofTwin.applyAsDouble(year) >= 0.9)
            .findFirst()
            .orElse(to + 1);
    values.put("failure_drop", 1 - ofTwin.applyAsDouble(trough));
    values.put("failure_recovery_years", back == trough ? 0.0 : back - first);
    values.put("failure_recovered", back <= to ? 1.0 : 0);
  }
}
