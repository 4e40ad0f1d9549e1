package org.yearclass.operatingmodels.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.core.loop.Nested;
import org.yearclass.core.loop.SizeLimit;
import org.yearclass.operatingmodels.Sizes;
import org.yearclass.operatingmodels.internal.fleets.Catchability;
import org.yearclass.operatingmodels.internal.fleets.Fleet;
import org.yearclass.operatingmodels.internal.fleets.Gear;
import org.yearclass.operatingmodels.internal.fleets.Refuge;
import org.yearclass.operatingmodels.internal.keys.Keys;

/**
 * The first year's rates and sizes, without noise, for any numbers. Where growth or lamprey depend
 * on density, an equilibrium is the fixed point of numbers and rates.
 */
final class FirstYear {
  private static final int MOST_ROUNDS = 2000;

  private final Stock stock;
  private final StockState state;
  private final Gear[] gears;
  private Sizes sizes;

  FirstYear(Stock stock, StockOutline outline) {
    this.stock = stock;
    Refuge refuge = stock.refuge();
    boolean twoAreas = refuge != null && refuge.share() > 0;
    state = new StockState(outline, twoAreas ? 2 : 1);
    if (refuge != null && twoAreas) {
      state.recruitShare()[0] = 1 - refuge.share();
      state.recruitShare()[1] = refuge.share();
    }
    gears = gears(stock, state, List.of());
    sizes = ratesFor(stock, state, gears);
    int index = 0;
    for (Fleet fleet : stock.fleets().values()) {
      new Catchability(fleet, index++, state, null).update(outline.firstYear(), state);
    }
    Keys.require(
        state.naturalMortality()[state.cells() - 1] > 0,
        "natural_mortality",
        "expected a value above 0 in the plus group, or its fish would live for ever");
  }

  static Gear[] gears(Stock stock, StockState state, List<SizeLimit> regulations) {
    List<Gear> gears = new ArrayList<>();
    stock
        .fleets()
        .forEach(
            (name, fleet) ->
                gears.add(
                    Nested.under(
                        "fleets." + name,
                        () ->
                            new Gear(
                                fleet,
                                gears.size(),
                                state,
                                stock.refuge(),
                                stock.weightPower(),
                                regulations))));
    return gears.toArray(Gear[]::new);
  }

  static double[][] released(Gear[] gears) {
    double[][] released = new double[gears.length][];
    Arrays.setAll(released, fleet -> gears[fleet].released());
    return released;
  }

  private static Sizes ratesFor(Stock stock, StockState state, Gear[] gears) {
    int year = state.outline().firstYear();
    Biology biology = new Biology(stock, state.outline(), null);
    biology.update(year, state);
    for (Gear gear : gears) {
      gear.update(year, biology.sizes(), state);
    }
    return biology.sizes();
  }

  StockState state() {
    return state;
  }

  Sizes sizes() {
    return sizes;
  }

  double[][] released() {
    return released(gears);
  }

  /** Takes numbers by cell, and the rates that go with them. */
  void place(double[] numbers) {
    System.arraycopy(numbers, 0, state.numbers(), 0, numbers.length);
    if (Biology.varies(stock)) {
      sizes = ratesFor(stock, state, gears);
    }
  }

  /** Moves to the numbers that an equilibrium calculation returns for their own rates. */
  void settle(Function<PerRecruit, double[]> equilibrium) {
    PerRecruit perRecruit = new PerRecruit(state);
    double[] numbers = equilibrium.apply(perRecruit);
    double scale = StatUtils.max(numbers);
    double step = 0.5;
    double[] lastMiss = new double[numbers.length];
    for (int round = 0; round < MOST_ROUNDS; round++) {
      place(numbers);
      if (!Biology.varies(stock)) {
        return;
      }
      perRecruit.load(state);
      double[] target = equilibrium.apply(perRecruit);
      double largest = 0;
      double agreement = 0;
      for (int cell = 0; cell < numbers.length; cell++) {
        double miss = target[cell] - numbers[cell];
        largest = Math.max(largest, Math.abs(miss));
        agreement += miss * lastMiss[cell];
        lastMiss[cell] = miss;
      }
      if (largest <= 1e-11 * Math.max(StatUtils.max(target), 1e-3 * scale)) {
        place(target);
        return;
      }
      // A change of direction means that the last step went too far.
      step = agreement < 0 ? 0.5 * step : Math.min(1, 1.2 * step);
      for (int cell = 0; cell < numbers.length; cell++) {
        numbers[cell] += step * lastMiss[cell];
      }
    }
    throw new InvalidParameterException(
        "",
        "no equilibrium was found: growth or lamprey respond to density too abruptly for this recruitment curve");
  }
}
