package org.yearclass.experiments.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.experiments.internal.simulation.Bins;
import org.yearclass.experiments.internal.simulation.Block;
import org.yearclass.experiments.internal.simulation.ProcedureBlock;
import org.yearclass.experiments.metrics.MetricColumns;
import org.yearclass.experiments.metrics.MetricValue;
import org.yearclass.experiments.metrics.Span;
import org.yearclass.experiments.metrics.Variable;

/**
 * One procedure over the weighted scenarios of a reference set. Replicate n of every scenario met
 * the same random numbers, so they are averaged first, and errors come from the spread of those
 * averages. Blocks must come in order.
 */
public final class WeightedSummary {
  private final List<MetricColumns.Column> columns;
  private final Block.Shape shape;
  private final Moments[] moments;

  /** By year, the sums over replicates of the weighted share below the limit, and of its square. */
  private final double[] below;

  private final double[] belowSquared;
  private @Nullable WeightedMeans metrics;
  private @Nullable WeightedMeans flags;
  private final WeightedMeans steady = new WeightedMeans(StabilityTables.MEASURES.size());
  private final boolean[] unsteady = new boolean[StabilityTables.MEASURES.size()];
  private boolean firstBlock = true;

  /**
   * Means of the defined values, taken about the first so that equal values give that value to the
   * last bit.
   */
  private static final class WeightedMeans {
    private final double[] origins;
    private final double[] sums;
    private final double[] weights;

    WeightedMeans(int length) {
      origins = new double[length];
      sums = new double[length];
      weights = new double[length];
    }

    void add(int at, double value, double weight) {
      if (!Double.isNaN(value)) {
        origins[at] = weights[at] == 0 ? value : origins[at];
        sums[at] += weight * (value - origins[at]);
        weights[at] += weight;
      }
    }

    double[] means() {
      double[] means = new double[sums.length];
      Arrays.setAll(means, at -> origins[at] + sums[at] / weights[at]);
      return means;
    }
  }

  /** Takes the shape that all the scenarios share. */
  public WeightedSummary(List<MetricColumns.Column> columns, Block.Shape shape) {
    this.columns = columns;
    this.shape = shape;
    moments = new Moments[columns.size()];
    Arrays.setAll(moments, column -> new Moments());
    below = new double[shape.years()];
    belowSquared = new double[shape.years()];
  }

  /** Takes one scenario's part of the current block of replicates. */
  public void add(ProcedureBlock part, double weight) {
    int replicates = part.metrics().length / moments.length;
    if (metrics == null || flags == null) {
      metrics = new WeightedMeans(part.metrics().length);
      flags = new WeightedMeans(replicates * below.length);
    }
    for (int at = 0; at < part.metrics().length; at++) {
      metrics.add(at, part.metrics()[at], weight);
    }
    for (int year = 0; year < below.length; year++) {
      int series = year * shape.yearly().size() + shape.yearly().indexOf(Variable.BELOW_LIMIT);
      for (int replicate = 0; replicate < replicates; replicate++) {
        flags.add(
            replicate * below.length + year,
            Bins.value(part.yearly().bins()[series * replicates + replicate]),
            weight);
      }
    }
    for (int measure = 0; firstBlock && measure < unsteady.length; measure++) {
      double value = part.response().measures()[measure];
      steady.add(measure, value, weight);
      unsteady[measure] |= Double.isNaN(value);
    }
  }

  /**
   * Ends a block, once every scenario's part is in; gives its weighted metrics by replicate and
   * column.
   */
  public double[] endBlock() {
    double[] weighted = Objects.requireNonNull(metrics).means();
    for (int at = 0; at < weighted.length; at++) {
      moments[at % moments.length].add(weighted[at]);
    }
    double[] shares = Objects.requireNonNull(flags).means();
    for (int at = 0; at < shares.length; at++) {
      below[at % below.length] += shares[at];
      belowSquared[at % below.length] += shares[at] * shares[at];
    }
    metrics = null;
    firstBlock = false;
    return weighted;
  }

  /** Every metric, once all blocks are in. */
  public List<MetricValue> metrics() {
    return IntStream.range(0, moments.length)
        .mapToObj(
            column -> {
              MetricColumns.Column metric = columns.get(column);
              return switch (metric.metric().summing()) {
                case MEAN, TOTAL -> moments[column].as(metric.metric().summing());
                case WORST_YEAR -> worstYear(shape.periods().get(metric.period()));
                case STEADY_STATE -> steadyState(StabilityTables.MEASURES.indexOf(metric.name()));
              };
            })
        .toList();
  }

  /** It is undefined if any scenario has no steady state, which the others' mean would hide. */
  private MetricValue steadyState(int measure) {
    return unsteady[measure]
        ? new MetricValue(Double.NaN, Double.NaN)
        : new MetricValue(steady.means()[measure], 0);
  }

  /**
   * The variance of shares x with mean p is p (sum of x^2 / sum of x - p), which is p (1 - p) for
   * one scenario.
   */
  private MetricValue worstYear(Span period) {
    int worst = period.start();
    for (int year = worst; year < period.end(); year++) {
      worst = below[year] > below[worst] ? year : worst;
    }
    double share = risk(worst);
    double variance =
        share > 0 ? Math.max(0, share * (belowSquared[worst] / below[worst] - share)) : 0;
    return new MetricValue(share, Math.sqrt(variance / (shape.replicates() - 1)));
  }

  /** The weighted share of replicates below the limit, in a year counted from 0. */
  public double risk(int year) {
    return below[year] / shape.replicates();
  }

  public Block.Shape shape() {
    return shape;
  }
}
