package org.yearclass.operatingmodels.internal.fleets;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.loop.Nested;
import org.yearclass.operatingmodels.Sizes;
import org.yearclass.operatingmodels.growth.ScheduleByAge;
import org.yearclass.operatingmodels.internal.keys.AgeRows;

/** What one fleet catches of one sex, and may keep, by age. */
final class Selection {
  private final Fleet fleet;
  private final int position;
  private final double weightPower;
  private final double[] retention;
  private final double[] ownReleaseMortality;
  private final double[] releaseMortality;
  private final @Nullable AgeRows ownWeight;
  private final ScheduleByAge caught;
  private GearDraws drawn = GearDraws.NONE;
  private @Nullable Slot slot;

  /** The legal part of the catch, in numbers and, where weight follows length, in weight. */
  private record Slot(
      ScheduleByAge legal, ScheduleByAge legalByWeight, ScheduleByAge caughtByWeight) {}

  /** Takes the fish that it catches, which may be visitors. */
  Selection(Fleet fleet, int position, StockOutline stock, Sex fish) {
    this.fleet = fleet;
    this.position = position;
    weightPower = fleet.weight() == null ? fish.weightPower() : 0;
    retention = fleet.retention().values(stock.ages());
    ownReleaseMortality = fleet.releaseMortality().values(stock.ages());
    releaseMortality = new double[retention.length];
    ownWeight = fleet.weight() == null ? null : new AgeRows(fleet.weight(), stock);
    caught =
        Nested.under(
            "selectivity", () -> ScheduleByAge.of(fleet.selectivity(), fish.growth(), stock));
    impose(fleet.minimumLength(), fleet.maximumLength(), null);
  }

  Fleet fleet() {
    return fleet;
  }

  void vary(GearDraws draws) {
    drawn = draws;
  }

  /** Without a share that dies, the fleet's own holds. */
  void impose(@Nullable Double minimum, @Nullable Double maximum, @Nullable Double dying) {
    for (int age = 0; age < releaseMortality.length; age++) {
      releaseMortality[age] = dying == null ? ownReleaseMortality[age] : dying;
    }
    if (minimum == null && maximum == null) {
      slot = null;
      return;
    }
    ScheduleByAge legal =
        caught.between(
            minimum == null ? 0 : minimum,
            maximum == null ? Double.POSITIVE_INFINITY : Math.nextUp(maximum));
    slot = new Slot(legal, legal.weighted(weightPower), caught.weighted(weightPower));
  }

  boolean hasSizeLimits() {
    return slot != null;
  }

  double[] releaseMortality() {
    return releaseMortality;
  }

  /** The fish caught per unit of F, before anything is drawn. */
  double[] all(int year, Sizes sizes) {
    return caught.in(year, sizes);
  }

  /** Those of them that are of legal length. */
  double[] legal(int year, Sizes sizes) {
    return (slot == null ? caught : slot.legal()).in(year, sizes);
  }

  /** Writes a calendar year's values for the fish of an area, which meet a share of the fishing. */
  void write(
      int year, Sizes sizes, double exposure, int firstCell, StockState state, double[] released) {
    double[] all = all(year, sizes);
    double[] legal = slot == null ? all : legal(year, sizes);
    double[] weight =
        drawn.weightIn(year, ownWeight == null ? sizes.catchWeight() : ownWeight.in(year));
    double[] thisYear = drawn.selectivityIn(year, all);
    for (int age = 0; age < all.length; age++) {
      int cell = firstCell + age;
      double keepable =
          slot == null
              ? thisYear[age]
              : all[age] > 0 ? Math.min(all[age], legal[age]) * (thisYear[age] / all[age]) : 0;
      double kept = exposure * keepable * retention[age];
      released[cell] = exposure * thisYear[age] - kept;
      state.landedSelectivity(position)[cell] = kept;
      state.selectivity(position)[cell] = kept + releaseMortality[age] * released[cell];
      state.catchWeight(position)[cell] = weight[age];
    }
    if (slot != null && weightPower > 0) {
      // Of one age, the fish that a minimum size lets through are the heavier ones.
      double[] legalWeight = slot.legalByWeight().in(year, sizes);
      double[] allWeight = slot.caughtByWeight().in(year, sizes);
      for (int age = 0; age < all.length; age++) {
        if (legal[age] > 0 && allWeight[age] > 0) {
          state.catchWeight(position)[firstCell + age] *=
              (legalWeight[age] / legal[age]) * (all[age] / allWeight[age]);
        }
      }
    }
  }
}
