package org.yearclass.harvestrules.internal.ramps;

import org.yearclass.core.keys.Keys;

/** A straight line from 0 at a limit to 1 at a trigger, level beyond both. */
record Ramp(double limit, double trigger) {
  Ramp {
    Keys.require(
        limit <= trigger,
        "limit",
        "expected at most the trigger (" + trigger + "), found " + limit);
  }

  /** NaN stays NaN. */
  double at(double level) {
    if (level >= trigger) {
      return 1;
    }
    return level <= limit ? 0 : (level - limit) / (trigger - limit);
  }

  /** The F at a level, on the way from a least to a full rate. */
  double between(double leastF, double fullF, double level) {
    double least = Math.min(leastF, fullF);
    return least + (fullF - least) * at(level);
  }
}
