package org.yearclass.operatingmodels.stock;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.Areas;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.loop.SizeLimit;
import org.yearclass.core.loop.SpawnerOutput;
import org.yearclass.operatingmodels.internal.sampling.SampledYear;
import org.yearclass.operatingmodels.internal.sampling.SamplingDesign;

/**
 * The fish of a unit that populations share, within one replicate: an area for each sex of each
 * population that comes there, its own first. Each keeps its own sizes and its natural and lamprey
 * mortality, and meets the unit's gear.
 */
public final class Mixture {
  /**
   * One population's fish in the unit.
   *
   * @param origin the population's place in the lake
   * @param shares by calendar year and age, the share of it that is here
   */
  public record Part(Population population, int origin, IntFunction<double[]> shares) {}

  /**
   * A mixture on 1 January of the first year, without noise, which replicates start from and do not
   * change.
   */
  public record Start(SamplingDesign design, double[][] released) {}

  private final List<Part> parts;
  private final StockModel home;
  private final int ages;

  /** The cells of one population. */
  private final int cells;

  private final SpawnerOutput output;
  private final StockState state;
  private final SampledYear year;
  private final double[][] shares;
  private final @Nullable VisitorGear[] gears;
  private final boolean[] away;
  private final @Nullable Start start;
  private boolean changed;

  /** Without a start it works out all its gear, so that {@link #start} can give one. */
  public Mixture(
      List<Part> parts,
      List<SizeLimit> regulations,
      @Nullable RandomStreams random,
      @Nullable Start start) {
    this.parts = parts;
    this.start = start;
    Population own = parts.get(0).population();
    home = own.model();
    StockOutline followed = home.startingState().outline();
    ages = followed.ages().count();
    cells = ages * home.outline().sexes();
    output = home.stock().spawning().output(followed.ages());
    state = new StockState(followed, parts.size() * home.outline().sexes());
    double[][] released = new double[state.fleets()][];
    Arrays.setAll(
        released,
        fleet -> start == null ? new double[state.cells()] : start.released()[fleet].clone());
    year =
        new SampledYear(
            new FishedStock(state),
            parts.stream().flatMap(part -> part.population().sizes().stream()).toList(),
            released);
    shares = new double[parts.size()][];
    gears = new VisitorGear[parts.size()];
    away = new boolean[parts.size()];
    for (int place = 1; place < gears.length; place++) {
      Population visitor = parts.get(place).population();
      boolean varies =
          Schedules.gearsVary(home.stock()) || Schedules.gearsVary(visitor.model().stock());
      gears[place] =
          start == null || varies || !regulations.isEmpty()
              ? new VisitorGear(own, visitor, regulations, random, varies)
              : null;
    }
    if (start != null) {
      state.copyFrom(start.design().initial());
    } else {
      System.arraycopy(
          own.fished().state().recentFishingMortality(),
          0,
          state.recentFishingMortality(),
          0,
          state.fleets());
      System.arraycopy(
          own.fished().state().catchability(), 0, state.catchability(), 0, state.fleets());
    }
  }

  /** The start of a mixture of populations that have not yet lived. */
  public static Start start(List<Part> parts) {
    // Where any biology varies, a population has no sizes until its first year has begun.
    parts.forEach(part -> part.population().begin(part.population().livesFrom()));
    Mixture first = new Mixture(parts, List.of(), null, null);
    first.divide(first.home.outline().firstYear());
    SamplingDesign own = first.home.design();
    return new Start(
        new SamplingDesign(
            own.sampling(),
            own.readings(),
            first.state,
            first.year.sizes(),
            own.sexes(),
            own.unreported()),
        first.year.released());
  }

  public List<Part> parts() {
    return parts;
  }

  /** Its fish, their sizes and their deaths. */
  public SampledYear year() {
    return year;
  }

  /** By age, the share of a population that is here this year. */
  public double[] sharesOf(int place) {
    return shares[place];
  }

  SamplingDesign design() {
    return Objects.requireNonNull(start).design();
  }

  /** Whether any population's rates, or the gear, change with the year. */
  boolean varies() {
    return parts.stream().anyMatch(part -> part.population().model().varies());
  }

  boolean hasChanged() {
    return changed;
  }

  /** Takes its share of each population on 1 January of a calendar year. */
  public void divide(int calendarYear) {
    changed = false;
    double[] numbers = state.numbers();
    for (int place = 0; place < shares.length; place++) {
      Population population = parts.get(place).population();
      double[] whole = population.fished().state().numbers();
      shares[place] = parts.get(place).shares().apply(calendarYear);
      for (int start = 0; start < cells; start += ages) {
        for (int age = 0; age < ages; age++) {
          numbers[place * cells + start + age] = shares[place][age] * whole[start + age];
        }
      }
      if (start == null || population.hasChanged()) {
        takeBiology(population, place);
      }
      if (place > 0) {
        meetGear(place, calendarYear);
      }
    }
    Areas.shareRecruits(state);
  }

  /**
   * A visitor that stays away for a year meets no gear. Its empty cells could otherwise be those
   * with the highest F or Z, which rules and caps go by.
   */
  private void meetGear(int place, int calendarYear) {
    boolean staysAway = start != null && StatUtils.sum(shares[place]) == 0;
    boolean returns = away[place] && !staysAway;
    if (returns && gears[place] == null) {
      gears[place] =
          new VisitorGear(
              parts.get(0).population(), parts.get(place).population(), List.of(), null, false);
    }
    VisitorGear gear = gears[place];
    if (gear != null && (gear.update(calendarYear) || returns)) {
      takeGear(gear.state(), gear.released(), place);
    }
    for (int fleet = 0; staysAway && fleet < state.fleets(); fleet++) {
      Arrays.fill(state.selectivity(fleet), place * cells, (place + 1) * cells, 0);
      Arrays.fill(state.landedSelectivity(fleet), place * cells, (place + 1) * cells, 0);
    }
    changed |= staysAway != away[place];
    away[place] = staysAway;
  }

  /** The unit counts every fish's spawning output as it counts that of its own. */
  private void takeBiology(Population population, int place) {
    StockState own = population.fished().state();
    Areas.copyBiology(own, state, place * cells);
    if (place == 0) {
      takeGear(own, population.released(), 0);
      System.arraycopy(own.legalShare(), 0, state.legalShare(), 0, state.fleets());
    }
    for (int cell = place * cells; place > 0 && cell < (place + 1) * cells; cell++) {
      state.spawningOutput()[cell] =
          state.maturity()[cell] * output.of(cell % ages, state.spawningWeight()[cell]);
    }
    changed = true;
  }

  private void takeGear(StockState from, double[][] released, int place) {
    Areas.copyGear(from, state, place * cells);
    for (int fleet = 0; fleet < released.length; fleet++) {
      System.arraycopy(released[fleet], 0, year.released()[fleet], place * cells, cells);
    }
    changed = true;
  }
}
