package org.yearclass.metrics;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.core.CellLayout;
import org.yearclass.core.PortableMath;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.AgeLedger;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.loop.OperatingModel;

/**
 * The true ages of a stock before its first year or its burn-in. Nothing changes its ledgers.
 *
 * @param unfished the fish that the same year classes would have left without fishing. A refuge
 *     then makes no difference, so it has one area for each sex.
 * @param yearsToPrime the years from recruitment to the age that gives the most spawning output
 */
public record StartingAges(AgeLedger fished, AgeLedger unfished, int yearsToPrime) {

  /** Within the plus group, it takes the stock to have been steady. */
  public static StartingAges of(OperatingModel model) {
    LivedYear year = model.initialYear();
    double[] survival = model.initialSurvival();
    AgeLedger fished = AgeLedger.settled(year.state(), survival);
    double[] output = fished.output(year);
    int prime = 0;
    for (int age = 1; age < output.length; age++) {
      prime = output[age] > output[prime] ? age : prime;
    }
    double[] recruits = yearClasses(year.state(), survival, fished.fish());
    return new StartingAges(fished, unfished(year.withoutFishing(), recruits), prime);
  }

  /** By age, its numbers over its survivorship under the starting fishing. */
  private static double[] yearClasses(StockState state, double[] survival, double[] fish) {
    double[] recruits = new double[state.layout().ages()];
    double[] survivors = state.recruitShare().clone();
    double latest = 0;
    for (int age = 0; age < recruits.length; age++) {
      double survivorship = StatUtils.sum(survivors);
      latest = survivorship >= Double.MIN_NORMAL ? fish[age] / survivorship : latest;
      recruits[age] = latest;
      for (int area = 0; area < survivors.length; area++) {
        survivors[area] *= survival[state.layout().cell(area, age)];
      }
    }
    return recruits;
  }

  /** Follows enough ages that the last holds a negligible share of the plus group of either sex. */
  private static AgeLedger unfished(LivedYear year, double[] recruits) {
    CellLayout layout = year.layout();
    double[] shares = new double[layout.sexes()];
    double least = Double.POSITIVE_INFINITY;
    for (int area = 0; area < layout.areas(); area++) {
      shares[layout.sex(area)] += year.state().recruitShare()[area];
      least = Math.min(least, year.state().naturalMortality()[layout.oldest(area)]);
    }
    double years = Math.ceil(-PortableMath.log(AgeLedger.NEGLIGIBLE) / least);
    int count = layout.ages() + (int) Math.min(AgeLedger.MOST_AGES - 1, years);
    double trace = shares.length > 1 ? AgeLedger.TRACE : 0;
    double[][] numbers = new double[shares.length][count];
    for (int sex = 0; sex < shares.length; sex++) {
      int area = layout.openArea(0, sex);
      double alive = shares[sex];
      for (int age = 0; age < count; age++) {
        int modelled = Math.min(age, layout.ages() - 1);
        numbers[area][age] = recruits[modelled] * alive + trace * shares[sex];
        alive *= year.survival()[layout.cell(area, modelled)];
      }
      numbers[area][count - 1] /= 1 - year.survival()[layout.oldest(area)];
    }
    return new AgeLedger(layout, numbers);
  }

  /**
   * The share of a steady unfished stock that is older than any true age that can be told apart. It
   * goes by mortality alone, since a start that has collapsed has no fish to judge by.
   */
  public static double shareTooOld(OperatingModel model) {
    LivedYear year = model.initialYear().withoutFishing();
    double[] recruits = new double[year.layout().ages()];
    Arrays.fill(recruits, 1);
    double[] fish = unfished(year, recruits).fish();
    return fish[fish.length - 1] / StatUtils.sum(fish);
  }
}
