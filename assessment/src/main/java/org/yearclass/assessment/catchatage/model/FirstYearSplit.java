package org.yearclass.assessment.catchatage.model;

import java.util.Arrays;
import org.yearclass.assessment.catchatage.objective.Estimable;
import org.yearclass.assessment.catchatage.objective.Parameters;
import org.yearclass.core.CellLayout;
import org.yearclass.core.PortableMath;

/**
 * Divides the first year's fish of each stated age among its cells, as an equilibrium would. Its
 * mortality is Z = M + k F, with the first year's M and F, and k an estimated factor for the
 * fishing before the data.
 */
final class FirstYearSplit {
  private final FishCells cells;
  private final CellLayout layout;
  private final Parameters parameters;
  private final int factorSlot;

  // By cell.
  private final double[] natural;
  private final double[] survival;
  private final double[] alive;
  private final double[] mortalityAdjoint;

  // By stated age.
  private final double[] aliveAtAge;
  private final double[] logAliveAdjoint;

  FirstYearSplit(Model model) {
    cells = model.fishCells();
    layout = cells.layout();
    parameters = model.parameters();
    factorSlot = parameters.add("initial.fishing", Estimable.orWeakPrior(null, 1), 1);
    natural = new double[layout.cells()];
    survival = new double[layout.cells()];
    alive = new double[layout.cells()];
    mortalityAdjoint = new double[layout.cells()];
    aliveAtAge = new double[model.ages()];
    logAliveAdjoint = new double[model.ages()];
  }

  /** Takes the total mortality before any fishing is added to it. */
  void noteNatural(double[] total) {
    System.arraycopy(total, 0, natural, 0, natural.length);
  }

  /** Finds the survivors of one recruit. */
  void forward(double[] total) {
    double factor = parameters.value(factorSlot);
    Arrays.fill(aliveAtAge, 0);
    Arrays.fill(logAliveAdjoint, 0);
    for (int area = 0; area < layout.areas(); area++) {
      double left = cells.recruitShare()[area];
      for (int cell = layout.youngest(area); cell <= layout.oldest(area); cell++) {
        survival[cell] = PortableMath.exp(-natural[cell] - factor * (total[cell] - natural[cell]));
        alive[cell] = cell == layout.oldest(area) ? left / (1 - survival[cell]) : left;
        aliveAtAge[layout.statedAge(cell)] += alive[cell];
        left *= survival[cell];
      }
    }
  }

  /** A cell's share of its stated age. */
  double share(int cell) {
    return alive[cell] / aliveAtAge[layout.statedAge(cell)];
  }

  /** The log of a stated age's survivors of one recruit. */
  double logAlive(int age) {
    return PortableMath.log(aliveAtAge[age]);
  }

  void addLogAliveAdjoint(int age, double derivative) {
    logAliveAdjoint[age] += derivative;
  }

  /** Carries the adjoints of the first year's numbers back to Z, and to the factor. */
  void reverse(double[] numbers, double[] numbersAdjoint, double[] total, double[] totalAdjoint) {
    for (int cell = 0; cell < alive.length; cell++) {
      logAliveAdjoint[layout.statedAge(cell)] -= numbersAdjoint[cell] * numbers[cell];
    }
    double factor = parameters.value(factorSlot);
    for (int area = 0; area < layout.areas(); area++) {
      double ofOlder = 0;
      for (int cell = layout.oldest(area); cell >= layout.youngest(area); cell--) {
        double byLog =
            numbersAdjoint[cell] * numbers[cell]
                + logAliveAdjoint[layout.statedAge(cell)] * share(cell);
        mortalityAdjoint[cell] =
            cell == layout.oldest(area) ? -byLog * survival[cell] / (1 - survival[cell]) : -ofOlder;
        ofOlder += byLog;
        totalAdjoint[cell] += factor * mortalityAdjoint[cell];
        parameters.addAdjoint(
            factorSlot, mortalityAdjoint[cell] * factor * (total[cell] - natural[cell]));
      }
    }
  }

  /** Adds what M gains beyond that, once the fleets have read the adjoint of Z. */
  void reverseNatural(double[] totalAdjoint) {
    for (int cell = 0; cell < natural.length; cell++) {
      totalAdjoint[cell] += (1 - parameters.value(factorSlot)) * mortalityAdjoint[cell];
    }
  }
}
