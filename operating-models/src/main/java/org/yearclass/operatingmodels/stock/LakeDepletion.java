package org.yearclass.operatingmodels.stock;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.core.keys.Keys;

/**
 * Finds the f of the units whose stocks state an {@code initial.depletion}, all together, since
 * each population meets the fishing of several. It is Newton's method, with a little damping for
 * populations that mix so freely that only the sum of their fishing counts.
 */
final class LakeDepletion {
  private static final int MOST_STEPS = 40;
  private static final int MOST_HALVINGS = 20;
  private static final double TOLERANCE = 1e-7;
  private static final double DIFFERENCE = 1e-5;
  private static final double DAMPING = 1e-8;

  /** A population under this share of unfished has collapsed, and gives no slope to follow. */
  private static final double COLLAPSED = 1e-6;

  private final int[] stocks;
  private final double[] wanted;
  private final double[] f;
  private final UnaryOperator<double[]> depletions;

  private LakeDepletion(
      int[] stocks, double[] wanted, double[] f, UnaryOperator<double[]> depletions) {
    this.stocks = stocks;
    this.wanted = wanted;
    this.f = f;
    this.depletions = depletions;
  }

  /**
   * Changes the f of some stocks until each has its depletion.
   *
   * @param depletions from the f of all units to the depletion of all populations
   */
  static void meet(
      int[] stocks,
      List<StockModel> models,
      List<String> names,
      double[] f,
      UnaryOperator<double[]> depletions) {
    if (stocks.length == 0) {
      return;
    }
    double[] wanted =
        IntStream.of(stocks)
            .mapToDouble(
                stock -> Objects.requireNonNull(models.get(stock).stock().initial().depletion()))
            .toArray();
    RealVector misses = new LakeDepletion(stocks, wanted, f, depletions).solve();
    if (!(misses.getLInfNorm() <= TOLERANCE)) {
      int worst =
          IntStream.range(0, stocks.length)
              .boxed()
              .max(Comparator.comparingDouble(each -> Math.abs(misses.getEntry(each))))
              .orElseThrow();
      throw new InvalidParameterException(
          "stocks." + names.get(stocks[worst]) + ".initial.depletion",
          "its population also meets the fishing of other units, and no fishing gives every stock the start that it states; this one came to "
              + Keys.rounded(wanted[worst] + misses.getEntry(worst))
              + ". Give the fishing of its unit instead, as in `initial: {f: 0.3}`");
    }
  }

  private RealVector solve() {
    RealVector at =
        MatrixUtils.createRealVector(IntStream.of(stocks).mapToDouble(stock -> f[stock]).toArray());
    RealVector misses = misses(at);
    for (int halving = 0; halving < MOST_HALVINGS && anyCollapsed(misses); halving++) {
      at = at.mapMultiply(0.5);
      misses = misses(at);
    }
    for (int step = 0; step < MOST_STEPS && misses.getLInfNorm() > TOLERANCE; step++) {
      RealVector change = newtonStep(at, misses);
      RealVector next = at;
      RealVector after = misses;
      for (int halving = 0; halving < MOST_HALVINGS && !isBetter(after, misses); halving++) {
        next = at.subtract(change).map(trial -> Math.max(0, Math.min(PerRecruit.HIGHEST_F, trial)));
        after = misses(next);
        change = change.mapMultiply(0.5);
      }
      if (!isBetter(after, misses)) {
        break;
      }
      at = next;
      misses = after;
    }
    return misses(at);
  }

  private boolean isBetter(RealVector after, RealVector before) {
    return after.getNorm() < before.getNorm() && !anyCollapsed(after);
  }

  private boolean anyCollapsed(RealVector misses) {
    return IntStream.range(0, wanted.length)
        .anyMatch(each -> wanted[each] + misses.getEntry(each) < COLLAPSED * wanted[each]);
  }

  private RealVector newtonStep(RealVector at, RealVector misses) {
    RealMatrix slopes = MatrixUtils.createRealMatrix(stocks.length, stocks.length);
    for (int each = 0; each < stocks.length; each++) {
      RealVector moved = at.copy();
      moved.addToEntry(each, DIFFERENCE);
      slopes.setColumnVector(each, misses(moved).subtract(misses).mapDivide(DIFFERENCE));
    }
    RealMatrix normal = slopes.transpose().multiply(slopes);
    double damping = DAMPING * (normal.getTrace() + DAMPING);
    IntStream.range(0, stocks.length).forEach(each -> normal.addToEntry(each, each, damping));
    return new LUDecomposition(normal, 0).getSolver().solve(slopes.preMultiply(misses));
  }

  /** Leaves the trial in the f of all units. */
  private RealVector misses(RealVector trial) {
    IntStream.range(0, stocks.length).forEach(each -> f[stocks[each]] = trial.getEntry(each));
    double[] found = depletions.apply(f);
    double[] misses = new double[stocks.length];
    Arrays.setAll(misses, each -> found[stocks[each]] - wanted[each]);
    return MatrixUtils.createRealVector(misses);
  }
}
