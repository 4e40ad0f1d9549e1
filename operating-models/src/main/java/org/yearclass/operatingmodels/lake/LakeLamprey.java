package org.yearclass.operatingmodels.lake;

import java.util.Map;
import org.yearclass.core.Ages;
import org.yearclass.core.ByAge;
import org.yearclass.core.ByYear;
import org.yearclass.core.Parameter;
import org.yearclass.core.keys.Keys;
import org.yearclass.operatingmodels.growth.LogisticOfLength;
import org.yearclass.operatingmodels.growth.ScheduleByAge;
import org.yearclass.operatingmodels.internal.keys.KeyDescriptions;
import org.yearclass.operatingmodels.lamprey.LampreyControl;
import org.yearclass.operatingmodels.lamprey.LampreyPopulation;

/**
 * Lamprey that feed on several stocks by one type II functional response. Attacks per host =
 * lamprey x attacks x p v / (half_saturation + other_hosts + the sum over all stocks of p v x
 * hosts), with p a stock's preference and v logistic in length.
 */
public record LakeLamprey(
    @Parameter(doc = "Mean number of feeding lamprey, counted as the stocks count fish.", min = 0)
        ByYear abundance,
    @Parameter(doc = "Attacks by one lamprey in a year when hosts are plentiful.", min = 0)
        double attacks,
    @Parameter(
            doc = "Fully vulnerable hosts at which a lamprey makes half of those attacks.",
            above = 0)
        double halfSaturation,
    @Parameter(doc = "Fully vulnerable hosts that are not simulated.", min = 0, defaultValue = "0")
        double otherHosts,
    @Parameter(doc = KeyDescriptions.SIGMA, min = 0, max = 3, defaultValue = "0.49") double sigma,
    @Parameter(doc = KeyDescriptions.AUTOCORRELATION, above = -1, below = 1, defaultValue = "0.35")
        double autocorrelation,
    @Parameter(doc = "A change in their control, for all hosts.", defaultValue = "{}")
        LampreyControl control,
    @Parameter(doc = "The stocks that they feed on.") Map<String, Host> hosts) {

  /** How the fish of one stock are attacked. */
  public record Host(
      @Parameter(doc = "Length at which a host is half as vulnerable as the longest.", min = 0)
          double midpoint,
      @Parameter(doc = "Rise of the logit of vulnerability per unit of length.", above = 0)
          double slope,
      @Parameter(doc = "Chance that a host survives an attack.", min = 0, max = 1) ByAge survival,
      @Parameter(
              doc = "Attacks on its longest fish, relative to those on a fully vulnerable host.",
              above = 0,
              max = 1,
              defaultValue = "1")
          double preference) {

    /** By age, before its preference. */
    ScheduleByAge vulnerability(Ages ages) {
      return ScheduleByAge.ofLength(new LogisticOfLength(midpoint, slope, 0), ages);
    }
  }

  public LakeLamprey {
    hosts = Keys.inOrder(hosts);
    Keys.require(!hosts.isEmpty(), "hosts", "expected at least one stock");
  }

  /**
   * The lamprey as one stock meets them, without noise, while the other stocks hold so many hosts.
   */
  LampreyPopulation on(Host host, double hostsOfOthers) {
    return new LampreyPopulation(
        abundance,
        attacks,
        halfSaturation / host.preference,
        (otherHosts + hostsOfOthers) / host.preference,
        host.midpoint,
        host.slope,
        host.survival,
        0,
        0);
  }
}
