package org.yearclass.operatingmodels.growth;

import org.yearclass.operatingmodels.Schedule;

/** A schedule that is a curve over either age or length. */
public interface OverAxis extends Schedule {
  /** What the curve runs over. */
  Axis by();

  /** The age or length at which it rises or peaks. */
  double position();

  @Override
  default boolean byLength() {
    return by() == Axis.LENGTH;
  }
}
