package org.yearclass.experiments.tune;

import de.xypron.jcobyla.Calcfc;
import de.xypron.jcobyla.Cobyla;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.metrics.Objective;

/**
 * The best setting near a centre, by the {@link Surface} of a goal and of each bound.
 *
 * @param shares of the ranges
 * @param merit what the goal's surface has there
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Guess(double[] shares, double merit) {
  private static final int MOST_STEPS_PER_PARAMETER = 100;

  /**
   * Powell's (1994) COBYLA finds it, within a radius of the centre. Where nothing there keeps to
   * the bounds, it is what misses them by least.
   *
   * @param inside how far it is to keep inside the bounds, as a share of the radius
   */
  static Guess near(
      double[] centre,
      double radius,
      Trials trials,
      int size,
      Objective goal,
      List<Objective> bounds,
      double inside) {
    int count = centre.length;
    Surface merit = new Surface(trials, goal, size, centre, radius);
    List<Surface> rooms =
        bounds.stream().map(bound -> new Surface(trials, bound, size, centre, radius)).toList();
    Calcfc problem =
        (variables, constraints, steps, room) -> {
          double[] shares = moved(centre, radius, steps);
          for (int i = 0; i < count; i++) {
            room[2 * i] = steps[i] + Math.min(1, centre[i] / radius);
            room[2 * i + 1] = Math.min(1, (1 - centre[i]) / radius) - steps[i];
          }
          for (int i = 0; i < rooms.size(); i++) {
            room[2 * count + i] = rooms.get(i).at(shares) / rooms.get(i).spread() - inside;
          }
          return -merit.at(shares) / merit.spread();
        };
    double[] steps = new double[count];
    Cobyla.findMinimum(
        problem,
        count,
        2 * count + rooms.size(),
        steps,
        0.5,
        1e-4,
        Cobyla.IPRINT_NONE,
        MOST_STEPS_PER_PARAMETER * count);
    double[] shares = moved(centre, radius, steps);
    return new Guess(shares, merit.at(shares));
  }

  private static double[] moved(double[] centre, double radius, double[] steps) {
    return IntStream.range(0, centre.length)
        .mapToDouble(i -> centre[i] + radius * Math.max(-1, Math.min(1, steps[i])))
        .map(share -> Math.max(0, Math.min(1, share)))
        .toArray();
  }
}
