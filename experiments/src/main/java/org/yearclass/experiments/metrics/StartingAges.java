package org.yearclass.experiments.metrics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.core.PortableMath;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.dynamics.PlusGroup;
import org.yearclass.core.loop.OperatingModel;

/**
 * The true ages of a stock before its first year or its burn-in. Immutable.
 *
 * @param followed the number of ages that its dynamics follow
 * @param plusGroup the true ages within the last of them
 * @param outputShares by true age, the share of the spawning output
 * @param unfished by true age, the fish that the same year classes would have left without fishing;
 *     the last holds the negligible fish that are older still
 * @param femaleShare by true age, the share of those fish that is female; empty for one sex
 */
public record StartingAges(
    int followed,
    PlusGroup plusGroup,
    double[] outputShares,
    double[] unfished,
    double[] femaleShare) {

  /** Within the plus group, it takes the stock to have been steady. */
  public static StartingAges of(OperatingModel model) {
    LivedYear year = model.initialYear();
    double[] survival = model.initialSurvival();
    PlusGroup plusGroup = PlusGroup.settled(year.layout(), survival);
    int followed = year.state().outline().ages().count();
    double[] numbers = plusGroup.numbersByTrueAge(year);
    double[] females = unfished(year, survival, numbers, 0);
    if (year.state().sexes() == 1) {
      return new StartingAges(
          followed, plusGroup, outputShares(year, numbers), females, new double[0]);
    }
    double[] all = MathArrays.ebeAdd(females, unfished(year, survival, numbers, 1));
    double[] femaleShare = new double[all.length];
    Arrays.setAll(
        femaleShare,
        age -> all[age] > 0 ? females[age] / all[age] : year.state().outline().femaleFraction());
    return new StartingAges(
        followed,
        plusGroup,
        outputShares(year, plusGroup.numbersByTrueAge(year, 2)),
        all,
        femaleShare);
  }

  private static double[] outputShares(LivedYear year, double[] numbers) {
    StockState state = year.state();
    int last = state.outline().ages().count() - 1;
    double[] output = new double[numbers.length];
    for (int age = 0; age < output.length; age++) {
      int cell = Math.min(age, last);
      double atSpawning =
          state.numbers()[cell] > 0 ? year.spawners().alive()[cell] / state.numbers()[cell] : 0;
      output[age] = numbers[age] * atSpawning * state.spawningOutput()[cell];
    }
    double total = StatUtils.sum(output);
    return DoubleStream.of(output).map(part -> total > 0 ? part / total : 0).toArray();
  }

  /** A year class's recruits are its numbers over its survivorship under the starting fishing. */
  private static double[] unfished(LivedYear year, double[] survival, double[] numbers, int sex) {
    StockState state = year.state();
    int last = state.outline().ages().count() - 1;
    double[] unfished = new double[agesToFollow(state)];
    double[] survivors = state.recruitShare().clone();
    int own = sex * (last + 1);
    double females = state.sexes() == 1 ? 1 : state.outline().femaleFraction();
    double withoutFishing = sex == 0 ? females : 1 - females;
    double recruits = 0;
    for (int age = 0; age < unfished.length; age++) {
      int cell = Math.min(age, last);
      double survivorship = StatUtils.sum(survivors);
      if (age <= last && survivorship >= Double.MIN_NORMAL) {
        recruits = numbers[age] / survivorship;
      }
      unfished[age] = recruits * withoutFishing;
      withoutFishing *=
          PortableMath.exp(
              -state.naturalMortality()[own + cell] - state.lampreyMortality()[own + cell]);
      for (int area = 0; area < survivors.length; area++) {
        survivors[area] *= survival[area * (last + 1) + cell];
      }
    }
    unfished[unfished.length - 1] /=
        1
            - PortableMath.exp(
                -state.naturalMortality()[own + last] - state.lampreyMortality()[own + last]);
    return unfished;
  }

  /** Enough that the last holds a negligible share of the plus group, in either sex. */
  private static int agesToFollow(StockState state) {
    int ages = state.outline().ages().count();
    double least =
        Math.min(
            state.naturalMortality()[ages - 1], state.naturalMortality()[state.sexes() * ages - 1]);
    double years = -PortableMath.log(PlusGroup.NEGLIGIBLE) / least;
    return ages + (int) Math.min(PlusGroup.MOST_AGES - 1, Math.ceil(years));
  }

  /** The share of the unfished stock that is older than any true age that can be told apart. */
  public double shareTooOld() {
    return unfished[unfished.length - 1] / StatUtils.sum(unfished);
  }

  /** The years from recruitment to the age that gives the most spawning output. */
  int yearsToPrime() {
    int prime = 0;
    for (int age = 1; age < outputShares.length; age++) {
      prime = outputShares[age] > outputShares[prime] ? age : prime;
    }
    return prime;
  }
}
