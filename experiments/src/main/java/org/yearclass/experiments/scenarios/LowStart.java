package org.yearclass.experiments.scenarios;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.core.Ages;
import org.yearclass.core.StockState;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.experiments.metrics.Objective;
import org.yearclass.experiments.metrics.Period;
import org.yearclass.experiments.metrics.Yardsticks;
import org.yearclass.files.input.InputException;
import org.yearclass.files.output.Numbers;
import org.yearclass.jobs.work.Words;

/**
 * One bound on SSB under a closed fishery. If even that breaks it, because the stock starts low,
 * every procedure fails alike, and only the user can say how long the stock may take to recover.
 */
public final class LowStart {
  private static final Set<String> RISKS = Set.of("risk1", "risk2", "risk3");
  private static final Set<String> OF_SSB =
      Set.of("mean_ssb", "ssb_to_unfished", "ssb_to_msy", "lowest_ssb_to_unfished", "kobe_green");

  private final Objective bound;
  private final String metric;
  private final int years;

  /** In years. */
  private final int generation;

  /** The metric in each year alone. */
  private final double[] yearly;

  /** The metric from each year to the last. */
  private final double[] onwards;

  private LowStart(Objective bound, List<ClosedFishery> replicates, int generation) {
    this.bound = bound;
    metric = bound.metric().metric().name();
    years = replicates.get(0).ssb()[0].length;
    this.generation = generation;
    yearly = new double[years];
    onwards = new double[years];
    for (ClosedFishery replicate : replicates) {
      double sum = 0;
      for (int year = years - 1; year >= 0; year--) {
        double value = in(replicate, year);
        sum += value;
        yearly[year] += replicate.weight() * value;
        onwards[year] +=
            replicate.weight() * (metric.equals("risk2") ? Math.min(1, sum) : sum / (years - year));
      }
    }
    for (int year = years - 1; metric.equals("risk3") && year >= 0; year--) {
      onwards[year] = Math.max(yearly[year], year == years - 1 ? 0 : onwards[year + 1]);
    }
  }

  /**
   * Refuses bounds that the start breaks, unless the user has stated their years.
   *
   * @param weights those of the scenarios that are judged together, by their numbers
   * @throws InputException with the period to write
   */
  public static void askForPeriod(
      Scenarios scenarios, Map<Integer, Double> weights, List<Objective> objectives) {
    List<Objective> bounds = objectives.stream().filter(LowStart::isOnSsb).toList();
    if (bounds.isEmpty()) {
      return;
    }
    Scenario first = scenarios.get(weights.keySet().iterator().next());
    if (!first.top().metrics().period().equals(new Period(null, null))) {
      return;
    }
    List<ClosedFishery> replicates = ClosedFishery.of(scenarios, weights);
    List<Integer> generations =
        first.model().lake().stocks().stream().map(LowStart::generation).toList();
    bounds.stream()
        .map(
            bound ->
                new LowStart(
                    bound,
                    replicates,
                    bound.metric().part() == 0
                        ? Collections.max(generations)
                        : generations.get(bound.metric().part() - 1)))
        .filter(LowStart::breaksBound)
        .max(Comparator.comparingInt(LowStart::recovery))
        .ifPresent(
            slowest -> {
              throw new InputException(
                  first
                      .document()
                      .problemAt("metrics.period", slowest.question(first.top().firstYear())));
            });
  }

  /** The mean age of the unfished spawners by weight, with the plus group followed on. */
  private static int generation(OperatingModel stock) {
    StockState state = stock.equilibria().unfished().state();
    Ages ages = stock.outline().ages();
    double[] spawners = new double[ages.count()];
    Arrays.setAll(
        spawners,
        age -> state.numbers()[age] * state.maturity()[age] * state.spawningWeight()[age]);
    double[] meanAge = IntStream.rangeClosed(ages.first(), ages.last()).asDoubleStream().toArray();
    meanAge[ages.count() - 1] += 1 / StrictMath.expm1(state.naturalMortality()[ages.count() - 1]);
    return (int)
        Math.min(
            stock.outline().years(),
            Math.round(MathArrays.linearCombination(meanAge, spawners) / StatUtils.sum(spawners)));
  }

  /** Whether it is a bound over the main period that more SSB helps to meet. */
  private static boolean isOnSsb(Objective objective) {
    return objective.isBound()
        && objective.metric().period() == 0
        && (objective.sign() < 0 ? RISKS : OF_SSB).contains(objective.metric().metric().name());
  }

  /** The bound's own stock, or all of a lake's. */
  private IntStream stocks(ClosedFishery replicate) {
    int part = bound.metric().part();
    return part == 0 ? IntStream.range(0, replicate.ssb().length) : IntStream.of(part - 1);
  }

  private double in(ClosedFishery replicate, int year) {
    IntToDoubleFunction ssb = stock -> replicate.ssb()[stock][year];
    List<Yardsticks> levels = replicate.levels();
    ToDoubleFunction<IntToDoubleFunction> sum = value -> stocks(replicate).mapToDouble(value).sum();
    IntToDoubleFunction unfished = stock -> levels.get(stock).points().unfishedSsb();
    return switch (metric) {
      case "mean_ssb" -> sum.applyAsDouble(ssb);
      case "ssb_to_unfished" -> sum.applyAsDouble(ssb) / sum.applyAsDouble(unfished);
      case "ssb_to_msy" ->
          sum.applyAsDouble(ssb)
              / sum.applyAsDouble(stock -> levels.get(stock).points().ssbAtMsy());
      case "lowest_ssb_to_unfished" ->
          stocks(replicate)
              .mapToDouble(stock -> ssb.applyAsDouble(stock) / unfished.applyAsDouble(stock))
              .min()
              .orElseThrow();
      case "kobe_green" ->
          stocks(replicate)
                  .allMatch(stock -> ssb.applyAsDouble(stock) >= levels.get(stock).greenSsb())
              ? 1
              : 0;
      default ->
          stocks(replicate)
                  .anyMatch(stock -> ssb.applyAsDouble(stock) < levels.get(stock).ssbLimit())
              ? 1
              : 0;
    };
  }

  /**
   * The start is to blame if the bound is broken within half a generation, and a later period would
   * meet it. So it is too if a risk is too high from the very first year on.
   */
  private boolean breaksBound() {
    if (bound.holds(onwards[0]) || !Double.isFinite(onwards[0])) {
      return false;
    }
    if (recovery() == years) {
      return RISKS.contains(metric) && !bound.holds(yearly[0]);
    }
    return IntStream.range(0, Math.min(years, generation / 2 + 1))
        .anyMatch(year -> !bound.holds(yearly[year]));
  }

  /**
   * The first year, from 0, that meets the bound both alone and with the rest; past the last if
   * none.
   */
  private int recovery() {
    return IntStream.range(0, years)
        .filter(year -> bound.holds(yearly[year]) && bound.holds(onwards[year]))
        .findFirst()
        .orElse(years);
  }

  private String question(int firstYear) {
    String cause =
        "missing. The stock starts so low that no procedure can meet "
            + bound.text()
            + " over all years: with the fishery closed it is "
            + Numbers.format(onwards[0], 3)
            + ". ";
    int recovery = recovery();
    if (recovery == years) {
      return cause
          + "A closed fishery still breaks it in the last year, so look at `years` and at `metrics.ssb_limit`. To judge every year all the same, write "
          + line(firstYear);
    }
    // A rule that goes on fishing needs longer, so it gets a generation, or half of the years left.
    int allowed = recovery + Math.min(generation, (years - recovery) / 2);
    return cause
        + "A closed fishery meets it from year "
        + (firstYear + recovery)
        + ". Say from when it must hold; to allow a procedure that fishes "
        + Words.count(allowed - recovery, "more year")
        + ", write "
        + line(firstYear + allowed);
  }

  private static String line(int year) {
    return "`metrics: {period: {from: " + year + "}}`";
  }
}
