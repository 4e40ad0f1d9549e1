package org.yearclass.operatingmodels.stock;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByAge;
import org.yearclass.core.CellLayout;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.Bycatch;
import org.yearclass.core.dynamics.Cohorts;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.numerics.Roots;
import org.yearclass.operatingmodels.Sizes;
import org.yearclass.operatingmodels.internal.history.PastStock;
import org.yearclass.operatingmodels.internal.history.PastYear;
import org.yearclass.operatingmodels.internal.recruitment.RecruitSupply;

/**
 * The stock without noise, as every replicate starts: on 1 January of the first year, or of the
 * first year of a burn-in. Nothing changes its arrays once it is made.
 *
 * @param state numbers, rates and weights, with the F of the year before
 * @param sizes by sex
 * @param released by fleet and cell, the fish released per unit of F
 * @param supply the recruits
 * @param dependsOnDensity whether growth or lamprey change with the number of fish
 * @param pastOutput the spawning output of the lag's worth of years before the first, oldest first
 * @param initialF the highest fishing mortality that the numbers reflect
 * @param unfishedSsb SSB at equilibrium under natural mortality alone
 * @param inLake the equilibrium that its numbers are, if that is a lake's
 */
record Baseline(
    StockState state,
    List<Sizes> sizes,
    double[][] released,
    RecruitSupply supply,
    boolean dependsOnDensity,
    double[] pastOutput,
    double initialF,
    double unfishedSsb,
    SharedPast.@Nullable Start inLake) {

  /** The highest f that a mean age is put down to. */
  private static final double HIGHEST_JUDGED_F = 1.5;

  /** What a lake's search may leave of a population that dies out. */
  private static final double NO_FISH = 1e-6;

  private static final double SAME_DEPLETION = 1e-6;

  /** A change in f by this share shows the two sides of a collapse. */
  private static final double NUDGE = 1e-5;

  static Baseline of(
      Stock stock,
      StockOutline outline,
      boolean simulatesHistory,
      SharedPast.@Nullable Start inLake) {
    ExpectedYear year = new ExpectedYear(stock, outline);
    StockState state = year.state();
    year.sustainUnder(PerRecruit::unfished, unfished -> supply(stock, outline, unfished));
    FishedStock unfished = new PerRecruit(state).unfished();
    RecruitSupply supply = supply(stock, outline, unfished);
    boolean dependsOnDensity = year.dependsOnDensity();
    Initial initial = stock.initial();
    Double givenF = initial.f();
    double unfishedSsb = year.recruits(unfished, supply) * unfished.spawners().biomass();
    double f;
    if (inLake != null) {
      f = inLake.f();
      year.settle(perRecruit -> inLake.numbers().clone());
    } else {
      if (initial.depletion() != null) {
        givenF = fishingAtDepletion(initial.depletion(), unfishedSsb, year, supply);
      }
      f = placeInitialNumbers(stock, givenF, year, supply);
    }
    if (givenF != null
        && initial.numbers() != null
        && (!simulatesHistory || stock.past() != null)
        && stock.meanFishingAges() != null) {
      f = levelAtHighest(f, state);
    }
    PerRecruit perRecruit = new PerRecruit(state);
    double[] pastOutput = pastOutput(stock.initial(), state, fished(perRecruit, state, f).fleetF());
    if (inLake != null && initial.pastSsb() == null) {
      Arrays.fill(pastOutput, inLake.year().output(inLake.numbers()));
    }
    List<Double> history = Objects.requireNonNullElse(stock.history().f(), List.of());
    double lastF = history.isEmpty() ? f : history.get(history.size() - 1);
    System.arraycopy(
        perRecruit.at(lastF).fleetF(), 0, state.recentFishingMortality(), 0, state.fleets());
    return new Baseline(
        state,
        year.sizes(),
        year.released(),
        supply,
        dependsOnDensity,
        pastOutput,
        f,
        unfishedSsb,
        inLake);
  }

  private static RecruitSupply supply(Stock stock, StockOutline outline, FishedStock unfished) {
    return new RecruitSupply(
        stock.recruitment(),
        stock.yearClasses(),
        stock.stocking(),
        stock.initial().lastYearClass(),
        outline,
        unfished.spawners().output());
  }

  /** The numbers of a per-recruit equilibrium at the recruits that it sustains. */
  static double[] sustained(FishedStock perRecruit, RecruitSupply supply) {
    double recruits = supply.equilibrium(perRecruit.spawners().output());
    Keys.require(
        Double.isFinite(recruits),
        "recruitment",
        "the stock would grow without limit; expected recruits per spawner to fall as spawners increase");
    return Arrays.stream(perRecruit.state().numbers()).map(alive -> alive * recruits).toArray();
  }

  /** Whether any stock is sustained at an equilibrium per recruit. */
  boolean replacesItself(Stock stock, Function<PerRecruit, FishedStock> equilibrium) {
    if (!dependsOnDensity) {
      return supply.equilibrium(equilibrium.apply(new PerRecruit(state)).spawners().output()) > 0;
    }
    ExpectedYear year = new ExpectedYear(stock, state.outline());
    year.sustain(equilibrium, supply);
    return StatUtils.max(year.state().numbers()) > 0;
  }

  /** Whether it starts without a fish. */
  boolean isEmpty() {
    return StatUtils.max(state.numbers()) < NO_FISH;
  }

  /** A copy of the starting numbers, under the fishing that they reflect. */
  FishedStock initialYear() {
    FishedStock year = new FishedStock(state.copy());
    year.apply(fished(new PerRecruit(state), state, initialF).fleetF());
    return year;
  }

  /** By cell. In a lake, its true ages are those that the fishing of all units has left. */
  double[] initialSurvival() {
    return inLake == null ? initialYear().survival() : inLake.year().survival();
  }

  /** An f of 0 stops the bycatch fleets too. */
  static FishedStock fished(PerRecruit perRecruit, StockState state, double f) {
    return f == 0 ? perRecruit.under(new double[state.fleets()]) : perRecruit.at(f);
  }

  /** The level of fishing at which the highest F over ages is the one that a fit gave. */
  private static double levelAtHighest(double highest, StockState state) {
    return highest == 0 ? 0 : new PerRecruit(state).atHighest(highest).fishingLevel();
  }

  /** The f whose equilibrium has a given share of the unfished SSB. */
  private static double fishingAtDepletion(
      double depletion, double unfishedSsb, ExpectedYear year, RecruitSupply supply) {
    String key = "initial.depletion";
    Keys.require(
        unfishedSsb > 0, key, "the stock cannot replace itself, so it has no unfished SSB");
    DoubleUnaryOperator shareAt =
        f -> {
          year.sustain(perRecruit -> fished(perRecruit, year.state(), f), supply);
          FishedStock equilibrium = fished(new PerRecruit(year.state()), year.state(), f);
          return year.recruits(equilibrium, supply)
              * equilibrium.spawners().biomass()
              / unfishedSsb;
        };
    double closed = shareAt.applyAsDouble(0);
    if (Math.abs(closed - depletion) <= SAME_DEPLETION) {
      return 0;
    }
    // Any f above 0 lets the bycatch fleets fish.
    boolean hasBycatch = Bycatch.isAmong(year.state().outline().shares());
    double most = hasBycatch ? shareAt.applyAsDouble(1e-12) : closed;
    Keys.require(
        depletion < most,
        key,
        (hasBycatch ? "the bycatch fleets and any lamprey" : "lamprey alone")
            + " hold the stock at "
            + (float) most
            + " of the unfished SSB; expected no more than that");
    double least = shareAt.applyAsDouble(PerRecruit.HIGHEST_F);
    Keys.require(
        depletion > least,
        key,
        "even an f of "
            + PerRecruit.HIGHEST_F
            + " leaves "
            + (float) least
            + " of the unfished SSB; expected more than that");
    double f =
        Roots.between(trial -> shareAt.applyAsDouble(trial) - depletion, 0, PerRecruit.HIGHEST_F);
    if (Math.abs(shareAt.applyAsDouble(f) - depletion) > SAME_DEPLETION) {
      throw new InvalidParameterException(
          key,
          "no equilibrium has this SSB: at an f of "
              + (float) f
              + " the share drops from "
              + (float) shareAt.applyAsDouble(f * (1 - NUDGE))
              + " to "
              + (float) shareAt.applyAsDouble(f * (1 + NUDGE) + 1e-9)
              + "; give `initial.numbers` instead");
    }
    return f;
  }

  /** Returns the fishing mortality that the numbers reflect. */
  private static double placeInitialNumbers(
      Stock stock, @Nullable Double givenF, ExpectedYear year, RecruitSupply supply) {
    Initial initial = stock.initial();
    StockState state = year.state();
    if (initial.numbers() == null) {
      double f = Objects.requireNonNullElse(givenF, 0.0);
      year.sustain(perRecruit -> fished(perRecruit, state, f), supply);
      return f;
    }
    double[] given = initial.numbers().values(stock.ages());
    CellLayout layout = state.layout();
    double[] numbers = Arrays.copyOf(given, state.cells());
    year.place(numbers);
    PerRecruit perRecruit = new PerRecruit(state);
    double meanAge = meanAge(numbers, layout);
    double f =
        givenF != null
            ? givenF
            : Roots.between(
                trial -> meanAge(perRecruit.at(trial).state().numbers(), layout) - meanAge,
                0,
                HIGHEST_JUDGED_F);
    if (state.cells() > given.length) {
      ByAge maleShare = stock.males() == null ? null : stock.males().initialShare();
      List<PastYear> past = history(stock, perRecruit, state, f);
      year.place(
          split(
              given,
              maleShare == null ? null : maleShare.values(stock.ages()),
              past.isEmpty() ? fished(perRecruit, state, f).state() : after(past, state)));
      if (maleShare == null && state.areas() > 1 && !past.isEmpty()) {
        year.place(
            new PastStock(state, past, supply, (any, output) -> supply.expected(output))
                .withLastAgeAsLived());
      }
    }
    return f;
  }

  /** The years of a `history.f` that leads straight to the given numbers, oldest first. */
  private static List<PastYear> history(
      Stock stock, PerRecruit perRecruit, StockState state, double f) {
    List<Double> given = stock.history().f();
    if (given == null
        || given.isEmpty()
        || Objects.requireNonNullElse(stock.initial().burnIn(), 0) > 0) {
      return List.of();
    }
    return IntStream.range(given.size() - state.outline().historyYears(), given.size())
        .mapToObj(at -> PastYear.of(fished(perRecruit, state, at < 0 ? f : given.get(at))))
        .toList();
  }

  /**
   * The fish of one recruit a year after those years. Any other division of given numbers would
   * need a past whose sexes, or whose refuge, had other shares of the recruits.
   */
  private static StockState after(List<PastYear> past, StockState like) {
    StockState fish = like.copy();
    System.arraycopy(past.get(0).settled(1, like), 0, fish.numbers(), 0, fish.cells());
    past.forEach(year -> Cohorts.advance(fish, year.survival(), 1));
    return fish;
  }

  /**
   * Divides each age among the areas, and the plus group among its true ages, as another state
   * does; but between the sexes as given, if that is.
   */
  private static double[] split(double[] given, double @Nullable [] maleShare, StockState settled) {
    CellLayout layout = settled.layout();
    IntUnaryOperator sexOf = area -> maleShare == null ? CellLayout.FEMALES : layout.sex(area);
    double[][] alive = new double[layout.sexes()][given.length];
    double[] recruits = new double[layout.sexes()];
    for (int cell = 0; cell < settled.cells(); cell++) {
      alive[sexOf.applyAsInt(layout.area(cell))][layout.statedAge(cell)] += settled.numbers()[cell];
    }
    for (int area = 0; area < settled.areas(); area++) {
      recruits[sexOf.applyAsInt(area)] += settled.recruitShare()[area];
    }

    double[] numbers = new double[settled.cells()];
    for (int cell = 0; cell < numbers.length; cell++) {
      int area = layout.area(cell);
      int age = layout.statedAge(cell);
      int sex = sexOf.applyAsInt(area);
      double all = alive[sex][age];
      double ofSex =
          maleShare == null ? 1 : sex == CellLayout.MALES ? maleShare[age] : 1 - maleShare[age];
      double ifEmpty = layout.age(cell) == age ? settled.recruitShare()[area] / recruits[sex] : 0;
      numbers[cell] = given[age] * ofSex * (all > 0 ? settled.numbers()[cell] / all : ifEmpty);
    }
    return numbers;
  }

  /** Counted from the first age, with the plus group at its stated age. */
  private static double meanAge(double[] numbers, CellLayout layout) {
    double fish = 0;
    double years = 0;
    for (int cell = 0; cell < numbers.length; cell++) {
      fish += numbers[cell];
      years += numbers[cell] * layout.statedAge(cell);
    }
    return fish > 0 ? years / fish : 0;
  }

  private static double[] pastOutput(Initial initial, StockState state, double[] fleetF) {
    FishedStock fished = new FishedStock(state);
    fished.apply(fleetF);
    double[] output = new double[state.outline().recruitmentLag()];
    Arrays.fill(output, fished.spawners().output());
    List<Double> given = initial.pastSsb();
    if (given != null) {
      double outputPerSsb = outputPerSsb(fished);
      for (int back = 1; back <= Math.min(given.size(), output.length); back++) {
        output[output.length - back] = outputPerSsb * given.get(given.size() - back);
      }
    }
    return output;
  }

  /** The mean recruits that the curve expects of an SSB that is made up as the first year's is. */
  DoubleUnaryOperator curveOfSsb() {
    double outputPerSsb = outputPerSsb(initialYear());
    return ssb -> supply.expected(outputPerSsb * ssb);
  }

  /** Eggs per unit of SSB among the initial spawners; 1 where SSB itself is the output. */
  private static double outputPerSsb(FishedStock initial) {
    FishedStock spawners =
        initial.spawners().biomass() > 0 ? initial : new PerRecruit(initial.state()).unfished();
    return spawners.spawners().biomass() > 0
        ? spawners.spawners().output() / spawners.spawners().biomass()
        : 1;
  }
}
