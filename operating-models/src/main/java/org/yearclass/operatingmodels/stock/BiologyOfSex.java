package org.yearclass.operatingmodels.stock;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.loop.Nested;
import org.yearclass.core.loop.SpawnerOutput;
import org.yearclass.operatingmodels.Growth;
import org.yearclass.operatingmodels.Lamprey;
import org.yearclass.operatingmodels.Sizes;
import org.yearclass.operatingmodels.growth.ScheduleByAge;
import org.yearclass.operatingmodels.growth.VonBertalanffyGrowth;
import org.yearclass.operatingmodels.internal.changes.Changes;
import org.yearclass.operatingmodels.internal.changes.Multiplier;
import org.yearclass.operatingmodels.internal.fleets.Sex;
import org.yearclass.operatingmodels.internal.keys.AgeRows;
import org.yearclass.operatingmodels.internal.keys.AmountChecks;
import org.yearclass.operatingmodels.internal.noise.Lognormal;
import org.yearclass.operatingmodels.internal.variation.Variation;
import org.yearclass.operatingmodels.internal.variation.VaryingByAge;
import org.yearclass.operatingmodels.internal.variation.YearlyDraws;

/**
 * The growth, maturity, natural mortality and lamprey of one sex. Both sexes draw the same noise.
 */
final class BiologyOfSex {
  private final Stock stock;
  private final Sex sex;
  private final StockOutline outline;
  private final int position;
  private final int ages;

  /** What turns its share that spawns into a {@link StockState#maturity()}. */
  private final double countsAs;

  private final SpawnerOutput output;
  private final Multiplier asymptote;
  private final Multiplier mortalityChange;
  private Growth.Grower grower;
  private final ScheduleByAge mature;
  private final double[] interval;
  private final AgeRows background;
  private final double[] gain;
  private final Lognormal mortalityNoise;
  private final Lamprey.@Nullable Predator predator;
  private final YearlyDraws.@Nullable OfBiology drawn;

  /** As growth gives them, before anything is drawn. */
  private final Sizes grown;

  /** As drawn, before any change in length. */
  private final Sizes usual;

  private final @Nullable ChangedLength changed;
  private final Sizes sizes;
  private final double[] lamprey;

  /** The first cell of each of its areas. */
  private int[] youngestCells = {};

  private boolean started;

  /** What multiplies this year's natural mortality. */
  private double yearsMortality;

  BiologyOfSex(
      Stock stock,
      Sex sex,
      int position,
      StockOutline outline,
      Multipliers changes,
      @Nullable RandomStreams random) {
    this.stock = stock;
    this.sex = sex;
    this.position = position;
    this.outline = outline;
    ages = outline.ages().count();
    countsAs = outline.sexes() == 1 ? 1 : position == 0 ? 1 / outline.femaleFraction() : 0;
    output = stock.spawning().output(outline.ages());
    asymptote = changes.asymptotes().get(position);
    mortalityChange = changes.naturalMortality();
    grower = Nested.under(key("growth"), () -> grower(random));
    mature =
        Nested.under(
            key("maturity"), () -> ScheduleByAge.of(sex.maturity(), sex.growth(), outline));
    interval = sex.interval().values(outline.ages());
    gain = stock.variation().gainByAge(outline.ages());
    background = new AgeRows(sex.naturalMortality(), outline);
    NaturalMortalityChange change = stock.naturalMortalityChange();
    mortalityNoise =
        new Lognormal(random, "natural mortality", change.sigma(), change.autocorrelation(), true);
    Lamprey attacker = stock.lamprey();
    predator =
        attacker == null ? null : Nested.under("lamprey", () -> attacker.start(outline, random));
    drawn = stock.variation().ofBiology() ? stock.drawnBiology(sex, outline, random) : null;
    usual = emptySizes();
    grown = drawn == null ? usual : emptySizes();
    Changes.OfLength length = stock.changes().length();
    changed =
        length == null || changes.length().isNone()
            ? null
            : new ChangedLength(length, changes.length(), sex, outline, usual);
    sizes = changed == null ? usual : changed.sizes();
    lamprey = new double[ages];
  }

  private Growth.Grower grower(@Nullable RandomStreams random) {
    return sex.growth() instanceof VonBertalanffyGrowth curve
        ? curve.start(
            outline, random, FollowedAges.ofOwnSize(stock, sex, curve, outline), asymptote)
        : sex.growth().start(outline, random);
  }

  private String key(String name) {
    return position == 0 ? name : "males." + name;
  }

  private Sizes emptySizes() {
    return new Sizes(
        new double[ages],
        sex.growth().lengthCv(),
        new double[ages],
        new double[ages],
        new double[ages]);
  }

  Sizes sizes() {
    return sizes;
  }

  /** Has it begin again without noise, on the growth curve of the fish that it is next given. */
  void restart() {
    grower = grower(null);
  }

  /** Gives it the sizes that it would start with among so many fish, and keeps nothing else. */
  void guessSizes(int year, double[] numbers) {
    grower(null).grow(year, changed == null ? numbers : changed.begin(year, numbers), usual);
    if (changed != null) {
      changed.resize(usual);
    }
  }

  /** Writes a calendar year's sizes, given the fish that crowd it. */
  void grow(int year, double[] numbers, StockState state) {
    if (!started) {
      youngestCells = state.layout().youngestCellsOf(position);
    }
    boolean grows = !started || sex.growth().varies();
    double[] crowd = changed == null ? numbers : changed.begin(year, numbers);
    if (grows) {
      grower.grow(year, crowd, grown);
    }
    if (drawn != null) {
      draw(drawn.length(), year, grown.length(), usual.length());
      draw(drawn.stockWeight(), year, grown.stockWeight(), usual.stockWeight());
      draw(drawn.catchWeight(), year, grown.catchWeight(), usual.catchWeight());
      draw(drawn.spawningWeight(), year, grown.spawningWeight(), usual.spawningWeight());
    }
    if (changed != null) {
      changed.resize(grown);
    }
    if (grows || drawn != null || changed != null) {
      spread(sizes.length(), 1, state.length(), "a length", year);
      spread(sizes.stockWeight(), 1, state.stockWeight(), "a weight", year);
      spread(sizes.spawningWeight(), 1, state.spawningWeight(), "a spawning weight", year);
      for (double weight : sizes.catchWeight()) {
        AmountChecks.checked(weight, "a catch weight", year);
      }
      started = true;
    }
    yearsMortality = mortalityChange.at(year) * mortalityNoise.next(year);
  }

  /** Writes its lamprey mortality, given the hosts and the multiplier of their control. */
  void meetLamprey(int year, double[] hosts, double control, StockState state) {
    Objects.requireNonNull(predator).attack(year, hosts, sizes, lamprey);
    spread(lamprey, control, state.lampreyMortality(), "lamprey mortality", year);
  }

  private static void draw(VaryingByAge quantity, int year, double[] own, double[] to) {
    System.arraycopy(quantity.in(year, own), 0, to, 0, to.length);
  }

  /** Writes the maturity and natural mortality of the year in which it has last grown. */
  void matureAndDie(int year, StockState state) {
    double[] shares = mature.in(year, sizes);
    double[] natural = background.in(year);
    if (drawn != null) {
      shares = drawn.maturity().in(year, shares);
      natural = drawn.naturalMortality().in(year, natural);
    }
    if (changed != null) {
      shares = changed.maturity(shares);
    }
    if (outline.recruitmentLag() == 0 && position == 0 && shares[0] > 0) {
      throw new InvalidParameterException(
          "maturity",
          "with a recruitment lag of 0, recruits would spawn themselves; expected a maturity of 0 at the first age (for a logistic curve, set `youngest`), or a `lag` of at least 1");
    }
    NaturalMortalityChange change = stock.naturalMortalityChange();
    for (int start : youngestCells) {
      for (int age = 0; age < ages; age++) {
        double spawns = AmountChecks.checkedShare(shares[age], "a maturity", year) / interval[age];
        state.maturityBySex()[start + age] = spawns;
        state.maturity()[start + age] = countsAs * spawns;
        state.spawningOutput()[start + age] =
            countsAs * spawns * output.of(age, sizes.spawningWeight()[age]);
        state.naturalMortality()[start + age] =
            Variation.lessGain(
                yearsMortality * (natural[age] + change.afterMaturity() * shares[age]), gain[age]);
      }
    }
  }

  private void spread(double[] byAge, double factor, double[] byCell, String what, int year) {
    for (int start : youngestCells) {
      for (int age = 0; age < ages; age++) {
        byCell[start + age] = factor * AmountChecks.checked(byAge[age], what, year);
      }
    }
  }
}
