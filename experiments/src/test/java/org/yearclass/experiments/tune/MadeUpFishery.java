package org.yearclass.experiments.tune;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.metrics.MetricValue;
import org.yearclass.metrics.Objective;

/**
 * A yield and a worst year's risk with Monte Carlo error, at next to no cost. A replicate is below
 * its limit in a year when its autocorrelated standard normal draw is under the pressure on it.
 */
final class MadeUpFishery {
  static final List<MetricColumns.Column> COLUMNS =
      new MetricColumns(List.of(), List.of(), false, List.of(), List.of()).columns();
  static final Objective YIELD = objective("maximise mean_yield");
  static final Objective RISK = objective("risk3 <= 0.05");
  private static final int YEARS = 10;

  final Sizes sizes;
  private final ToDoubleFunction<List<Double>> yield;
  private final ToDoubleFunction<List<Double>> pressure;
  private final double[][] draws;
  private final Map<List<Double>, Integer> simulated = new HashMap<>();

  MadeUpFishery(
      int seed,
      int replicates,
      int scenarios,
      ToDoubleFunction<List<Double>> yield,
      ToDoubleFunction<List<Double>> pressure) {
    this.yield = yield;
    this.pressure = pressure;
    sizes = Sizes.upTo(replicates, scenarios);
    Random random = new Random(7919L * seed);
    draws = new double[replicates][YEARS + 2];
    for (double[] own : draws) {
      own[0] = random.nextGaussian();
      for (int year = 1; year < YEARS; year++) {
        own[year] = 0.8 * own[year - 1] + 0.6 * random.nextGaussian();
      }
      own[YEARS] = random.nextGaussian();
      own[YEARS + 1] = random.nextGaussian();
    }
  }

  static Objective objective(String text) {
    return Objective.parse("", text, COLUMNS);
  }

  /** Of some parameters from 0 to 1. */
  Trials trials(int parameters, double tolerance) {
    return new Trials(
        IntStream.range(0, parameters).mapToObj(i -> new TunedParameter("x" + i, 0, 1)).toList(),
        sizes,
        tolerance,
        (size, values) -> {
          simulated.put(values, sizes.replicates(size));
          return sizes.replicates().subList(0, size + 1).stream()
              .map(replicates -> trial(values, replicates))
              .toList();
        });
  }

  /** The replicates that its trials took, in full trials. */
  double work() {
    return simulated.values().stream().mapToDouble(each -> each).sum() / draws.length;
  }

  Trial full(Double... values) {
    return trial(List.of(values), draws.length);
  }

  private Trial trial(List<Double> values, int replicates) {
    double own = pressure.applyAsDouble(values);
    double[] risks = new double[YEARS];
    double[] squares = new double[YEARS];
    double luck = 0;
    for (int replicate = 0; replicate < replicates; replicate++) {
      double[] drawn = draws[replicate];
      luck += 0.2 * drawn[YEARS] + 0.1 * drawn[YEARS + 1] * (values.get(0) - 0.5);
      for (int year = 0; year < YEARS; year++) {
        double share = 0;
        for (int scenario = 0; scenario < sizes.scenarios(); scenario++) {
          double worse = 0.2 * (scenario - (sizes.scenarios() - 1) / 2.0);
          share += drawn[year] < own + worse ? 1.0 / sizes.scenarios() : 0;
        }
        risks[year] += share;
        squares[year] += share * share;
      }
    }
    int worst = 0;
    for (int year = 1; year < YEARS; year++) {
      worst = risks[year] > risks[worst] ? year : worst;
    }
    double risk = Math.min(1, risks[worst] / replicates);
    double spread = Math.max(0, squares[worst] / replicates - risk * risk);
    double mean = yield.applyAsDouble(values);
    MetricValue landed =
        new MetricValue(mean * (1 + luck / replicates), 0.2 * mean / Math.sqrt(replicates));
    List<MetricValue> metrics =
        new ArrayList<>(Collections.nCopies(COLUMNS.size(), new MetricValue(0, 0)));
    metrics.set(YIELD.column(), landed);
    metrics.set(RISK.column(), new MetricValue(risk, Math.sqrt(spread / (replicates - 1))));
    return new Trial(
        values, metrics, Collections.nCopies(MetricColumns.WATCHED.size(), landed), List.of());
  }
}
