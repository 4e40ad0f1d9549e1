package org.yearclass.experiments.library;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.files.output.Numbers;

/**
 * A treaty unit at equilibrium under its published mortality, and the values that are derived from
 * that. None of them uses the published biomass, SSB, or fished SSB or yield per recruit, which are
 * left to test the stock.
 */
final class TreatyEquilibrium {
  static final double FEMALE_FRACTION = 0.5;

  /** The published recruits are taken to be at least this share of the unfished stock's. */
  private static final double LEAST_SHARE_OF_RECRUITS = 0.5;

  private final TreatyUnit unit;
  private final TreatyGrowth growth;
  private final TreatyMortality mortality;
  private final double[] natural;
  private final LifeTable fished;
  private final LifeTable inRefuge;

  TreatyEquilibrium(TreatyUnit unit, TreatyGrowth growth, TreatyMortality mortality) {
    this.unit = unit;
    this.growth = growth;
    this.mortality = mortality;
    natural = new double[unit.lastAge() - unit.firstAge() + 1];
    Arrays.fill(natural, unit.number("natural_mortality"));
    if (unit.isStocked()) {
      // The report lets young stocked fish die faster, but does not print the rate.
      double excess = spawners(unfished()) / unit.number("unfished_ssb_per_recruit");
      natural[0] = Numbers.round(natural[0] + Math.max(0, StrictMath.log(excess)), 3);
    }
    double[] withLamprey = MathArrays.ebeAdd(natural, mortality.lamprey());
    inRefuge = new LifeTable(unit.firstAge(), withLamprey);
    fished = new LifeTable(unit.firstAge(), MathArrays.ebeAdd(withLamprey, mortality.fishing()));
  }

  double[] naturalMortality() {
    return natural.clone();
  }

  /** November for whitefish and October for lake trout. */
  double spawningTime() {
    return unit.isWhitefish() ? 0.83 : 0.8;
  }

  /** About that of the stock of the same species and lake that has its own file. */
  double maturitySlope() {
    if (unit.isWhitefish()) {
      return 1.3;
    }
    return unit.lake() == TreatyUnit.Lake.MICHIGAN ? 1.5 : 1;
  }

  private LifeTable unfished() {
    return new LifeTable(unit.firstAge(), natural);
  }

  /** SSB per recruit, on the assumed length-weight curve. */
  private double spawners(LifeTable life) {
    int youngest = unit.age("first_spawning_age");
    int midpoint = unit.age("half_mature_age");
    return FEMALE_FRACTION
        * life.alive(
            spawningTime(),
            age ->
                age < youngest
                    ? 0
                    : TreatyMortality.logistic(age, midpoint, maturitySlope())
                        * growth.weight(age));
  }

  /** The fleets for which the report gives the mean weight of a landed fish. */
  List<String> weighedFleets() {
    return unit.isWhitefish()
        ? unit.fleets().stream().filter(fleet -> unit.has(fleet + "_mean_weight")).toList()
        : List.of();
  }

  /** The factor on the assumed weights that gives those fleets together their published mean. */
  double condition() {
    double published = 0;
    double assumed = 0;
    for (String fleet : weighedFleets()) {
      published +=
          fished.caught(mortality.fishing(fleet), age -> 1) * unit.number(fleet + "_mean_weight");
      assumed += fished.caught(mortality.fishing(fleet), growth::weight);
    }
    return assumed == 0 ? 1 : published / assumed;
  }

  /** A fleet's share of the landed weight. */
  double share(String fleet) {
    return fished.caught(mortality.fishing(fleet), growth::weight)
        / fished.caught(mortality.fishing(), growth::weight);
  }

  double refugeShare() {
    return unit.has("refuge_area")
        ? Numbers.round(unit.number("refuge_area") / unit.number("unit_area"), 2)
        : 0;
  }

  /** The recruits at the first age that leave the published number at the published age. */
  private double recruits() {
    return unit.number("recruits") / fished.survivors(unit.age("recruit_age"));
  }

  /** The biomass on 1 January of the ages that the report counts. */
  double biomass() {
    IntToDoubleFunction weight = age -> age < unit.biomassFromAge() ? 0 : growth.weight(age);
    return recruits()
        * condition()
        * ((1 - refugeShare()) * fished.alive(0, weight)
            + refugeShare() * inRefuge.alive(0, weight));
  }

  /** SSB per recruit as a share of that under natural mortality alone. */
  double spawningPotential() {
    return spawners(fished) / spawners(unfished());
  }

  /** The lowest Beverton-Holt steepness that keeps half of the unfished recruits, rounded up. */
  double leastSteepness() {
    double spr = spawningPotential();
    double kept = LEAST_SHARE_OF_RECRUITS * spr;
    return Math.ceil(100 * (1 - kept) / (1 + 4 * spr - 5 * kept)) / 100;
  }

  /** The unfished recruits of a Beverton-Holt curve that passes through the published recruits. */
  double unfishedRecruits(double steepness) {
    double spr = spawningPotential();
    return recruits() * (5 * steepness - 1) * spr / (4 * steepness * spr - (1 - steepness));
  }
}
