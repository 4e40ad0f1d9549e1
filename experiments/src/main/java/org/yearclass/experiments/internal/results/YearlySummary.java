package org.yearclass.experiments.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.experiments.internal.metrics.Variable;
import org.yearclass.experiments.internal.output.TableWriter;
import org.yearclass.experiments.internal.simulation.Bins;
import org.yearclass.experiments.internal.simulation.PairwiseSums;
import org.yearclass.experiments.internal.simulation.YearlyBlock;

/** The mean and quantiles of each variable in each year, over the replicates of one procedure. */
final class YearlySummary {
  /** The quantiles, as columns and as probabilities. */
  static final List<String> QUANTILE_COLUMNS = List.of("q05", "q25", "q50", "q75", "q95");

  private static final double[] PROBABILITIES = {0.05, 0.25, 0.5, 0.75, 0.95};

  /** Up to this many replicates, their bins take less memory than a histogram for each series. */
  private static final int MOST_HELD = 4096;

  private final PairwiseSums sums;
  private final double[] lowest;
  private final double[] highest;
  private final List<char[]> held = new ArrayList<>();
  private final Histogram[] histograms;
  private double @Nullable [] totals;

  YearlySummary(int years, int replicates) {
    int series = years * Variable.YEARLY;
    sums = new PairwiseSums(series);
    lowest = new double[series];
    highest = new double[series];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    histograms = new Histogram[replicates > MOST_HELD ? series : 0];
    Arrays.setAll(histograms, each -> new Histogram());
  }

  /** Takes the next block. */
  void add(YearlyBlock block) {
    sums.add(block.sums());
    for (int series = 0; series < lowest.length; series++) {
      lowest[series] = Math.min(lowest[series], block.lowest()[series]);
      highest[series] = Math.max(highest[series], block.highest()[series]);
    }
    if (histograms.length == 0) {
      held.add(block.bins());
    }
    for (int series = 0; series < histograms.length; series++) {
      count(block.bins(), series, histograms[series]);
    }
  }

  private void count(char[] bins, int series, Histogram histogram) {
    int replicates = bins.length / lowest.length;
    histogram.add(bins, series * replicates, (series + 1) * replicates);
  }

  /** The sum of a variable over the replicates, once all blocks are in. */
  double total(int yearIndex, Variable variable) {
    if (totals == null) {
      totals = sums.total();
    }
    return totals[yearIndex * Variable.YEARLY + variable.position()];
  }

  /** Writes the mean and the quantiles, over the replicates in which the variable is defined. */
  void write(int yearIndex, Variable variable, Histogram scratch, TableWriter table) {
    int series = yearIndex * Variable.YEARLY + variable.position();
    Histogram histogram = histograms.length > 0 ? histograms[series] : scratch;
    scratch.clear();
    for (char[] bins : held) {
      count(bins, series, scratch);
    }
    int count = histogram.count();
    table.number(
        count == 0
            ? Double.NaN
            : Math.max(
                lowest[series], Math.min(highest[series], total(yearIndex, variable) / count)));
    for (double probability : PROBABILITIES) {
      table.number(count == 0 ? Double.NaN : quantile(histogram, series, probability));
    }
  }

  /** R's type 7: linear between the two nearest ranks. */
  private double quantile(Histogram histogram, int series, double probability) {
    double position = probability * (histogram.count() - 1);
    int rank = (int) position;
    double below = value(histogram.binAt(rank), series);
    return position == rank
        ? below
        : below + (position - rank) * (value(histogram.binAt(rank + 1), series) - below);
  }

  /** The extremes are known exactly, so a constant, a cap or a floor is reported as it is. */
  private double value(int bin, int series) {
    if (bin == Bins.of(highest[series])) {
      return highest[series];
    }
    return bin == Bins.of(lowest[series]) ? lowest[series] : Bins.value(bin);
  }
}
