package org.yearclass.core.testing;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.yearclass.core.Ages;
import org.yearclass.core.ByAge;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.Bycatch;

/** Small hand-made stocks for tests. */
public final class States {
  private States() {}

  /**
   * A stock with ages from 1, spawning on 1 January, and one fleet per share; NaN is a bycatch
   * fleet.
   */
  public static StockOutline outline(int ages, double... shares) {
    List<StockOutline.Fleet> fleets =
        IntStream.range(0, shares.length)
            .mapToObj(
                i ->
                    new StockOutline.Fleet(
                        "fleet" + i,
                        Bycatch.is(shares[i]) ? 0 : shares[i],
                        !Bycatch.is(shares[i]),
                        0.1,
                        0.2))
            .toList();
    return StockOutline.builder(new Ages(1, ages), ByAge.of(0.2))
        .years(1, 10, 0)
        .fleets(fleets)
        .build();
  }

  /** A thousand mature fish of weight 1 at each age, fully selected by every fleet. */
  public static StockState uniform(int ages, double naturalMortality, double... shares) {
    StockState state = new StockState(outline(ages, shares), 1);
    Arrays.fill(state.numbers(), 1000);
    Arrays.fill(state.naturalMortality(), naturalMortality);
    for (double[] ones :
        List.of(
            state.stockWeight(),
            state.spawningWeight(),
            state.maturity(),
            state.spawningOutput())) {
      Arrays.fill(ones, 1);
    }
    for (int fleet = 0; fleet < shares.length; fleet++) {
      Arrays.fill(state.selectivity(fleet), 1);
      Arrays.fill(state.landedSelectivity(fleet), 1);
      Arrays.fill(state.catchWeight(fleet), 1);
    }
    return state;
  }

  /** A stock with arbitrary numbers, rates, weights and selectivities, some of them zero. */
  public static StockState arbitrary(long seed, int ages, double... shares) {
    SplittableRandom random = new SplittableRandom(seed);
    StockState state = uniform(ages, 0, shares);
    for (int age = 0; age < ages; age++) {
      state.numbers()[age] = 1e6 * Math.exp(-0.4 * age + 2 * random.nextDouble());
      state.naturalMortality()[age] = 0.02 + 0.5 * random.nextDouble();
      state.lampreyMortality()[age] = 0.2 * random.nextDouble();
      for (int fleet = 0; fleet < shares.length; fleet++) {
        double selectivity = age > 0 && random.nextDouble() < 0.2 ? 0 : 0.01 + random.nextDouble();
        state.selectivity(fleet)[age] = selectivity;
        state.landedSelectivity(fleet)[age] = selectivity * (0.5 + 0.5 * random.nextDouble());
        state.catchWeight(fleet)[age] = 0.2 + 3 * random.nextDouble();
      }
    }
    return state;
  }
}
