package org.yearclass.assessment.catchatage.selectivity;

import java.util.List;
import java.util.Objects;
import org.yearclass.core.Ages;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.keys.Keys;

/** s(y, a) = that of a named fleet. It adds no parameter. */
@ComponentType(
    name = "fleet",
    doc =
        "The same selectivity as a fleet, year by year. A fleet can follow only one that is listed before it.")
public record FleetForm(@Parameter(doc = "The fleet's name.") String name)
    implements SelectivityForm {

  @Override
  public void check(String key, Ages ages, boolean hasLengths, List<String> fleets) {
    Keys.require(
        fleets.contains(name),
        key + ".name",
        "expected one of the earlier fleets " + fleets + ", found " + name);
  }

  @Override
  public SelectivityCurve build(Gear gear) {
    return Objects.requireNonNull(gear.shared().fleets().get(name));
  }
}
