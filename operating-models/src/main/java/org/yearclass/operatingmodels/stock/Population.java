package org.yearclass.operatingmodels.stock;

import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByAge;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.Cohorts;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.loop.SizeLimit;
import org.yearclass.core.loop.SwitchedOff;
import org.yearclass.operatingmodels.Recruitment;
import org.yearclass.operatingmodels.Sizes;
import org.yearclass.operatingmodels.internal.history.PastStock;
import org.yearclass.operatingmodels.internal.keys.AmountChecks;
import org.yearclass.operatingmodels.internal.noise.AgeErrors;
import org.yearclass.operatingmodels.internal.noise.AgeNoise;
import org.yearclass.operatingmodels.internal.noise.ByReplicate;
import org.yearclass.operatingmodels.internal.noise.ReplicateTable;
import org.yearclass.operatingmodels.internal.recruitment.RecruitSupply;

/**
 * The fish that spawn together, within one replicate: their numbers, their biology and their
 * recruits.
 */
public final class Population {
  private final StockModel model;
  private final @Nullable RandomStreams random;
  private final @Nullable IntToDoubleFunction deviates;
  private final int startYear;

  /** The first year whose numbers lead to the next's. Those of earlier years are given. */
  private final int livesFrom;

  private final StockState state;
  private final FishedStock fished;
  private final RetracedPast past;
  private final Recruitment.Recruiter recruiter;
  private final @Nullable Schedules schedules;
  private final @Nullable AgeNoise survivalNoise;

  /** Null unless it has never been fished. */
  private final @Nullable UnfishedStart unfished;

  /** A ring of the spawning outputs whose recruits are yet to come; empty if the lag is 0. */
  private final double[] outputs;

  private double @Nullable [] withNoise;
  private LivedYear lived;
  private int oldestOutput;
  private double nextRecruitScale = 1;
  private @Nullable PastStock sharedPast;
  private boolean held;
  private boolean changed;
  private boolean awaitsRecruits;

  /**
   * Starts it.
   *
   * @param random null for no noise
   * @param deviates by year, the standard normal draw behind its recruitment noise; null to take
   *     its own
   * @param regulations the size limits of its own unit
   */
  public Population(
      StockModel model,
      @Nullable RandomStreams random,
      @Nullable IntToDoubleFunction deviates,
      List<SizeLimit> regulations,
      Set<SwitchedOff> off) {
    this(model, random, deviates, regulations, off, model.varies() || !regulations.isEmpty());
  }

  /** One that only stands as its stock starts, before any change and any noise. */
  public static Population atBaseline(StockModel model) {
    return new Population(model, null, null, List.of(), Set.of(), false);
  }

  private Population(
      StockModel model,
      @Nullable RandomStreams random,
      @Nullable IntToDoubleFunction deviates,
      List<SizeLimit> regulations,
      Set<SwitchedOff> off,
      boolean varies) {
    Baseline baseline = model.baseline();
    this.model = model;
    this.random = random;
    this.deviates = deviates;
    livesFrom = model.outline().firstYear() - model.burnIn();
    startYear = Math.min(livesFrom, model.outline().firstYear() - model.shared().years());
    state = baseline.state().copy();
    past = new RetracedPast(state, startYear, model.outline().firstYear());
    recruiter =
        baseline
            .supply()
            .start(
                random,
                livesFrom,
                deviates,
                ReplicateTable.of(model.given(ByReplicate.RECRUITMENT), random),
                model.multipliers().recruitment(),
                model.multipliers().lastLevel(),
                !off.contains(SwitchedOff.FAILURES));
    unfished = off.contains(SwitchedOff.PAST_FISHING) ? model.unfishedStart() : null;
    outputs = (unfished == null ? baseline.pastOutput() : unfished.pastOutput()).clone();
    ByAge sigma = model.stock().variation().survivalSigma();
    survivalNoise =
        sigma == null || random == null
            ? null
            : new AgeNoise(
                AgeErrors.independent(sigma),
                state.outline().ages(),
                random,
                "survival",
                model.stock().variation().survivalBiasCorrection());
    schedules = varies ? new Schedules(model, regulations, random) : null;
    fished = new FishedStock(state, schedules == null);
    lived = fished;
  }

  StockModel model() {
    return model;
  }

  RetracedPast past() {
    return past;
  }

  /** The first year that it is there: that of any burn-in, or of the past of its lake. */
  public int startYear() {
    return startYear;
  }

  /** Whether this year's numbers are given, so that it must keep the mortality of its start. */
  public boolean isHeld() {
    return held;
  }

  /** Its fish in the last years before the first, if it has no burn-in. */
  PastStock pinned(int years) {
    return model.past().fish(years, random, deviates);
  }

  /** The yearling equivalents stocked for this year's recruits, and scaled as those are. */
  double stocked(int year) {
    double stocked = model.baseline().supply().stocked(year);
    return held && sharedPast != null
        ? stocked * sharedPast.recruitScale(year - startYear)
        : stocked;
  }

  /** Its fish on 1 January, with the gear of its own unit. */
  public StockState state() {
    return state;
  }

  /** Its year if all its fish are fished in its own unit. */
  public FishedStock atHome() {
    return fished;
  }

  /** Its year, wherever its fish are. */
  LivedYear lived() {
    return lived;
  }

  /** Has it live its years in several units. */
  public void scatter(LivedYear year) {
    lived = year;
  }

  /** By sex. */
  public List<Sizes> sizes() {
    return schedules == null ? model.baseline().sizes() : schedules.sizes();
  }

  /** By fleet of its own unit and cell, the fish released per unit of F. */
  double[][] released() {
    return schedules == null ? model.baseline().released() : schedules.released();
  }

  /** Whether this year's rates, sizes or gear may differ from last year's. */
  boolean hasChanged() {
    return changed;
  }

  void scaleNextRecruits(double factor) {
    nextRecruitScale = factor;
  }

  /** Moves to 1 January of a calendar year. */
  void begin(int year) {
    held = year < livesFrom;
    if (held) {
      hold(year);
      return;
    }
    boolean recruits = year > livesFrom || model.stock().initial().drawsFirstRecruits();
    awaitsRecruits = recruits && outputs.length == 0 && model.outline().spawningTime() > 0;
    if (past.gives(year)) {
      retrace(year, recruits);
      return;
    }
    age(year, recruits);
    if (past.takes(year)) {
      System.arraycopy(state.numbers(), 0, past.in(year).numbers(), 0, state.cells());
    }
  }

  private void retrace(int year, boolean recruits) {
    if (recruits && !awaitsRecruits) {
      recruits(year, outputs.length > 0 ? outputs[oldestOutput] : spawningOutput(year));
    }
    place(past.in(year).numbers());
    changed =
        schedules != null
            && (past.skips(year) ? schedules.pass(year, state) : schedules.update(year, state));
  }

  private void age(int year, boolean recruits) {
    boolean followsAnother = year > livesFrom;
    if (!followsAnother) {
      place(startingNumbers());
      changeFirstRecruits(model.multipliers().recruitment().at(year));
    }
    if (followsAnother) {
      Cohorts.advance(lived, outputs.length == 0 ? 0 : recruits(year, outputs[oldestOutput]));
    }
    if (recruits && !followsAnother && outputs.length > 0) {
      Cohorts.recruit(state, recruits(year, outputs[oldestOutput]));
    }
    if (followsAnother && survivalNoise != null) {
      Cohorts.disturb(lived, survivalNoise.in(year));
    }
    changed = schedules != null && schedules.update(year, state);
    if (awaitsRecruits) {
      // They are not yet spawned, so the expected ones stand in, under last year's fishing.
      fished.apply();
      Cohorts.recruit(
          state,
          model
              .baseline()
              .supply()
              .expected(lived.spawners().output(), model.multipliers().recruitment().at(year)));
    } else if (recruits && outputs.length == 0) {
      Cohorts.recruit(state, recruits(year, spawningOutput(year)));
    }
  }

  /**
   * Takes this year's survival noise out of the numbers, if the catch is to be found without it.
   */
  void withholdNoise() {
    double[] factors = lived.survivalNoise();
    if (factors != null && model.stock().variation().survivalAfterCatch()) {
      withNoise = state.numbers().clone();
      for (int cell = 0; cell < state.cells(); cell++) {
        int age = state.layout().age(cell);
        state.numbers()[cell] /= age == 0 ? 1 : factors[age];
      }
    }
  }

  /** Puts it back. The year's rates and catches stay as they were found. */
  void restoreNoise() {
    if (withNoise != null) {
      place(withNoise);
      withNoise = null;
    }
  }

  private double[] startingNumbers() {
    return unfished == null ? model.startingState().numbers() : unfished.numbers();
  }

  boolean isNeverFished() {
    return unfished != null;
  }

  /** Those in the starting numbers are wild and stocked in the proportions that were expected. */
  private void changeFirstRecruits(double multiplier) {
    if (multiplier != 1) {
      RecruitSupply supply = model.baseline().supply();
      double parents = outputs.length > 0 ? outputs[0] : model.initialYear().spawners().output();
      double usual = supply.expected(parents);
      double factor = usual > 0 ? supply.expected(parents, multiplier) / usual : multiplier;
      for (int area = 0; area < state.areas(); area++) {
        state.numbers()[state.layout().youngest(area)] *= factor;
      }
    }
  }

  /**
   * A year of its lake's past that comes before its own burn-in, or in place of one. Its noise has
   * not begun, as it would not have if it lived alone.
   */
  private void hold(int year) {
    StockState start = model.startingState();
    if (model.burnIn() == 0 && sharedPast == null && unfished == null) {
      sharedPast = pinned(livesFrom - startYear);
    }
    place(sharedPast == null ? startingNumbers() : sharedPast.numbers(year - startYear));
    changed = schedules != null;
    if (schedules != null) {
      schedules.hold(model.baseline());
    }
    System.arraycopy(start.naturalMortality(), 0, state.naturalMortality(), 0, state.cells());
    System.arraycopy(start.lampreyMortality(), 0, state.lampreyMortality(), 0, state.cells());
  }

  /** Moves to 1 January of a calendar year with given numbers, and the rates that go with them. */
  void stand(int year, double[] numbers) {
    place(numbers);
    changed = schedules != null && schedules.settle(year, state);
  }

  private void place(double[] numbers) {
    System.arraycopy(numbers, 0, state.numbers(), 0, numbers.length);
  }

  /**
   * Where a year's recruits come from its own spawning after 1 January, brings them in once the
   * deaths before it are known; says if it did.
   */
  boolean recruitLate(int year) {
    if (awaitsRecruits) {
      Cohorts.recruit(state, recruits(year, spawningOutput(year)));
    }
    return awaitsRecruits;
  }

  private double spawningOutput(int year) {
    if (past.gives(year)) {
      return past.in(year).spawningOutput();
    }
    double output = lived.spawners().output();
    if (past.takes(year)) {
      past.in(year).setSpawningOutput(output);
    }
    return output;
  }

  private double recruits(int year, double spawningOutput) {
    double recruits = nextRecruitScale * recruiter.recruits(year, spawningOutput);
    nextRecruitScale = 1;
    return AmountChecks.checked(recruits, "recruitment", year);
  }

  /** Call once the year's deaths are known. */
  void spawn(int year) {
    if (outputs.length > 0 && !held) {
      // The oldest output gave this year's recruits, so this year's takes its place.
      outputs[oldestOutput] = spawningOutput(year);
      oldestOutput = oldestOutput + 1 == outputs.length ? 0 : oldestOutput + 1;
    }
  }
}
