package org.yearclass.assessment.refits;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.assessment.fitted.KnownAreas;
import org.yearclass.assessment.fitted.Traces;
import org.yearclass.core.CellLayout;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.Mortality;
import org.yearclass.core.loop.KnownGear;
import org.yearclass.core.loop.Regulation;

/** Finds what a model of one area, with one flat-topped fleet that keeps its catch, would miss. */
final class GearFeatures {
  /** A flat-topped gear takes both ends of the plus group at this share of its peak or more. */
  private static final double FLAT_TOP = 0.98;

  /** Above this share of its peak, a curve can be taken as level without any error that counts. */
  private static final double LEVEL = 0.995;

  private GearFeatures() {}

  /** By cell, the fish that a fleet catches per unit of F, kept or not. */
  static double[] caught(KnownGear gear, int fleet) {
    double[] caught = gear.stock().landedSelectivity(fleet).clone();
    Arrays.setAll(caught, cell -> caught[cell] + gear.released(fleet)[cell]);
    return caught;
  }

  /**
   * By fleet, the most that it catches of a stated age outside a refuge, as a mean of the sexes.
   */
  static double[] peaks(KnownGear gear) {
    return IntStream.range(0, gear.stock().fleets())
        .mapToDouble(
            fleet -> {
              double[] byAge = new double[gear.stock().outline().ages().stated().count()];
              byStatedAge(caught(gear, fleet), gear.stock().layout(), byAge);
              return Mortality.highest(byAge);
            })
        .map(peak -> peak > 0 ? peak : 1)
        .toArray();
  }

  /** The selectivity that a model estimates, as {@link KnownAreas.Gear#usual} defines it. */
  static double[] byStatedAge(double[] selected, CellLayout layout, double[] into) {
    for (int age = 0; age < into.length; age++) {
      double females = selected[layout.cell(CellLayout.FEMALES, age)];
      into[age] =
          layout.sexes() == 1
              ? females
              : 0.5 * (females + selected[layout.cell(CellLayout.MALES, age)]);
    }
    return into;
  }

  /** Whether fish of one age die, or are caught, at rates that depend on their area. */
  static boolean areasDiffer(KnownGear gear, IntPredicate fishes) {
    StockState stock = gear.stock();
    return differs(stock.naturalMortality(), stock)
        || differs(MathArrays.ebeAdd(stock.naturalMortality(), stock.lampreyMortality()), stock)
        || IntStream.range(0, stock.fleets())
            .filter(fishes)
            .anyMatch(fleet -> differs(caught(gear, fleet), stock))
        || IntStream.range(0, stock.outline().surveys().size())
            .anyMatch(survey -> differs(gear.surveyed(survey), stock));
  }

  private static boolean differs(double[] rates, StockState stock) {
    CellLayout layout = stock.layout();
    double least = Traces.SHARE * Mortality.highest(rates);
    return IntStream.range(0, rates.length)
        .anyMatch(
            cell ->
                stock.recruitShare()[layout.area(cell)]
                        * Math.abs(rates[cell] - rates[layout.age(cell)])
                    > least);
  }

  /** Whether a fleet releases fish under the rules that are in force. */
  static boolean releases(KnownGear gear, int fleet) {
    return Mortality.highest(gear.released(fleet))
        > Traces.SHARE * Mortality.highest(caught(gear, fleet));
  }

  /** Whether any of some size limits bars a fleet from keeping fish that it catches. */
  static boolean isLimited(List<Regulation> regulations, int fleet, double[] caught) {
    double least = Traces.SHARE * Mortality.highest(caught);
    return regulations.stream()
        .map(regulation -> regulation.legalShare()[fleet])
        .anyMatch(
            legal ->
                IntStream.range(0, legal.length)
                    .anyMatch(age -> (1 - legal[age]) * caught[age] > least));
  }

  /** Whether a fleet takes all fish of the plus group as readily as any. */
  static boolean isFlatTopped(KnownGear gear, int fleet) {
    StockState stock = gear.stock();
    double[] caught = caught(gear, fleet);
    int plus = stock.outline().ages().stated().count() - 1;
    return caught[plus] >= FLAT_TOP * Mortality.highest(caught)
        && caught[stock.layout().oldest(0)] >= FLAT_TOP * Mortality.highest(caught);
  }

  /** The positions of such fleets. */
  static Set<Integer> flatTopped(KnownGear gear) {
    return IntStream.range(0, gear.stock().fleets())
        .filter(fleet -> isFlatTopped(gear, fleet))
        .boxed()
        .collect(Collectors.toSet());
  }

  /** By the position of each survey with a flat top, the age from which it takes all fish alike. */
  static Map<Integer, Integer> surveysLevelFrom(KnownGear gear, StockOutline stock) {
    Map<Integer, Integer> ages = new HashMap<>();
    int oldest = gear.stock().layout().oldest(0);
    for (int survey = 0; survey < stock.surveys().size(); survey++) {
      double[] selected = gear.surveyed(survey);
      for (int age = oldest;
          age >= 0 && selected[age] >= LEVEL * Mortality.highest(selected);
          age--) {
        ages.put(survey, Math.min(stock.ages().last(), stock.ages().first() + age));
      }
    }
    return ages;
  }

  /**
   * Whether it takes the oldest fish most, and more than those about to join the plus group. So
   * does a gear for longer fish than there are, which levels off only because their growth does.
   */
  static boolean stillRises(KnownGear gear, int fleet) {
    double[] caught = caught(gear, fleet);
    double top = FLAT_TOP * Mortality.highest(caught);
    int joining = Math.max(0, gear.stock().outline().ages().stated().count() - 2);
    return caught[gear.stock().layout().oldest(0)] >= top
        && (caught[joining] < top
            || (gear.ofFleet(fleet).byLength() && Mortality.highest(caught) < FLAT_TOP)
            || !isFlatTopped(gear, fleet));
  }
}
