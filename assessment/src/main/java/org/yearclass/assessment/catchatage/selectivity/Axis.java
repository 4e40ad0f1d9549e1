package org.yearclass.assessment.catchatage.selectivity;

import org.yearclass.assessment.fitted.StockData;
import org.yearclass.core.keys.Keys;

/** Whether a selectivity curve is a function of age or of mean length at age. */
public enum Axis {
  AGE,
  LENGTH;

  /** The age, or the mean length at that age in a year. */
  double position(StockData data, int year, int age) {
    return this == AGE ? data.ages().first() + age : data.known(data.biology().length(), year, age);
  }

  /** A guess at where a gear's selectivity is one half. */
  double midpoint(Gear gear) {
    return Math.max(0.5, position(gear.model().data(), 0, gear.halfAge()));
  }

  /** A guess at the slope of its logit there. */
  double slope(Gear gear) {
    StockData data = gear.model().data();
    int low = Math.min(Math.max(0, gear.halfAge() - 1), data.ages().count() - 2);
    int high = Math.max(low + 1, gear.modalAge());
    return 3 / Math.max(position(data, 0, high) - position(data, 0, low), 0.02 * midpoint(gear));
  }

  /** The position of the oldest age. */
  double end(Gear gear) {
    return position(gear.model().data(), 0, gear.model().ages() - 1);
  }

  void check(String key, boolean hasLengths) {
    Keys.require(
        this != LENGTH || hasLengths,
        key + ".by",
        "expected age, since the stock has no lengths at age");
  }
}
