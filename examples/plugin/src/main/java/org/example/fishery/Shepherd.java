package org.example.fishery;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.PortableMath;
import org.yearclass.core.RandomStream;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.operatingmodels.Recruitment;

/** A part of the operating model: R = alpha S / (1 + (S / threshold)^shape), with noise. */
@ComponentType(name = "shepherd", doc = "Shepherd's stock-recruit curve, with lognormal noise.")
public record Shepherd(
    @Parameter(doc = "Recruits per unit of SSB in a small stock.", above = 0) double alpha,
    @Parameter(doc = "SSB at which that is halved.", above = 0) double threshold,
    @Parameter(doc = "1 is Beverton-Holt; more gives a dome.", above = 0) double shape,
    @Parameter(doc = "Log-scale SD of the noise.", min = 0, defaultValue = "0") double sigma)
    implements Recruitment {

  @Override
  public Recruiter start(
      StockOutline stock, double unfishedOutputPerRecruit, @Nullable RandomStreams random) {
    if (random == null) {
      return (year, ssb) -> curve(ssb);
    }
    // Draws keyed by the year give every procedure the same good and bad year classes.
    RandomStream noise = random.process("recruitment");
    return (year, ssb) ->
        curve(ssb) * PortableMath.exp(sigma * noise.inYear(year).nextNormal() - sigma * sigma / 2);
  }

  /** StrictMath and PortableMath, unlike Math, give the same bits on every machine. */
  private double curve(double ssb) {
    return alpha * ssb / (1 + StrictMath.pow(ssb / threshold, shape));
  }
}
