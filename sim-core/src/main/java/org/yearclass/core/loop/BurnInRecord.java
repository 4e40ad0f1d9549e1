package org.yearclass.core.loop;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one stock's fish did in the years before the first, in one replicate. No procedure acts in
 * those years, so the first to meet the replicate lives them and the others retrace them from here.
 */
public final class BurnInRecord {
  private final List<Year> years = new ArrayList<>();
  private boolean whole;
  private @Nullable BurnInRecord neverFished;

  /** One of those years. Its arrays are written by whoever lives it. */
  public static final class Year {
    private final double[] numbers;
    private final double[] fleetF;
    private double spawningOutput;

    private Year(int cells, int fleets) {
      numbers = new double[cells];
      fleetF = new double[fleets];
    }

    /** By cell, on 1 January. */
    public double[] numbers() {
      return numbers;
    }

    /** By fleet of the stock's unit. */
    public double[] fleetF() {
      return fleetF;
    }

    public double spawningOutput() {
      return spawningOutput;
    }

    public void setSpawningOutput(double output) {
      spawningOutput = output;
    }
  }

  /**
   * A year, counted from 0 and first asked for in order. Its arrays serve again in the next
   * replicate, unless a drawn stock then has other cells.
   */
  public Year year(int index, int cells, int fleets) {
    if (index == years.size()) {
      years.add(new Year(cells, fleets));
    } else if (years.get(index).numbers.length != cells) {
      years.set(index, new Year(cells, fleets));
    }
    return years.get(index);
  }

  /** Whether all of its years have been lived. */
  public boolean isWhole() {
    return whole;
  }

  /** Call once they have. */
  public void close() {
    whole = true;
  }

  /** Makes way for another past. */
  public void clear() {
    whole = false;
    if (neverFished != null) {
      neverFished.clear();
    }
  }

  /** That of the same stock had it never been fished. */
  public BurnInRecord neverFished() {
    if (neverFished == null) {
      neverFished = new BurnInRecord();
    }
    return neverFished;
  }
}
