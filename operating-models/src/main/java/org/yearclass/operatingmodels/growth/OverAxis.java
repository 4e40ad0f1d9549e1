package org.yearclass.operatingmodels.growth;

import org.yearclass.operatingmodels.Schedule;

/** A schedule that is a curve over either age or length. */
public interface OverAxis extends Schedule {
  /** What the curve runs over. */
  Axis by();

  @Override
  default boolean byLength() {
    return by() == Axis.LENGTH;
  }
}
