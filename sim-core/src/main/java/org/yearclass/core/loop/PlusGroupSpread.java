package org.yearclass.core.loop;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.PortableMath;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.dynamics.PlusGroupHistory;

/**
 * Spreads the plus group of an estimate over the true ages at which its fish still grow. Samples
 * give only its mean size, which is that of a fished stock, and a sum per recruit at any other F
 * needs the size at each age. The agency's own stock gives the shape over those ages, and the
 * estimate gives the level:
 *
 * <pre>value at a true age = estimated mean x known value / mean of the known values</pre>
 *
 * <p>What a procedure assumes is level across the plus group of its known stock, and so stands.
 */
public final class PlusGroupSpread {
  private static final List<Function<StockState, double[]>> SAMPLED =
      List.of(
          StockState::lampreyMortality,
          StockState::length,
          StockState::stockWeight,
          StockState::maturity);

  private final List<Regulation> regulations;
  private final StockOutline outline;

  /** The position of the plus group. */
  private final int plus;

  private final PlusGroupHistory history;

  /** By true age. An estimate has one mortality for them all. */
  private final double[] survival;

  // By years in the plus group, the shares of its fish: of those sampled, and of the known stock.
  private final double[] sampled;
  private final double[] usual;

  private PlusGroupSpread(List<Regulation> regulations, StockOutline outline, int years) {
    this.regulations = regulations;
    this.outline = outline;
    plus = outline.ages().stated().count() - 1;
    sampled = new double[outline.ages().count() - plus];
    usual = new double[sampled.length];
    survival = new double[sampled.length];
    history = new PlusGroupHistory(years, sampled.length);
    double[] numbers = regulations.get(0).stock().numbers();
    double fish = Arrays.stream(numbers, plus, plus + usual.length).sum();
    Arrays.setAll(usual, older -> fish > 0 ? numbers[plus + older] / fish : older == 0 ? 1 : 0);
  }

  /** With room for the history of so many years; null if the fish of the plus group are alike. */
  public static @Nullable PlusGroupSpread of(StockOutline stock, AgencyKnowledge known, int years) {
    List<Regulation> regulations = known.regulations();
    int oldest = regulations.isEmpty() ? 0 : regulations.get(0).stock().outline().ages().last();
    return oldest > stock.ages().last()
        ? new PlusGroupSpread(regulations, stock.followedTo(oldest), years)
        : null;
  }

  /** A state to spread an estimate into. */
  public StockState newState() {
    return new StockState(outline, 1);
  }

  /** The SSB of an unfished fish of the plus group, over that of one of the known stock's. */
  public double gainWithoutFishing() {
    StockState known = regulations.get(0).stock();
    for (int older = 0; older < usual.length; older++) {
      survival[older] = PortableMath.exp(-known.naturalMortality()[plus + older]);
    }
    PlusGroupHistory unfished = new PlusGroupHistory(1, usual.length);
    unfished.settle(survival);
    double fished = sum(usual, known.maturity(), known.spawningWeight());
    return fished > 0
        ? sum(unfished.shares(0), known.maturity(), known.spawningWeight()) / fished
        : 1;
  }

  /** Takes the plus group of year 0 to have settled, with so many surviving each year. */
  public void settle(double surviving) {
    Arrays.fill(survival, surviving);
    history.settle(survival);
  }

  /** Notes a year's fish in the plus group, the share that survives, and those that then enter. */
  public void note(int year, double fish, double surviving, double entering) {
    Arrays.fill(survival, surviving);
    history.advance(year, fish, survival, entering);
  }

  /** The same from a year of the file's ages. */
  void note(int year, LivedYear lived) {
    double[] numbers = lived.state().numbers();
    double[] alive = lived.survival();
    note(year, numbers[plus], alive[plus], numbers[plus - 1] * alive[plus - 1]);
  }

  /**
   * Fills a state of the true ages from one of the file's.
   *
   * @param year that of its numbers, counted from 0
   * @param sampledFrom the first of the years over which its sizes are a mean, which end with the
   *     year before
   * @param calendarYear that of its size limits
   */
  public void spread(
      StockState stated, int year, int sampledFrom, int calendarYear, StockState into) {
    StockState known = regulations.get(Regulation.inForce(regulations, calendarYear)).stock();
    Arrays.fill(sampled, 0);
    for (int seen = sampledFrom; seen < year; seen++) {
      addShares(seen, 1, sampled, 0);
    }
    System.arraycopy(stated.numbers(), 0, into.numbers(), 0, plus);
    Arrays.fill(into.numbers(), plus, into.cells(), 0);
    addShares(year, stated.numbers()[plus], into.numbers(), plus);

    for (int i = 0; i < SAMPLED.size(); i++) {
      Function<StockState, double[]> values = SAMPLED.get(i);
      shape(values.apply(stated), values.apply(known), sampled, null, values.apply(into));
    }
    shape(
        stated.spawningWeight(),
        known.spawningWeight(),
        sampled,
        known.maturity(),
        into.spawningWeight());
    shape(
        stated.naturalMortality(), known.naturalMortality(), usual, null, into.naturalMortality());

    // The output goes by SSB. Whoever counts eggs does so from the weights, afterwards.
    System.arraycopy(stated.spawningOutput(), 0, into.spawningOutput(), 0, plus);
    double spawners = stated.maturity()[plus] * stated.spawningWeight()[plus];
    double perSpawner = spawners > 0 ? stated.spawningOutput()[plus] / spawners : 0;
    for (int age = plus; age < into.cells(); age++) {
      into.spawningOutput()[age] = perSpawner * into.maturity()[age] * into.spawningWeight()[age];
    }
    for (int fleet = 0; fleet < into.fleets(); fleet++) {
      spreadGear(fleet, stated, known, into);
    }
  }

  /** A selectivity is one for many years, so it is a mean over the plus group's usual ages. */
  private void spreadGear(int fleet, StockState stated, StockState known, StockState into) {
    double[] landed = known.landedSelectivity(fleet);
    shape(
        stated.selectivity(fleet), known.selectivity(fleet), usual, null, into.selectivity(fleet));
    shape(stated.landedSelectivity(fleet), landed, usual, null, into.landedSelectivity(fleet));
    shape(
        stated.catchWeight(fleet),
        known.catchWeight(fleet),
        sampled,
        landed,
        into.catchWeight(fleet));
    shape(
        stated.legalExcess(fleet),
        known.legalExcess(fleet),
        usual,
        landed,
        into.legalExcess(fleet));
    into.recentFishingMortality()[fleet] = stated.recentFishingMortality()[fleet];
    into.catchability()[fleet] = stated.catchability()[fleet];
    into.legalShare()[fleet] = stated.legalShare()[fleet] < 1 ? known.legalShare()[fleet] : 1;
  }

  /** Shares some fish out by their years in the plus group, as of 1 January of a year. */
  private void addShares(int year, double fish, double[] into, int first) {
    for (int older = 0; older < usual.length; older++) {
      into[first + older] += fish * history.shares(year)[older];
    }
  }

  /** The mean is over fish in some shares, or over a part of them, such as those that spawn. */
  private void shape(
      double[] stated, double[] known, double[] shares, double @Nullable [] among, double[] into) {
    System.arraycopy(stated, 0, into, 0, plus);
    double scale = stated[plus] * sum(shares, among, null) / sum(shares, among, known);
    for (int age = plus; age < into.length; age++) {
      into[age] = Double.isFinite(scale) ? scale * known[age] : stated[plus];
    }
  }

  private double sum(double[] shares, double @Nullable [] among, double @Nullable [] values) {
    double sum = 0;
    for (int older = 0; older < shares.length; older++) {
      sum +=
          shares[older]
              * (among == null ? 1 : among[plus + older])
              * (values == null ? 1 : values[plus + older]);
    }
    return sum;
  }
}
