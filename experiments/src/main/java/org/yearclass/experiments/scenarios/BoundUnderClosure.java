package org.yearclass.experiments.scenarios;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.core.Ages;
import org.yearclass.core.StockState;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.metrics.Objective;
import org.yearclass.metrics.Span;
import org.yearclass.metrics.Yardsticks;

/**
 * One bound on SSB under a closed fishery: whether even that breaks it, and whether the start is
 * why. Years are counted from 0.
 */
final class BoundUnderClosure {
  private static final Set<String> RISKS = Set.of("risk1", "risk2", "risk3");
  private static final Set<String> OF_SSB =
      Set.of("mean_ssb", "ssb_to_unfished", "ssb_to_msy", "lowest_ssb_to_unfished", "kobe_green");

  /** The start has worn off once mean SSB is this share of where it settles. */
  private static final double SETTLED = 0.9;

  /**
   * A start under this share sets the risk, even of a stock that is at risk once it has settled.
   */
  private static final double LOW = 0.5;

  private final Objective bound;
  private final String metric;
  private final Span span;
  private final int stockCount;

  /** In years. */
  private final int generation;

  /** The metric in each year alone. */
  private final double[] yearly;

  /** The metric from each year to the period's last. */
  private final double[] onwards;

  /** By year, mean SSB over a closed fishery's equilibrium; in a lake, of the lowest stock. */
  private final double[] level;

  /** The level at which it settles: 1, unless the run's years hold it lower. */
  private final double plateau;

  /** The first year after the start has worn off; the period's end if there is none. */
  private final int settled;

  BoundUnderClosure(
      Objective bound, Span span, List<ClosedFishery> replicates, List<OperatingModel> stocks) {
    this.bound = bound;
    this.span = span;
    metric = bound.metric().metric().name();
    stockCount = stocks.size();
    generation = stocks().map(stock -> generation(stocks.get(stock))).max().orElseThrow();
    int end = span.end();
    yearly = new double[end];
    onwards = new double[end];
    for (ClosedFishery replicate : replicates) {
      double sum = 0;
      for (int year = end - 1; year >= 0; year--) {
        double value = in(replicate, year);
        sum += value;
        yearly[year] += replicate.weight() * value;
        onwards[year] +=
            replicate.weight() * (metric.equals("risk2") ? Math.min(1, sum) : sum / (end - year));
      }
    }
    for (int year = end - 1; metric.equals("risk3") && year >= 0; year--) {
      onwards[year] = Math.max(yearly[year], year == end - 1 ? 0 : onwards[year + 1]);
    }

    level = new double[stocks.get(0).outline().years()];
    Arrays.setAll(
        level,
        year -> stocks().mapToDouble(stock -> level(replicates, stock, year)).min().orElseThrow());
    double peak = StatUtils.max(level);
    boolean isStillRising = level[level.length - 1] == peak;
    plateau = isStillRising ? 1 : Math.min(1, peak);
    // For half a generation the spawners are mostly the fish that the stock started with.
    settled =
        IntStream.range(generation / 2 + 1, end)
            .filter(year -> level[year] >= SETTLED * plateau)
            .findFirst()
            .orElse(end);
  }

  /** Whether it is a bound that more SSB helps to meet. */
  static boolean isOnSsb(Objective objective) {
    return isOnRisk(objective)
        || (objective.isBound()
            && objective.sign() > 0
            && OF_SSB.contains(objective.metric().metric().name()));
  }

  static boolean isOnRisk(Objective objective) {
    return objective.isBound()
        && objective.sign() < 0
        && RISKS.contains(objective.metric().metric().name());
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

  /** The bound's own stock, or all of a lake's. */
  private IntStream stocks() {
    int part = bound.metric().part();
    return part == 0 ? IntStream.range(0, stockCount) : IntStream.of(part - 1);
  }

  private double in(ClosedFishery replicate, int year) {
    IntToDoubleFunction ssb = stock -> replicate.ssb()[stock][year];
    List<Yardsticks> levels = replicate.levels();
    ToDoubleFunction<IntToDoubleFunction> sum = value -> stocks().mapToDouble(value).sum();
    IntToDoubleFunction unfished = stock -> levels.get(stock).points().unfishedSsb();
    return switch (metric) {
      case "mean_ssb" -> sum.applyAsDouble(ssb);
      case "ssb_to_unfished" -> sum.applyAsDouble(ssb) / sum.applyAsDouble(unfished);
      case "ssb_to_msy" ->
          sum.applyAsDouble(ssb)
              / sum.applyAsDouble(stock -> levels.get(stock).points().ssbAtMsy());
      case "lowest_ssb_to_unfished" ->
          stocks()
              .mapToDouble(stock -> ssb.applyAsDouble(stock) / unfished.applyAsDouble(stock))
              .min()
              .orElseThrow();
      case "kobe_green" ->
          stocks().allMatch(stock -> ssb.applyAsDouble(stock) >= levels.get(stock).greenSsb())
              ? 1
              : 0;
      default -> stocks().anyMatch(stock -> replicate.isBelowLimit(stock, year)) ? 1 : 0;
    };
  }

  /** A stock that dies out even when closed is measured against what it started with. */
  private static double level(List<ClosedFishery> replicates, int stock, int year) {
    double mean = 0;
    for (ClosedFishery replicate : replicates) {
      double[] ssb = replicate.ssb()[stock];
      double closed = replicate.levels().get(stock).closedSsb();
      mean +=
          ssb[year] > 0
              ? replicate.weight() * ssb[year] / (closed > 0 ? closed : Math.max(ssb[0], ssb[year]))
              : 0;
    }
    return mean;
  }

  Objective bound() {
    return bound;
  }

  Span span() {
    return span;
  }

  int generation() {
    return generation;
  }

  /** The metric from a year to the period's last. */
  double from(int year) {
    return onwards[year];
  }

  /** Mean SSB in a year, as a share of a closed fishery's equilibrium. */
  double levelIn(int year) {
    return level[year];
  }

  boolean isBroken() {
    return Double.isFinite(onwards[span.start()]) && !bound.holds(onwards[span.start()]);
  }

  /** The period's first year after the start has worn off; its end if there is none. */
  int settled() {
    return Math.max(settled, span.start());
  }

  /** Whether those years alone break it. */
  boolean isBrokenOnceSettled() {
    return settled() < span.end() && !bound.holds(onwards[settled()]);
  }

  /**
   * Whether the start breaks it. The period's first years must do so, and stand out from the rest
   * by their SSB or their risk. Where the later years break it too, the start must be far down.
   */
  boolean isBrokenByStart() {
    boolean isRisk = isOnRisk(bound);
    if (!isBroken() || (!isRisk && recovery() == span.end())) {
      return false;
    }
    double laterRisk = DoubleStream.of(yearly).skip(settled()).max().orElse(1);
    return IntStream.rangeClosed(span.start(), Math.max(span.start(), generation / 2))
        .filter(year -> year < settled() && !bound.holds(yearly[year]))
        .anyMatch(
            year ->
                isBrokenOnceSettled()
                    ? level[year] < LOW * plateau
                    : level[year] < SETTLED * plateau || (isRisk && yearly[year] > 2 * laterRisk));
  }

  /** The first year that meets the bound both alone and with the rest; the period's end if none. */
  int recovery() {
    return IntStream.range(span.start(), span.end())
        .filter(year -> bound.holds(yearly[year]) && bound.holds(onwards[year]))
        .findFirst()
        .orElse(span.end());
  }

  /** Of a risk: the year in which it is highest, from a given one on. */
  int worstYear(int from) {
    return IntStream.range(from, span.end())
        .boxed()
        .max(Comparator.comparingDouble(year -> yearly[year]))
        .orElseThrow();
  }

  /** Of a risk: the share of replicates that are under the limit in a year. */
  double riskIn(int year) {
    return yearly[year];
  }
}
