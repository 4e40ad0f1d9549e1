package org.yearclass.core.dynamics;

/**
 * Equilibrium reference points, under expected recruitment. Fishing mortalities are levels of
 * fishing, as rules set them, and none exceeds {@link PerRecruit#HIGHEST_F}.
 *
 * @param unfishedSsb SSB under natural mortality alone
 * @param unfishedRecruits recruits under natural mortality alone
 * @param msy the maximum sustainable yield, with lamprey
 * @param fishingAtMsy the f that gives it
 * @param ssbAtMsy the SSB that goes with it
 * @param numbersPerRecruitAtMsy by true age, which goes on past the plus group, summed over areas
 * @param fishingAtSpr40 the f that leaves 40% of the unfished spawning output per recruit
 * @param fishingAtTenthSlope F0.1: where yield per recruit rises a tenth as fast as at the origin
 * @param basis what the values at MSY rest on
 */
public record ReferencePoints(
    double unfishedSsb,
    double unfishedRecruits,
    double msy,
    double fishingAtMsy,
    double ssbAtMsy,
    double[] numbersPerRecruitAtMsy,
    double fishingAtSpr40,
    double fishingAtTenthSlope,
    MsyBasis basis) {

  /** Computes them from a stock's equilibria. */
  public static ReferencePoints of(Equilibria perRecruit, ExpectedCurve curve) {
    MsySearch search = new MsySearch(perRecruit, curve);
    double peak = search.peak();
    double clear = search.clearOfBreakpoint(peak);
    double f = search.fishingAt(clear);
    MsyBasis basis = MsyBasis.PEAK;
    if (f == PerRecruit.HIGHEST_F) {
      basis = MsyBasis.SEARCH_BOUND;
    } else if (clear < peak) {
      basis = MsyBasis.BREAKPOINT;
    } else if (curve.fromHatchery() > 0 && isPutAndTake(f, perRecruit, search, curve)) {
      basis = MsyBasis.STOCKING;
    }
    return at(f, basis, perRecruit, search);
  }

  private static boolean isPutAndTake(
      double f, Equilibria perRecruit, MsySearch search, ExpectedCurve curve) {
    double unfishedSsb = search.spawningBiomass(perRecruit.unfished());
    FishedStock best = perRecruit.at(f);
    return curve.fromHatchery() > 0.5 * search.recruits(best)
        && search.spawningBiomass(best) < 0.2 * unfishedSsb;
  }

  /** The same, with the equilibrium at a spawning potential ratio standing in for that at MSY. */
  public static ReferencePoints atSpr(double ratio, Equilibria perRecruit, ExpectedCurve curve) {
    return at(
        perRecruit.fishingAtSpr(ratio),
        MsyBasis.SPR_PROXY,
        perRecruit,
        new MsySearch(perRecruit, curve));
  }

  /** One of its values at MSY; NaN if that is only the end of the search. */
  public double ifPeak(double atMsy) {
    return basis == MsyBasis.SEARCH_BOUND ? Double.NaN : atMsy;
  }

  private static ReferencePoints at(
      double f, MsyBasis basis, Equilibria perRecruit, MsySearch search) {
    FishedStock unfished = perRecruit.unfished();
    double unfishedRecruits = search.recruits(unfished);
    double unfishedSsb = search.spawningBiomass(unfished);
    double fishingAtSpr40 = perRecruit.fishingAtSpr(0.4);
    double fishingAtTenthSlope = perRecruit.fishingAtTenthSlope();
    FishedStock best = perRecruit.at(f);
    return new ReferencePoints(
        unfishedSsb,
        unfishedRecruits,
        search.recruits(best) * best.totalYield(),
        f,
        search.spawningBiomass(best),
        AgeLedger.settled(best.state(), best.survival()).fish(),
        fishingAtSpr40,
        fishingAtTenthSlope,
        basis);
  }
}
