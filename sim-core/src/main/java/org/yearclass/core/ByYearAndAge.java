package org.yearclass.core;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Values by age that may change with the year. A file gives anything that a {@link ByAge} takes, or
 * one row per year. Rows hold over the years as the values of a {@link ByYear} do.
 */
public final class ByYearAndAge {
  private final int @Nullable [] years;
  private final List<ByAge> rows;

  private ByYearAndAge(int @Nullable [] years, List<ByAge> rows) {
    this.years = years;
    this.rows = List.copyOf(rows);
  }

  /** Rows for successive years from the first year of the run. */
  public static ByYearAndAge of(ByAge... rows) {
    return new ByYearAndAge(null, List.of(rows));
  }

  /** Rows for the given calendar years, which ascend. */
  public static ByYearAndAge inYears(int[] years, List<ByAge> rows) {
    return new ByYearAndAge(years.clone(), rows);
  }

  /** Whether one row holds in all years. */
  public boolean isConstant() {
    return rows.size() == 1;
  }

  /**
   * Whether it goes by calendar year, and has rows from {@code first} or before to {@code last} or
   * after.
   */
  public boolean spans(int first, int last) {
    return years != null && years[0] <= first && years[years.length - 1] >= last;
  }

  /** The row of a calendar year, in a run that starts in {@code firstYear}. */
  public ByAge at(int year, int firstYear) {
    return rows.get(ByYear.position(years, rows.size(), year, firstYear));
  }

  /** The same, with the row of a calendar year holding for all later ones. */
  public ByYearAndAge heldAfter(int year, int firstYear) {
    int count = ByYear.position(years, rows.size(), year, firstYear) + 1;
    return count == rows.size()
        ? this
        : new ByYearAndAge(
            years == null ? null : Arrays.copyOf(years, count), rows.subList(0, count));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ByYearAndAge that
        && Arrays.equals(years, that.years)
        && rows.equals(that.rows);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(years) + rows.hashCode();
  }
}
