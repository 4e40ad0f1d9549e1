package org.yearclass.assessment.catchatage.model;

import java.util.Arrays;
import org.yearclass.assessment.fitted.KnownAreas;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.optimiser.Vectors;
import org.yearclass.core.CellLayout;

/**
 * The cells of a model's population, year after year in flat arrays, and the stated ages into which
 * samples merge them. Unless the model is told its stock's areas, a cell is an age.
 */
final class FishCells {
  private final Model model;
  private final CellLayout layout;
  private final double[] recruitShare;
  private final boolean merges;

  /** By position in an array of cells, that of the same year and its stated age. */
  private final int[] merged;

  FishCells(Model model) {
    this.model = model;
    StockData data = model.data();
    KnownAreas areas = data.areas();
    layout = areas == null ? CellLayout.of(data.ages(), 1, 1) : areas.layout();
    recruitShare = areas == null ? new double[] {1} : areas.stock().recruitShare();
    merges = layout.cells() > model.ages();
    merged = new int[merges ? (data.capacity() + 1) * layout.cells() : 0];
    Arrays.setAll(
        merged, at -> model.cell(at / layout.cells(), layout.statedAge(at % layout.cells())));
  }

  CellLayout layout() {
    return layout;
  }

  /** By area. */
  double[] recruitShare() {
    return recruitShare;
  }

  /** Whether any stated age has several cells. */
  boolean merges() {
    return merges;
  }

  /** A new array with every year that the model can hold, and one more. */
  double[] newArray() {
    return new double[at(model.data().capacity() + 1, 0)];
  }

  /** The position of a year's cell. */
  int at(int year, int cell) {
    return year * layout.cells() + cell;
  }

  /** The number of positions in use. */
  int count() {
    return at(model.years(), 0);
  }

  /** The sum over the cells of a stated age. */
  double sum(double[] byCell, int year, int age) {
    int last = age < model.ages() - 1 ? age : layout.ages() - 1;
    double sum = 0;
    for (int area = 0; area < layout.areas(); area++) {
      for (int own = age; own <= last; own++) {
        sum += byCell[at(year, layout.cell(area, own))];
      }
    }
    return sum;
  }

  /** Adds share x value of each cell to its stated age. */
  void gather(double[] byCell, double[] share, double[] byAge) {
    int count = count();
    if (!merges) {
      Vectors.addProduct(byCell, share, byAge, count);
      return;
    }
    for (int at = 0; at < count; at++) {
      byAge[merged[at]] += byCell[at] * share[at];
    }
  }

  /** Adds to each cell its share x the value of its stated age. */
  void scatter(double[] byAge, double[] share, double[] byCell) {
    int count = count();
    if (!merges) {
      Vectors.addProduct(byAge, share, byCell, count);
      return;
    }
    for (int at = 0; at < count; at++) {
      byCell[at] += byAge[merged[at]] * share[at];
    }
  }
}
