package org.yearclass.operatingmodels.lamprey;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.ByAge;
import org.yearclass.core.ByYear;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.operatingmodels.Lamprey;
import org.yearclass.operatingmodels.growth.LogisticOfLength;
import org.yearclass.operatingmodels.growth.ScheduleByAge;
import org.yearclass.operatingmodels.internal.keys.KeyDescriptions;
import org.yearclass.operatingmodels.internal.noise.Lognormal;

/**
 * Lamprey that vary in number and feed by a type II functional response. The default noise is that
 * of the Great Lakes Fishery Commission's adult index, 1985-2015: the logs about each lake's mean,
 * over all five lakes.
 */
@ComponentType(
    name = "population",
    doc =
        "A fluctuating number of lamprey. Attacks per host = lamprey x attacks x v / (half_saturation + other_hosts + the sum of v x hosts), where v is logistic in host length. The default noise is that of the Great Lakes adult index, 1985-2015.")
public record LampreyPopulation(
    @Parameter(doc = "Mean number of feeding lamprey.", min = 0) ByYear abundance,
    @Parameter(doc = "Attacks by one lamprey in a year when hosts are plentiful.", min = 0)
        double attacks,
    @Parameter(
            doc = "Fully vulnerable hosts at which a lamprey makes half of those attacks.",
            above = 0)
        double halfSaturation,
    @Parameter(
            doc = "Fully vulnerable hosts of other stocks, which draw attacks away.",
            min = 0,
            defaultValue = "0")
        double otherHosts,
    @Parameter(doc = "Length at which a host is half as vulnerable as the longest.", min = 0)
        double midpoint,
    @Parameter(doc = "Rise of the logit of vulnerability per unit of length.", above = 0)
        double slope,
    @Parameter(doc = "Chance that a host survives an attack.", min = 0, max = 1) ByAge survival,
    @Parameter(doc = KeyDescriptions.SIGMA, min = 0, max = 3, defaultValue = "0.49") double sigma,
    @Parameter(doc = KeyDescriptions.AUTOCORRELATION, above = -1, below = 1, defaultValue = "0.35")
        double autocorrelation)
    implements Lamprey {

  @Override
  public boolean byLength() {
    return true;
  }

  @Override
  public Predator start(StockOutline stock, @Nullable RandomStreams random) {
    Lognormal noise = new Lognormal(random, "lamprey", sigma, autocorrelation, true);
    double[] survives = survival.values(stock.ages());
    ScheduleByAge key = vulnerability(stock.ages());
    return (year, numbers, sizes, mortality) -> {
      double[] vulnerability = key.in(year, sizes);
      double hosts = otherHosts;
      for (int age = 0; age < numbers.length; age++) {
        hosts += vulnerability[age] * numbers[age];
      }
      double lamprey = abundance.at(year, stock.firstYear()) * noise.next(year);
      double attacksPerHost = lamprey * attacks / (halfSaturation + hosts);
      for (int age = 0; age < numbers.length; age++) {
        mortality[age] = attacksPerHost * vulnerability[age] * (1 - survives[age]);
      }
    };
  }

  /** The mean v of each age. */
  public ScheduleByAge vulnerability(Ages ages) {
    return ScheduleByAge.ofLength(new LogisticOfLength(midpoint, slope, 0), ages);
  }
}
