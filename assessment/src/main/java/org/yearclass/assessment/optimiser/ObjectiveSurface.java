package org.yearclass.assessment.optimiser;

import java.util.List;
import org.yearclass.core.RandomStream;
import org.yearclass.core.RandomStreams;

/** A model's objective as a function of the unbounded coordinates of its estimated parameters. */
public interface ObjectiveSurface {
  /** The number of coordinates. */
  int size();

  /** The most that it will have. */
  int capacity();

  /** Copies the current coordinates. */
  void read(double[] point);

  /** Moves one coordinate, without evaluating the model. */
  void move(int i, double coordinate);

  /** Moves them all. */
  default void moveTo(double[] point) {
    for (int i = 0; i < size(); i++) {
      move(i, point[i]);
    }
  }

  /** Moves to a given start, and says whether it has the right number of coordinates. */
  default boolean startAt(List<Double> start) {
    boolean suits = !start.isEmpty() && start.size() == size();
    for (int i = 0; suits && i < size(); i++) {
      move(i, start.get(i));
    }
    return suits;
  }

  /** Moves to a point plus normal noise that depends only on the number of the attempt. */
  default void moveNear(double[] centre, double sigma, int attempt) {
    RandomStream random = new RandomStreams(0, attempt, 0).process("jitter");
    for (int i = 0; i < centre.length; i++) {
      move(i, centre[i] + sigma * random.nextNormal());
    }
  }

  /** Returns the objective where the model stands, or NaN if it or its gradient is not finite. */
  double evaluate(double[] gradient);

  /**
   * Whether an evaluation holds a search of its own, so that a second one at the same point is more
   * exact.
   */
  default boolean isIterative() {
    return false;
  }

  /** The name of a coordinate's parameter. */
  String name(int i);
}
