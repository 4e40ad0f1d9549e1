package org.yearclass.operatingmodels.internal.noise;

import org.yearclass.core.RandomStream;

/** Picks rows of a record in runs of successive ones: the circular block bootstrap. */
public final class BlockResampler {
  private final RandomStream stream;
  private final int rows;
  private final int blockYears;
  private final int startYear;

  /** The first block begins in {@code startYear}. */
  public BlockResampler(RandomStream stream, int rows, int blockYears, int startYear) {
    this.stream = stream;
    this.rows = rows;
    this.blockYears = blockYears;
    this.startYear = startYear;
  }

  /** The row of a calendar year. */
  public int row(int year) {
    int offset = Math.floorMod(year - startYear, blockYears);
    return ((int) (stream.inYear(year - offset).nextDouble() * rows) + offset) % rows;
  }
}
