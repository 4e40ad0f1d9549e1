package org.yearclass.operatingmodels.internal.fleets;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.loop.Nested;
import org.yearclass.core.loop.SizeLimit;
import org.yearclass.operatingmodels.Sizes;
import org.yearclass.operatingmodels.growth.ScheduleByAge;
import org.yearclass.operatingmodels.internal.keys.AgeRows;
import org.yearclass.operatingmodels.internal.keys.Keys;

/** What one fleet catches, keeps and kills per unit of F, under its size limits. */
public final class Gear {
  private final Fleet fleet;
  private final int index;
  private final String name;
  private final double refugeExposure;
  private final double weightPower;
  private final List<SizeLimit> regulations;
  private final double[] retention;
  private final @Nullable AgeRows ownWeight;
  private final ScheduleByAge caught;
  private final double[] released;
  private GearDraws drawn = GearDraws.NONE;
  private @Nullable SizeLimit inForce;
  private @Nullable Slot slot;
  private double releaseMortality;

  /** The legal part of the catch, in numbers and, where weight follows length, in weight. */
  private record Slot(
      ScheduleByAge legal, ScheduleByAge legalByWeight, ScheduleByAge caughtByWeight) {}

  /**
   * Sets a fleet up.
   *
   * @param weightPower the power of length that gives weight, or 0 where that is not known
   * @param regulations a procedure's size limits, which replace the fleet's own
   */
  public Gear(
      Fleet fleet,
      int index,
      StockState state,
      @Nullable Refuge refuge,
      double weightPower,
      List<SizeLimit> regulations) {
    StockOutline stock = state.outline();
    this.fleet = fleet;
    this.index = index;
    this.name = stock.fleets().get(index).name();
    this.refugeExposure = refuge == null ? 0 : refuge.exposure();
    this.weightPower = fleet.weight() == null ? weightPower : 0;
    this.regulations = regulations;
    retention = fleet.retention().values(stock.ages());
    ownWeight = fleet.weight() == null ? null : new AgeRows(fleet.weight(), stock);
    caught = Nested.under("selectivity", () -> ScheduleByAge.of(fleet.selectivity(), stock));
    released = new double[state.cells()];
    impose(fleet.minimumLength(), fleet.maximumLength(), fleet.releaseMortality());
  }

  /** Has each year's selectivity and weights drawn about the fleet's own. */
  public void vary(GearDraws draws) {
    drawn = draws;
  }

  /** Whether a fleet's gear changes with the year even if sizes and regulations do not. */
  public static boolean varies(Fleet fleet) {
    return fleet.gearVaries();
  }

  /** Refuses size limits that cannot apply to a stock. */
  public static void check(List<SizeLimit> regulations, StockOutline stock) {
    for (int i = 0; i < regulations.size(); i++) {
      SizeLimit limit = regulations.get(i);
      String key = "size_limits." + i;
      Keys.require(
          stock.hasLengths() || (limit.minimum() == null && limit.maximum() == null),
          key,
          "needs lengths at age: give the stock's growth a `length`, or use von_bertalanffy");
      List<String> known = stock.fleets().stream().map(StockOutline.Fleet::name).toList();
      for (String named : limit.fleets() == null ? known : limit.fleets()) {
        Keys.require(
            known.contains(named),
            key + ".fleets",
            "expected fleets among " + known + ", found " + named);
      }
    }
  }

  private void impose(@Nullable Double minimum, @Nullable Double maximum, double dying) {
    releaseMortality = dying;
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

  /** Puts the latest regulation that has begun in force; says whether that is a change. */
  @SuppressWarnings("ReferenceEquality") // Each regulation is one object for the whole run.
  public boolean regulate(int year, int firstYear) {
    SizeLimit latest = null;
    int latestYear = Integer.MIN_VALUE;
    for (int i = 0; i < regulations.size(); i++) {
      SizeLimit limit = regulations.get(i);
      int from = limit.fromYear() == null ? firstYear : limit.fromYear();
      if (from <= year
          && year >= firstYear
          && from >= latestYear
          && (limit.fleets() == null || limit.fleets().contains(name))) {
        latest = limit;
        latestYear = from;
      }
    }
    if (latest == null || latest == inForce) {
      return false;
    }
    inForce = latest;
    impose(
        latest.minimum(),
        latest.maximum(),
        latest.releaseMortality() == null ? fleet.releaseMortality() : latest.releaseMortality());
    return true;
  }

  /** Writes a calendar year's selectivity and catch weights into the state. */
  public void update(int year, Sizes sizes, StockState state) {
    double[] all = caught.in(year, sizes);
    double[] legal = slot == null ? all : slot.legal().in(year, sizes);
    double[] weight =
        drawn.weightIn(year, ownWeight == null ? sizes.catchWeight() : ownWeight.in(year));
    double[] thisYear = drawn.selectivityIn(year, all);
    for (int cell = 0; cell < released.length; cell++) {
      int age = cell < all.length ? cell : cell - all.length;
      double exposure = cell < all.length ? 1 : refugeExposure;
      double keepable =
          slot == null
              ? thisYear[age]
              : all[age] > 0 ? Math.min(all[age], legal[age]) * (thisYear[age] / all[age]) : 0;
      double kept = exposure * keepable * retention[age];
      released[cell] = exposure * thisYear[age] - kept;
      state.landedSelectivity(index)[cell] = kept;
      state.selectivity(index)[cell] = kept + releaseMortality * released[cell];
      state.catchWeight(index)[cell] = weight[age];
    }
    double peak = slot == null ? 0 : StatUtils.max(all);
    state.legalShare()[index] = peak > 0 ? Math.min(1, StatUtils.max(legal) / peak) : 1;
    if (slot != null && weightPower > 0) {
      // Of one age, the fish that a minimum size lets through are the heavier ones.
      double[] legalWeight = slot.legalByWeight().in(year, sizes);
      double[] allWeight = slot.caughtByWeight().in(year, sizes);
      for (int cell = 0; cell < released.length; cell++) {
        int age = cell % all.length;
        if (legal[age] > 0 && allWeight[age] > 0) {
          state.catchWeight(index)[cell] *=
              (legalWeight[age] / legal[age]) * (all[age] / allWeight[age]);
        }
      }
    }
  }

  /** By age, the share of the fish caught that are of legal length. */
  public double[] legalShare(int year, Sizes sizes) {
    double[] all = caught.in(year, sizes);
    double[] legal = slot == null ? all : slot.legal().in(year, sizes);
    double[] share = new double[all.length];
    Arrays.setAll(share, age -> all[age] > 0 ? Math.min(1, legal[age] / all[age]) : 1);
    return share;
  }

  /** The share of released fish that die, under the regulation in force. */
  public double releaseMortality() {
    return releaseMortality;
  }

  /** By cell, the fish released, alive or dead, per unit of F. The array is live. */
  public double[] released() {
    return released;
  }
}
