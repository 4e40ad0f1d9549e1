package org.yearclass.operatingmodels.internal.fleets;

import java.util.Map;
import java.util.Objects;
import org.yearclass.core.ByAge;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.operatingmodels.Growth;
import org.yearclass.operatingmodels.Maturity;
import org.yearclass.operatingmodels.Selectivity;
import org.yearclass.operatingmodels.growth.VonBertalanffyGrowth;

/**
 * What the fish of one sex are, and how each gear meets them.
 *
 * @param interval the mean years between a mature fish's spawnings
 * @param surveys by name, each survey's selectivity
 */
public record Sex(
    ByYearAndAge naturalMortality,
    Growth growth,
    Maturity maturity,
    ByAge interval,
    Map<String, Fleet> fleets,
    Map<String, Selectivity> surveys) {
  /** The power of length that gives weight, or 0 where that is not known. */
  public double weightPower() {
    return growth instanceof VonBertalanffyGrowth curve ? curve.weightExponent() : 0;
  }

  public Fleet fleet(String name) {
    return Objects.requireNonNull(fleets.get(name));
  }

  public Selectivity survey(String name) {
    return Objects.requireNonNull(surveys.get(name));
  }
}
