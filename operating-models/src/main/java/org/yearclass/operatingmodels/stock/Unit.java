package org.yearclass.operatingmodels.stock;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.DataKind;
import org.yearclass.core.Estimate;
import org.yearclass.core.Limits;
import org.yearclass.core.Observations;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.ShareSolver;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.loop.Demands;
import org.yearclass.core.loop.TrueYear;
import org.yearclass.core.loop.Without;
import org.yearclass.core.loop.World;
import org.yearclass.operatingmodels.internal.fleets.Catchability;
import org.yearclass.operatingmodels.internal.fleets.Harvester;
import org.yearclass.operatingmodels.internal.sampling.Observer;
import org.yearclass.operatingmodels.internal.sampling.SampledYear;
import org.yearclass.operatingmodels.internal.sampling.SamplingDesign;

/**
 * The fleets and the sampling of one stock within a replicate, on whatever fish are there. What the
 * procedure does not use is null.
 */
public final class Unit implements World, TrueYear {
  private final int position;
  private final Population population;
  private final @Nullable Mixture mixture;
  private final StockModel model;
  private final @Nullable RandomStreams random;
  private final boolean closed;
  private final int firstYear;
  private final FishedStock fished;
  private final StockState state;
  private final Harvester harvester;
  private final List<Catchability> catchabilities;
  private final Observations data;
  private final @Nullable Observer observer;
  private final @Nullable TruthCopy truth;
  private final SampledYear sampled;
  private @Nullable Calendar calendar;
  private @Nullable Limits limits;
  private double shortfall;
  private Consumer<FishedStock> burnInWitness = lived -> {};
  private double @Nullable [] yieldsBeforeStart;

  /**
   * Starts the unit of a population.
   *
   * @param position the stock's place in its lake
   * @param mixture the fish that are there; null if they are that population, all of it and no
   *     other
   */
  public Unit(
      int position,
      Population population,
      @Nullable Mixture mixture,
      @Nullable RandomStreams random,
      Demands demands,
      Set<Without> off) {
    this.position = position;
    this.population = population;
    this.mixture = mixture;
    this.random = random;
    model = population.model();
    closed = off.contains(Without.FISHING);
    firstYear = model.outline().firstYear();
    sampled =
        mixture == null
            ? new SampledYear(population.fished(), population.sizes(), population.released())
            : mixture.year();
    fished = sampled.fished();
    state = fished.state();
    System.arraycopy(state.recentFishingMortality(), 0, fished.fleetF(), 0, state.fleets());
    SamplingDesign design = mixture == null ? model.design() : mixture.design();
    harvester = new Harvester(model.stock().implementation(), fished, random);
    catchabilities =
        model.varies()
            ? Schedules.catchabilities(model.stock(), design.initial(), random)
            : List.of();
    data = new Observations(model.outline(), demands.data());
    truth =
        data.has(DataKind.TRUTH)
            ? new TruthCopy(model, mixture, state, demands, data.truth())
            : null;
    boolean samples = demands.data().size() > (truth == null ? 0 : 1);
    observer = samples ? new Observer(design, data, demands.sizeLimits(), random) : null;
  }

  void follow(Calendar shared) {
    calendar = shared;
  }

  Population population() {
    return population;
  }

  /**
   * Writes the data of the years before the first, if no burn-in gives them. They are of its own
   * population alone.
   */
  void observeHistory() {
    if (observer != null && population.startYear() == firstYear) {
      model.observeHistory(
          mixture == null ? observer : new Observer(model.design(), data, List.of(), random),
          data,
          random);
    }
  }

  /** Moves to 1 January of a calendar year, once its fish are there. */
  void begin(int year) {
    if (year > population.startYear()) {
      System.arraycopy(fished.fleetF(), 0, state.recentFishingMortality(), 0, state.fleets());
    }
    for (int i = 0; i < catchabilities.size(); i++) {
      catchabilities.get(i).update(year, state);
    }
    if (year > firstYear) {
      harvester.expectFollowersAsLastYear();
    }
    if (year >= firstYear) {
      harvester.begin(year);
    }
    if (observer != null && year >= data.firstYear()) {
      observer.recordStocking(year, model.baseline().supply().stocked(year));
    }
    if (truth != null && year < firstYear) {
      truth.notePast(firstYear - year);
    }
  }

  @Override
  public List<Estimate> earlierTruths(int years) {
    return truth == null ? List.of() : truth.keepEarlier(years);
  }

  @Override
  public Observations observe(int year) {
    Objects.requireNonNull(calendar).begin(year);
    data.completeThrough(year - 1);
    if (truth != null) {
      truth.update(
          year,
          year == firstYear || (mixture == null ? population.hasChanged() : mixture.hasChanged()));
    }
    return data;
  }

  @Override
  public void implement(Limits given) {
    limits = given;
  }

  /** This year's limits. */
  public Limits limits() {
    return Objects.requireNonNull(limits);
  }

  public Harvester harvester() {
    return harvester;
  }

  /**
   * Fishes the year under its limits. A lake may have that done again, as one fleet's bycatch stops
   * another.
   */
  public void fish() {
    if (closed) {
      stopFishing();
    } else {
      shortfall = harvester.fish(limits());
    }
  }

  /** Fishes a year of the burn-in. As at the start, an f of 0 stops the bycatch fleets too. */
  void fishAsBefore(int year, ShareSolver solver) {
    List<Double> given = Objects.requireNonNullElse(model.stock().history().f(), List.of());
    int at = given.size() - (firstYear - year);
    double f = at >= 0 ? given.get(at) : model.baseline().initialF();
    if (f > 0) {
      solver.fishAt(f, model.shares(), state.recentFishingMortality());
    } else {
      stopFishing();
    }
  }

  private void stopFishing() {
    Arrays.fill(fished.fleetF(), 0);
    fished.apply();
  }

  /** Samples a year whose deaths are known. */
  void end(int year) {
    if (observer != null && year >= data.firstYear()) {
      observer.observe(year, sampled);
    }
    if (truth != null) {
      truth.endYear();
    }
    if (year < firstYear) {
      burnInWitness.accept(population.fished());
    }
    if (year == firstYear - 1) {
      yieldsBeforeStart = model.reportedYields(fished);
    }
  }

  @Override
  public TrueYear live() {
    Objects.requireNonNull(calendar).end();
    return this;
  }

  @Override
  public void showBurnIn(Consumer<FishedStock> witness) {
    burnInWitness = witness;
  }

  @Override
  public void scaleNextRecruits(double factor) {
    population.scaleNextRecruits(factor);
  }

  @Override
  public double yieldBeforeStart(int fleet) {
    if (yieldsBeforeStart == null) {
      yieldsBeforeStart = model.yieldsBeforeStart(random);
    }
    return yieldsBeforeStart[fleet];
  }

  @Override
  public FishedStock fished() {
    return population.fished();
  }

  @Override
  public FishedStock unit() {
    return fished;
  }

  @Override
  public int originOf(int area) {
    return mixture == null ? position : mixture.parts().get(area / state.sexes()).origin();
  }

  @Override
  public double bycatch() {
    return harvester.killedByFollowers();
  }

  @Override
  public double shortfall() {
    return shortfall;
  }

  @Override
  public boolean ranOutOfEffort() {
    return harvester.ranOutOfEffort();
  }
}
