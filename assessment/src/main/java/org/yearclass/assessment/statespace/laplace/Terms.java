package org.yearclass.assessment.statespace.laplace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model's residuals, as they are declared one after another, year by year. Each is a constant,
 * plus one state and less another, less what the fishing of its year makes of those fish. A slot is
 * one state in one residual.
 */
public final class Terms {
  /** Marks the catch among the fractions of a year that fish survive. */
  static final double CAUGHT = -1;

  /**
   * What a residual is about.
   *
   * @param age null for a total
   * @param observed NaN for a step of a process
   */
  public record Label(String source, int year, @Nullable Integer age, double observed) {}

  /** Residuals that follow one another and share a distribution. */
  record Block(int firstRow, Errors errors) {}

  final Cells cells;
  final List<Label> labels = new ArrayList<>();
  final List<Block> blocks = new ArrayList<>();
  final List<Errors> distributions = new ArrayList<>();
  final List<SummedPrediction> sums = new ArrayList<>();

  final Growing constants = new Growing();
  final Growing added = new Growing();
  final Growing taken = new Growing();
  final Growing firstSlots = new Growing();

  final Growing slotStates = new Growing();
  final Growing slopes = new Growing();

  /** The residuals that a parameter is added to or taken from. */
  final Growing shiftedRows = new Growing();

  final Growing shifts = new Growing();
  final Growing shiftSigns = new Growing();

  /** The slots of log F in residuals of one cell. */
  final Growing fishedSlots = new Growing();

  final Growing fishedCells = new Growing();
  final Growing fishedTimes = new Growing();

  /** The size of the table of precisions. */
  int entries;

  /** A list of numbers without boxes. */
  static final class Growing {
    private double[] values = new double[256];
    private int size;

    void add(double value) {
      if (size == values.length) {
        values = Arrays.copyOf(values, 4 * size);
      }
      values[size++] = value;
    }

    double[] reals() {
      return Arrays.copyOf(values, size);
    }

    int[] positions() {
      int[] positions = new int[size];
      for (int i = 0; i < size; i++) {
        positions[i] = (int) values[i];
      }
      return positions;
    }
  }

  public Terms(Cells cells) {
    this.cells = cells;
  }

  /** Begins the residual constant + one state - another; either state may be -1 for none. */
  public Terms begin(Label label, double constant, int plus, int minus) {
    labels.add(label);
    constants.add(constant);
    added.add(plus);
    taken.add(minus);
    firstSlots.add(slotStates.size);
    slot(plus, 1);
    slot(minus, -1);
    return this;
  }

  private void slot(int state, double slope) {
    if (state >= 0) {
      slotStates.add(state);
      slopes.add(slope);
    }
  }

  private int row() {
    return labels.size() - 1;
  }

  /** Adds a parameter times a sign to it. */
  public Terms shift(int parameter, double sign) {
    shiftedRows.add(row());
    shifts.add(parameter);
    shiftSigns.add(sign);
    return this;
  }

  /**
   * Takes from it the log of the share of a cell's fish that live through a fraction of the year.
   */
  public Terms surviving(int cell, double time) {
    constants.values[row()] += time * cells.otherMortality[cell];
    return time > 0 && cells.fishingState[cell] >= 0 ? fished(cell, time) : this;
  }

  /** Takes from it the log of the share that is caught. */
  public Terms caught(int cell) {
    return fished(cell, CAUGHT);
  }

  private Terms fished(int cell, double time) {
    fishedSlots.add(slotStates.size);
    fishedCells.add(cell);
    fishedTimes.add(time);
    slot(cells.fishingState[cell], 0);
    return this;
  }

  /**
   * Takes from it a function of the log of a sum, or of the ratio of two. It must take no state
   * besides.
   */
  public Terms summed(Link link, SumOfAges... parts) {
    int first = (int) firstSlots.values[row()];
    for (SumOfAges part : parts) {
      part.takeSlots(
          cells,
          state -> {
            int slot = first;
            while (slot < slotStates.size && slotStates.values[slot] != state) {
              slot++;
            }
            slot(slot == slotStates.size ? state : -1, 0);
            return slot - first;
          });
    }
    int[] states = new int[slotStates.size - first];
    Arrays.setAll(states, slot -> (int) slotStates.values[first + slot]);
    sums.add(new SummedPrediction(row(), first, states, (int) added.values[row()], parts, link));
    return this;
  }

  /** Gives the last residuals, as many as it is of, a distribution. */
  public void close(Errors errors) {
    if (errors.count++ == 0) {
      errors.first = entries;
      entries += errors.size() * errors.size();
      distributions.add(errors);
    }
    blocks.add(new Block(labels.size() - errors.size(), errors));
  }
}
