package org.yearclass.operatingmodels.stock;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.loop.Nested;
import org.yearclass.operatingmodels.Growth;
import org.yearclass.operatingmodels.Lamprey;
import org.yearclass.operatingmodels.Sizes;
import org.yearclass.operatingmodels.growth.ScheduleByAge;
import org.yearclass.operatingmodels.internal.keys.AgeRows;
import org.yearclass.operatingmodels.internal.keys.Amounts;
import org.yearclass.operatingmodels.internal.keys.Trend;
import org.yearclass.operatingmodels.internal.noise.Lognormal;
import org.yearclass.operatingmodels.internal.variation.VaryingByAge;
import org.yearclass.operatingmodels.internal.variation.YearlyDraws;

/** Growth, maturity, natural mortality and lamprey within one replicate. */
final class Biology {
  private final Stock stock;
  private final int firstYear;
  private final boolean controlled;
  private final boolean lagless;
  private final Growth.Grower grower;
  private final ScheduleByAge mature;
  private final double[] interval;
  private final AgeRows background;
  private final Lognormal mortalityNoise;
  private final Lamprey.@Nullable Predator predator;
  private final YearlyDraws.@Nullable OfBiology drawn;

  /** As growth gives them, before anything is drawn. */
  private final Sizes grown;

  private final Sizes sizes;
  private final double[] numbers;
  private final double[] lamprey;
  private boolean started;

  /**
   * Without random streams it has no noise, and unless it is controlled no change in lamprey
   * control.
   */
  Biology(Stock stock, StockOutline outline, @Nullable RandomStreams random, boolean controlled) {
    int ages = outline.ages().count();
    this.stock = stock;
    firstYear = outline.firstYear();
    this.controlled = controlled;
    lagless = outline.recruitmentLag() == 0;
    grower = Nested.under("growth", () -> stock.growth().start(outline, random));
    mature = Nested.under("maturity", () -> ScheduleByAge.of(stock.maturity(), outline));
    interval = stock.spawning().interval().values(outline.ages());
    background = new AgeRows(stock.naturalMortality(), outline);
    NaturalMortalityChange change = stock.naturalMortalityChange();
    mortalityNoise =
        new Lognormal(random, "natural mortality", change.sigma(), change.autocorrelation(), true);
    Lamprey attacker = stock.lamprey();
    predator =
        attacker == null ? null : Nested.under("lamprey", () -> attacker.start(outline, random));
    drawn = stock.variation().ofBiology() ? stock.drawnBiology(outline, random) : null;
    sizes = emptySizes(ages);
    grown = drawn == null ? sizes : emptySizes(ages);
    numbers = new double[ages];
    lamprey = new double[ages];
  }

  private Sizes emptySizes(int ages) {
    return new Sizes(
        new double[ages],
        stock.growth().lengthCv(),
        new double[ages],
        new double[ages],
        new double[ages]);
  }

  /** Whether a stock's biology differs between years or replicates. */
  static boolean varies(Stock stock) {
    return stock.growth().varies()
        || stock.variation().ofBiology()
        || stock.maturity().varies()
        || !stock.naturalMortality().isConstant()
        || stock.naturalMortalityChange().varies()
        || (stock.lamprey() != null && stock.lamprey().varies())
        || !stock.lampreyControl().isNeutral();
  }

  Sizes sizes() {
    return sizes;
  }

  /**
   * Writes a calendar year's values into a state, given its numbers. Call once a year, in order.
   */
  void update(int year, StockState state) {
    Arrays.fill(numbers, 0);
    for (int start = 0; start < state.cells(); start += numbers.length) {
      // With no lag, the year's recruits are yet to be spawned.
      for (int age = lagless ? 1 : 0; age < numbers.length; age++) {
        numbers[age] += state.numbers()[start + age];
      }
    }
    boolean grows = !started || stock.growth().varies();
    if (grows) {
      grower.grow(year, numbers, grown);
    }
    if (drawn != null) {
      draw(drawn.length(), year, grown.length(), sizes.length());
      draw(drawn.stockWeight(), year, grown.stockWeight(), sizes.stockWeight());
      draw(drawn.catchWeight(), year, grown.catchWeight(), sizes.catchWeight());
      draw(drawn.spawningWeight(), year, grown.spawningWeight(), sizes.spawningWeight());
    }
    if (grows || drawn != null) {
      spread(sizes.length(), state.length(), "a length", year);
      spread(sizes.stockWeight(), state.stockWeight(), "a weight", year);
      spread(sizes.spawningWeight(), state.spawningWeight(), "a spawning weight", year);
      for (double weight : sizes.catchWeight()) {
        Amounts.checked(weight, "a catch weight", year);
      }
      started = true;
    }
    matureAndDie(year, state);
    if (predator != null) {
      predator.attack(year, numbers, sizes, lamprey);
      spread(lamprey, state.lampreyMortality(), "lamprey mortality", year);
      double control = controlled ? stock.lampreyControl().at(year, firstYear) : 1;
      for (int cell = 0; cell < state.cells(); cell++) {
        state.lampreyMortality()[cell] *= control;
      }
    }
  }

  private static void draw(VaryingByAge quantity, int year, double[] own, double[] to) {
    System.arraycopy(quantity.in(year, own), 0, to, 0, to.length);
  }

  private void matureAndDie(int year, StockState state) {
    double[] shares = mature.in(year, sizes);
    double[] natural = background.in(year);
    if (drawn != null) {
      shares = drawn.maturity().in(year, shares);
      natural = drawn.naturalMortality().in(year, natural);
    }
    if (lagless && shares[0] > 0) {
      throw new InvalidParameterException(
          "maturity",
          "with a recruitment lag of 0, recruits would spawn themselves; expected a maturity of 0 at the first age (for a logistic curve, set `youngest`), or a `lag` of at least 1");
    }
    NaturalMortalityChange change = stock.naturalMortalityChange();
    double factor = Trend.after(year - firstYear, change.trend()) * mortalityNoise.next(year);
    for (int start = 0; start < state.cells(); start += shares.length) {
      for (int age = 0; age < shares.length; age++) {
        double spawns = Amounts.checkedShare(shares[age], "a maturity", year) / interval[age];
        state.maturity()[start + age] = spawns;
        state.spawningOutput()[start + age] =
            spawns * stock.spawning().output(sizes.spawningWeight()[age]);
        state.naturalMortality()[start + age] =
            factor * (natural[age] + change.afterMaturity() * shares[age]);
      }
    }
  }

  private static void spread(double[] byAge, double[] byCell, String what, int year) {
    for (int start = 0; start < byCell.length; start += byAge.length) {
      for (int age = 0; age < byAge.length; age++) {
        byCell[start + age] = Amounts.checked(byAge[age], what, year);
      }
    }
  }
}
