package org.yearclass.core.dynamics;

import java.util.function.DoubleUnaryOperator;
import org.yearclass.core.StockState;

/**
 * Equilibrium reference points. Fishing mortalities are the highest total over ages, and none
 * exceeds {@link PerRecruit#HIGHEST_F}.
 *
 * @param unfishedSsb SSB under natural mortality alone
 * @param unfishedRecruits recruits under natural mortality alone
 * @param msy the maximum sustainable yield, with lamprey
 * @param fishingAtMsy the f that gives it
 * @param ssbAtMsy the SSB that goes with it
 * @param numbersPerRecruitAtMsy by age, summed over areas
 * @param fishingAtSpr40 the f that leaves 40% of the unfished SSB per recruit
 * @param fishingAtTenthSlope F0.1: where yield per recruit rises a tenth as fast as at the origin
 */
public record ReferencePoints(
    double unfishedSsb,
    double unfishedRecruits,
    double msy,
    double fishingAtMsy,
    double ssbAtMsy,
    double[] numbersPerRecruitAtMsy,
    double fishingAtSpr40,
    double fishingAtTenthSlope) {

  /**
   * Computes them for the rates and weights of a state.
   *
   * @param equilibriumRecruits recruits at equilibrium, given the spawning output per recruit
   */
  public static ReferencePoints of(StockState state, DoubleUnaryOperator equilibriumRecruits) {
    PerRecruit perRecruit = new PerRecruit(state);
    MsySearch search = new MsySearch(perRecruit, equilibriumRecruits);
    FishedStock unfished = perRecruit.unfished();
    double unfishedRecruits = search.recruits(unfished);
    double unfishedSsb = unfishedRecruits * unfished.spawners().biomass();

    double fishingAtSpr40 = perRecruit.fishingAtSpr(0.4);
    double fishingAtTenthSlope = search.fishingAtTenthSlope();
    double fishingAtMsy = search.fishingAtMsy();
    FishedStock best = perRecruit.at(fishingAtMsy);
    double recruits = search.recruits(best);
    return new ReferencePoints(
        unfishedSsb,
        unfishedRecruits,
        recruits * best.landings().total(),
        fishingAtMsy,
        recruits * best.spawners().biomass(),
        numbersByAge(best.state()),
        fishingAtSpr40,
        fishingAtTenthSlope);
  }

  private static double[] numbersByAge(StockState state) {
    double[] numbers = new double[state.outline().ages().count()];
    for (int cell = 0; cell < state.cells(); cell++) {
      numbers[cell % numbers.length] += state.numbers()[cell];
    }
    return numbers;
  }
}
