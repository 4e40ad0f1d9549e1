package org.yearclass.operatingmodels.stock;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.StockState;
import org.yearclass.core.loop.BurnInRecord;

/**
 * One population's use of a {@link BurnInRecord}: it writes the years that it is the first to live,
 * and else takes its fish from there. What has a memory of its own, such as recruitment noise or
 * growth, is still stepped through each year, since a plug-in's state cannot be copied.
 */
final class RetracedPast {
  private final StockState state;
  private final int startYear;
  private final int firstYear;
  private @Nullable BurnInRecord record;

  /** The first year that is fished again, since a procedure sees it. */
  private int firstFished = Integer.MIN_VALUE;

  RetracedPast(StockState state, int startYear, int firstYear) {
    this.state = state;
    this.startYear = startYear;
    this.firstYear = firstYear;
  }

  void use(BurnInRecord shared) {
    record = shared;
  }

  /** Whether another procedure has lived the replicate's past. */
  boolean isKnown() {
    return record != null && record.isWhole();
  }

  /** Has a known past be fished only from a calendar year on. */
  void fishFrom(int year) {
    firstFished = year;
  }

  /** Whether a year's numbers on 1 January, and its spawning output, come from the record. */
  boolean gives(int year) {
    return year <= firstFished;
  }

  /** Whether a year is not fished at all. */
  boolean skips(int year) {
    return year < firstFished;
  }

  /** Whether a year is to be written in the record. */
  boolean takes(int year) {
    return record != null && !record.isWhole() && year < firstYear;
  }

  /** A calendar year that it gives or takes. */
  BurnInRecord.Year in(int year) {
    return Objects.requireNonNull(record).year(year - startYear, state.cells(), state.fleets());
  }

  /** Call once the past is over. */
  void close() {
    if (record != null) {
      record.close();
    }
  }
}
