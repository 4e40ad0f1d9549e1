package org.yearclass.assessment.refits;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.core.PortableMath;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.ExpectedCurve;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.core.loop.AgencyKnowledge;
import org.yearclass.core.loop.KnownGear;
import org.yearclass.core.loop.KnownRecruitment;
import org.yearclass.core.loop.SpawnerOutput;
import org.yearclass.core.numerics.Roots;

/**
 * The recruitment curve g of the agency's own stock, at the scale that a fit finds: R = c g(S / c).
 * A few decades of data seldom show a curve's shape, which is believed as M is. At that scale the
 * curve expects, from the fitted spawners of all years, as many recruits as were fitted.
 */
final class ScaledCurve implements ExpectedCurve {
  /**
   * Near the origin a curve is the same line at any scale. So the unfished recruits are sought
   * within this factor of the past's mean.
   */
  private static final double REACH = 10;

  /** A year class has failed if it is under this share of the mean. */
  private static final double FAILED = 0.1;

  private final KnownRecruitment known;
  private final @Nullable SpawnerOutput eggs;
  private final DoubleUnaryOperator excess = this::excessAt;

  /** The unfished recruits at a scale of 1. */
  private final double unfished;

  private double scale;
  private double pastScale;
  private double perOutput;

  // The fit that is being scaled to.
  private double[] parents = {};
  private double[] stocked = {};
  private double[] deviations = {};
  private int years;
  private double recruits;

  /**
   * Takes the curve.
   *
   * @param eggs what its spawning output counts; null for SSB
   * @param stock the one that has this curve; null if it was fitted, and so is at about this scale
   */
  ScaledCurve(KnownRecruitment known, @Nullable SpawnerOutput eggs, @Nullable StockState stock) {
    this.known = known;
    this.eggs = eggs;
    unfished =
        stock == null
            ? 0
            : known.curve().equilibrium(new PerRecruit(stock).unfished().spawners().output());
  }

  /** That of an agency; null if it knows none. */
  static @Nullable ScaledCurve of(AgencyKnowledge known) {
    KnownRecruitment curve = known.recruitment();
    KnownGear gear = known.gear();
    return curve == null || (gear == null && known.records() == null)
        ? null
        : new ScaledCurve(curve, known.eggs(), gear == null ? null : gear.stock());
  }

  /** Gives a state the spawning output that the curve goes by. */
  void countOutput(StockState state) {
    if (eggs != null) {
      eggs.fill(state);
    }
  }

  /** Finds the scale, given a state with the model's own spawning output. */
  void fit(FittedStock model, StockState state) {
    perOutput = eggsPerOutput(state);
    scale = scaleOver(model, model.years());
  }

  /** After {@link #fit}, finds also the scale of so many of the first years alone. */
  void fitPast(FittedStock model, int past) {
    pastScale = scaleOver(model, Math.min(past, model.years()));
  }

  private double scaleOver(FittedStock model, int fitted) {
    int lag = Math.min(model.data().spawning().lag(), fitted - 1);
    if (parents.length == 0) {
      parents = new double[model.data().capacity()];
      stocked = new double[parents.length];
      deviations = new double[parents.length];
    }
    years = fitted - lag;
    recruits = 0;
    for (int year = 0; year < years; year++) {
      parents[year] = perOutput * model.spawningOutput(year);
      stocked[year] = model.data().stocked(year + lag);
      recruits += model.recruits(year + lag);
    }
    double guess = unfished > 0 ? recruits / years / unfished : 1;
    return Roots.between(excess, guess / REACH, guess * REACH);
  }

  /** The recruits from a spawning output of the fitted model, and a number of fish stocked. */
  private double expected(double output, double fish) {
    return scale * known.expected().applyAsDouble(perOutput * output / scale, fish);
  }

  /** The same at the scale of the past. */
  double expectedInPast(double output, double fish) {
    return pastScale * known.expected().applyAsDouble(perOutput * output / pastScale, fish);
  }

  /** The recruits that the curve expects at a scale, less those that were fitted. */
  private double excessAt(double trial) {
    double expected = 0;
    for (int year = 0; year < years; year++) {
      expected += trial * known.expected().applyAsDouble(parents[year] / trial, stocked[year]);
    }
    return expected - recruits;
  }

  /** A year's median recruits, as far from the curve as the last year classes. */
  double recruits(FittedStock model, int coming, double output, int recentYears) {
    int count = deviations(model, Math.max(0, model.years() - recentYears));
    double mean = 0;
    for (int i = 0; i < count; i++) {
      mean += deviations[i] / count;
    }
    return expected(output, model.data().stocked(coming)) * PortableMath.exp(mean);
  }

  /** Those of all fitted years. */
  double[] deviations(FittedStock model) {
    return Arrays.copyOf(deviations, deviations(model, 0));
  }

  /**
   * Lists the deviations from a year on, and returns their number. A year class that has failed
   * counts as one that just did, since its log can be of any size.
   */
  private int deviations(FittedStock model, int from) {
    int count = 0;
    double sum = 0;
    for (int year = from; year < model.years(); year++) {
      deviations[count] = deviation(model, year);
      if (!Double.isNaN(deviations[count])) {
        sum += PortableMath.exp(deviations[count++]);
      }
    }
    double least = PortableMath.log(FAILED * sum / count);
    for (int i = 0; i < count; i++) {
      deviations[i] = Math.max(least, deviations[i]);
    }
    return count;
  }

  /** The log of a fitted year's recruits over the curve; NaN where that expects none. */
  private double deviation(FittedStock model, int year) {
    int parentsYear = Math.max(0, year - model.recruitment().lag());
    double expected = expected(model.spawningOutput(parentsYear), model.data().stocked(year));
    return expected > 0 ? PortableMath.log(model.recruits(year) / expected) : Double.NaN;
  }

  private double eggsPerOutput(StockState state) {
    if (eggs == null) {
      return 1;
    }
    double laid = 0;
    double output = 0;
    for (int cell = 0; cell < state.cells(); cell++) {
      double perSpawner = eggs.of(state.layout().statedAge(cell), state.spawningWeight()[cell]);
      laid += state.numbers()[cell] * state.maturity()[cell] * perSpawner;
      output += state.numbers()[cell] * state.spawningOutput()[cell];
    }
    return laid / output;
  }

  @Override
  public double equilibrium(double outputPerRecruit) {
    return scale * known.curve().equilibrium(outputPerRecruit);
  }

  @Override
  public double breakpoint() {
    return scale * known.curve().breakpoint();
  }

  @Override
  public double variance() {
    return known.curve().variance();
  }

  @Override
  public double autocorrelation() {
    return known.curve().autocorrelation();
  }
}
