package org.yearclass.assessment.fitted;

import org.yearclass.assessment.optimiser.ConjugateDirections;
import org.yearclass.core.PortableMath;

/**
 * Whether the data say how large a stock is. They do not if it is lightly fished, or if its old
 * fish may as well have escaped the gear as died. A fit then converges anywhere along a ridge. The
 * size is that of many years together, since a collapse leaves the last one unsure but plainly low.
 */
public final class SizeOfStock {
  /** With a larger standard error of its log, the ends of a 95% interval differ sevenfold. */
  public static final double WIDEST_ERROR = 0.5;

  /** A search's own rough variance under this leaves no doubt. */
  public static final double SURE_VARIANCE = 0.25 * WIDEST_ERROR * WIDEST_ERROR;

  private static final double NUDGE = 1e-5;

  private SizeOfStock() {}

  /** A closure may leave years without data, which must not keep the fishery closed. */
  public static boolean counts(StockData data, int year) {
    for (int fleet = 0; fleet < data.fleets().size(); fleet++) {
      if (data.fleets().get(fleet).landings().total()[year] != 0) {
        return true;
      }
    }
    return false;
  }

  /** The log of the spawning output of the years in which it was fished. */
  public static double of(FittedStock model) {
    double sum = 0;
    for (int year = 0; year < model.years(); year++) {
      sum += counts(model.data(), year) ? model.spawningOutput(year) : 0;
    }
    return PortableMath.log(sum);
  }

  /** Its derivatives by the coordinates, from differences. The model is left at its optimum. */
  public static double[] slopes(Optimum optimum, FittedStock model) {
    Place home = new Place(optimum);
    home.goBack();
    optimum.follow();
    double size = of(model);
    double[] slopes = new double[home.point.length];
    for (int i = 0; i < slopes.length; i++) {
      home.restoreStates();
      optimum.objective().move(i, home.point[i] + NUDGE);
      optimum.follow();
      slopes[i] = (of(model) - size) / NUDGE;
      optimum.objective().move(i, home.point[i]);
    }
    home.goBack();
    return slopes;
  }

  /** Judges it by its derivatives, and leaves the model at its optimum. */
  public static boolean isDetermined(Optimum optimum, double[] slopes) {
    Place home = new Place(optimum);
    double variance =
        new ConjugateDirections(optimum.objective(), optimum.roughInverse()).variance(slopes, 0);
    home.goBack();
    return variance <= WIDEST_ERROR * WIDEST_ERROR;
  }
}
