package org.yearclass.assessment.catchatage.selectivity;

import java.util.HashMap;
import java.util.Map;

/**
 * The curves of one model that a form may borrow.
 *
 * @param blocks the curves of named blocks, by name
 * @param fleets the curves of the fleets built so far, by the fleet's name
 */
public record SharedCurves(
    Map<String, SelectivityCurve> blocks, Map<String, SelectivityCurve> fleets) {
  /** None yet. */
  public SharedCurves() {
    this(new HashMap<>(), new HashMap<>());
  }
}
