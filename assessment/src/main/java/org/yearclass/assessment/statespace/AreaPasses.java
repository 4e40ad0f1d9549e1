package org.yearclass.assessment.statespace;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.KnownAreas;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.optimiser.Minimiser;
import org.yearclass.assessment.optimiser.Vectors;
import org.yearclass.assessment.statespace.model.StateSpaceModel;

/**
 * Fits a stock of several areas. What the gears take of an age depends on how its fish are divided
 * among the areas, and that on the F of earlier years. So the model is fitted again, until it finds
 * the rates of fishing that divided the fish. The same serves a fleet that only discards, whose F
 * follows from its reports and the fitted numbers.
 *
 * <p>With a refuge each pass overshoots the last one's error, so only a share of each change is
 * taken. That share comes from the last two changes, by Aitken's secant rule.
 */
final class AreaPasses {
  private static final int MOST = 25;
  private static final double FIRST_SHARE = 0.3;
  private static final double LEAST_SHARE = 0.02;

  /** The root mean square of the changes in the log rates at which they agree. */
  private static final double AGREEMENT = 0.005;

  private AreaPasses() {}

  /**
   * Goes on from a search that has converged, and leaves it as it is; null if the passes fail.
   *
   * @param modelOf builds the model for a division of the fish
   */
  static @Nullable SplitByArea settle(
      StateSpaceSearch first,
      StockData data,
      KnownAreas areas,
      Function<SplitByArea, StateSpaceModel> modelOf) {
    StateSpaceSearch search = first;
    double[] rates = SplitByArea.logRates(search.model());
    if (areas.layout().areas() == 1
        && data.fleets().stream().noneMatch(fleet -> onlyDiscards(fleet, first.model().years()))) {
      return new SplitByArea(search.model(), data, areas, rates);
    }
    double[] lastChange = {};
    double share = FIRST_SHARE;
    for (int pass = 0; pass < MOST; pass++) {
      StateSpaceSearch.Solution start = search.solution();
      search =
          new StateSpaceSearch(modelOf.apply(new SplitByArea(search.model(), data, areas, rates)));
      search.resume(start);
      if (!search.refit(Minimiser.TOLERANCE) && !search.fit()) {
        return null;
      }
      double[] found = SplitByArea.logRates(search.model());
      double[] change = MathArrays.ebeSubtract(found, rates);
      int size = change.length;
      if (Vectors.dot(change, change, size) < size * AGREEMENT * AGREEMENT) {
        return new SplitByArea(search.model(), data, areas, found);
      }
      if (pass > 0) {
        double[] bend = MathArrays.ebeSubtract(change, lastChange);
        double secant =
            -share * Vectors.dot(lastChange, bend, size) / Vectors.dot(bend, bend, size);
        share = Math.max(LEAST_SHARE, Math.min(1, secant));
      }
      Vectors.addScaled(share, change, rates, size);
      lastChange = change;
    }
    return null;
  }

  private static boolean onlyDiscards(StockData.Fleet fleet, int years) {
    return IntStream.range(0, years)
        .anyMatch(
            year -> fleet.landings().total()[year] == 0 && fleet.discards().total()[year] > 0);
  }
}
