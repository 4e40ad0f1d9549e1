package org.yearclass.operatingmodels.stock;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.DataKind;
import org.yearclass.core.Limits;
import org.yearclass.core.Observations;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.ShareSolver;
import org.yearclass.core.dynamics.Cohorts;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.loop.Demands;
import org.yearclass.core.loop.TrueYear;
import org.yearclass.core.loop.Without;
import org.yearclass.core.loop.World;
import org.yearclass.operatingmodels.Recruitment;
import org.yearclass.operatingmodels.internal.fleets.Harvester;
import org.yearclass.operatingmodels.internal.keys.Amounts;
import org.yearclass.operatingmodels.internal.sampling.Observer;
import org.yearclass.operatingmodels.internal.sampling.SampledYear;

/** One replicate of a stock. Whatever the stock or the procedure does not use is null. */
final class StockWorld implements World, TrueYear {
  private final StockModel model;
  private final @Nullable RandomStreams random;
  private final boolean closed;
  private final int firstYear;
  private final StockState state;
  private final FishedStock fished;
  private final Harvester harvester;
  private final Recruitment.Recruiter recruiter;
  private final Observations data;
  private final @Nullable Schedules schedules;
  private final @Nullable Observer observer;
  private final @Nullable TruthCopy truth;
  private final SampledYear sampled;

  /** A ring of the spawning outputs whose recruits are yet to come; empty if the lag is 0. */
  private final double[] outputs;

  private int oldestOutput;
  private int year;
  private double shortfall;
  private double nextRecruitScale = 1;
  private Consumer<FishedStock> burnInWitness = lived -> {};

  private double @Nullable [] yieldsBeforeStart;

  StockWorld(StockModel model, @Nullable RandomStreams random, Demands demands, Set<Without> off) {
    closed = off.contains(Without.FISHING);
    Baseline baseline = model.baseline();
    this.model = model;
    this.random = random;
    firstYear = model.outline().firstYear();
    state = new StockState(model.outline(), baseline.state().areas());
    state.copyFrom(baseline.state());
    fished = new FishedStock(state);
    System.arraycopy(state.recentFishingMortality(), 0, fished.fleetF(), 0, state.fleets());
    harvester = new Harvester(model.stock().implementation(), fished, random);
    int start = firstYear - model.stock().initial().burnIn();
    recruiter =
        off.contains(Without.FAILURES)
            ? baseline.supply().start(random, start)
            : baseline.supply().startWithFailures(random, start);
    outputs = baseline.pastOutput().clone();
    schedules =
        model.varies() || !demands.sizeLimits().isEmpty()
            ? new Schedules(model.stock(), baseline, demands.sizeLimits(), random)
            : null;
    sampled =
        schedules == null
            ? new SampledYear(fished, baseline.sizes(), baseline.released())
            : schedules.sampled(fished);
    data = new Observations(model.outline(), demands.data());
    truth = data.has(DataKind.TRUTH) ? new TruthCopy(model, state, demands, data.truth()) : null;
    boolean samples = demands.data().size() > (truth == null ? 0 : 1);
    observer = samples ? new Observer(model.design(), data, random) : null;
  }

  @Override
  public Observations observe(int year) {
    int burnIn = model.stock().initial().burnIn();
    if (year == firstYear && burnIn > 0) {
      burnIn(firstYear - burnIn);
    } else if (year == firstYear && observer != null) {
      model.observeHistory(observer, data, random);
    }
    boolean schedulesChanged = begin(year, year > firstYear - burnIn);
    data.completeThrough(year - 1);
    if (truth != null) {
      truth.update(year, schedulesChanged || year == firstYear);
    }
    return data;
  }

  /** Lives the years before the first under given fishing. The last of them are sampled. */
  private void burnIn(int start) {
    List<Double> given = Objects.requireNonNullElse(model.stock().history().f(), List.of());
    ShareSolver solver = new ShareSolver(fished.landings());
    double[] shares = model.outline().shares();
    for (int past = start; past < firstYear; past++) {
      begin(past, past > start);
      int position = given.size() - (firstYear - past);
      double f = position >= 0 ? given.get(position) : model.baseline().initialF();
      if (f > 0) {
        solver.fishAt(f, shares, state.recentFishingMortality());
      } else {
        // As at the start, an f of 0 stops the bycatch fleets too.
        stopFishing();
      }
      live();
      burnInWitness.accept(fished);
    }
    yieldsBeforeStart = model.reportedYields(fished);
  }

  private void stopFishing() {
    Arrays.fill(fished.fleetF(), 0);
    fished.apply();
  }

  @Override
  public void showBurnIn(Consumer<FishedStock> witness) {
    burnInWitness = witness;
  }

  @Override
  public void scaleNextRecruits(double factor) {
    nextRecruitScale = factor;
  }

  /** Moves to 1 January of a calendar year; says whether its rates or sizes may have changed. */
  private boolean begin(int year, boolean followsAnother) {
    this.year = year;
    if (followsAnother) {
      System.arraycopy(fished.fleetF(), 0, state.recentFishingMortality(), 0, state.fleets());
      Cohorts.advance(fished, outputs.length == 0 ? 0 : recruits(outputs[oldestOutput]));
    }
    boolean changed = schedules != null && schedules.update(year, state);
    if (followsAnother && outputs.length == 0) {
      spawnAtOnce();
    }
    if (schedules != null) {
      schedules.updateEffort(year, state);
    }
    if (observer != null && year >= data.firstYear()) {
      observer.recordStocking(year, model.baseline().supply().stocked(year));
    }
    return changed;
  }

  private double recruits(double spawningOutput) {
    double recruits = nextRecruitScale * recruiter.recruits(year, spawningOutput);
    nextRecruitScale = 1;
    return Amounts.checked(recruits, "recruitment", year);
  }

  /** With a lag of 0, spawning is on 1 January and gives that day's recruits. */
  private void spawnAtOnce() {
    double recruits = recruits(fished.spawners().output());
    for (int area = 0; area < state.areas(); area++) {
      state.numbers()[area * state.outline().ages().count()] =
          recruits * state.recruitShare()[area];
    }
  }

  @Override
  public void implement(Limits limits) {
    if (closed) {
      stopFishing();
    } else {
      shortfall = harvester.fish(year, limits);
    }
  }

  @Override
  public TrueYear live() {
    if (outputs.length > 0) {
      // The oldest output gave this year's recruits, so this year's takes its place.
      outputs[oldestOutput] = fished.spawners().output();
      oldestOutput = oldestOutput + 1 == outputs.length ? 0 : oldestOutput + 1;
    }
    if (observer != null && year >= data.firstYear()) {
      observer.observe(year, sampled);
    }
    if (truth != null) {
      truth.endYear();
    }
    return this;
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
    return fished;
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
