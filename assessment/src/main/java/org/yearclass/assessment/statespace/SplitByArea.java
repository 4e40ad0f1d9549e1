package org.yearclass.assessment.statespace;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.FittedFleet;
import org.yearclass.assessment.fitted.KnownAreas;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.statespace.model.KnownByAge;
import org.yearclass.assessment.statespace.model.KnownFishing;
import org.yearclass.assessment.statespace.model.StateSpaceModel;
import org.yearclass.core.CellLayout;
import org.yearclass.core.PortableMath;
import org.yearclass.core.baranov.Mortality;

/**
 * A fitted model by the cells of the agency's own stock. The fish of each of its ages and groups
 * are divided as they have survived in each cell, from an equilibrium in the first year, or else
 * from the agency's own stock. A cell's F is the rate of its year and age times the known
 * selectivity of the fleets.
 */
final class SplitByArea extends ModelByStockAges {
  private final StateSpaceModel model;
  private final KnownFishing known;
  private final KnownAreas areas;
  private final CellLayout layout;
  private final int plus;

  /** By year and cell, up to the year after the last. */
  private final double[][] fish;

  /** By year and cell, the mean over the year. */
  private final double[][] meanFish;

  /** By year and then age, F over its known selectivity, even if closed. */
  private final double[] rates;

  private final List<Fleet> fleets;

  /** Takes the data by the stock's own ages. */
  SplitByArea(StateSpaceModel model, StockData data, KnownAreas areas) {
    super(model, data);
    this.model = model;
    known = Objects.requireNonNull(model.known());
    this.areas = areas;
    layout = areas.layout();
    plus = model.ages() - 1;
    rates = new double[model.years() * model.ages()];
    fish = new double[model.years() + 1][layout.cells()];
    meanFish = new double[model.years()][layout.cells()];
    fleets = IntStream.range(0, areas.fleets().size()).mapToObj(Fleet::new).toList();
    reread();
  }

  @Override
  public void reread() {
    Arrays.setAll(
        rates,
        i ->
            KnownByAge.TRACE
                + model.fishingIfOpen(i / model.ages(), 0, i % model.ages())
                    / known.killed(i / model.ages(), 0, i % model.ages()));
    for (double[] ofYear : fish) {
      Arrays.fill(ofYear, 0);
    }
    if (known.beginsSteadily()) {
      settle();
    } else {
      System.arraycopy(areas.stock().numbers(), 0, fish[0], 0, layout.cells());
    }
    for (int year = 0; year < model.years(); year++) {
      scale(year);
      for (int cell = 0; cell < layout.cells(); cell++) {
        double z = mortalityInCell(year, cell);
        double survival = PortableMath.exp(-z);
        meanFish[year][cell] = fish[year][cell] * Mortality.meanSurvival(z, survival);
        fish[year + 1][Math.min(cell + 1, layout.oldest(layout.area(cell)))] +=
            fish[year][cell] * survival;
      }
    }
    if (isAsFitted(model.years())) {
      scale(model.years());
    }
  }

  /** The root mean square, over the years and ages, of the log of its rates over another's. */
  double distanceFrom(SplitByArea other) {
    return Math.sqrt(
        IntStream.range(0, rates.length)
            .mapToDouble(i -> PortableMath.log(rates[i] / other.rates[i]))
            .map(change -> change * change)
            .average()
            .orElseThrow());
  }

  private double rate(int year, int age) {
    return rates[year * (plus + 1) + Math.min(age, plus)];
  }

  @Override
  public double mortalityInCell(int year, int cell) {
    int age = layout.statedAge(cell);
    double fishing = 0;
    for (int fleet = 0; fleet < fleets.size(); fleet++) {
      KnownAreas.Fleet shares = areas.fleets().get(fleet);
      fishing +=
          fleets.get(fleet).multiplier(year)
              * fleets.get(fleet).met(year, age)
              * shares.killed()[year][cell];
    }
    return areas.naturalMortality()[cell] * naturalMortality(year, age)
        + areas.lampreyMortality()[cell] * lampreyInput(year, age)
        + fishing;
  }

  private void settle() {
    for (int area = 0; area < layout.areas(); area++) {
      double left = areas.stock().recruitShare()[area];
      for (int cell = layout.youngest(area); cell <= layout.oldest(area); cell++) {
        double survival = PortableMath.exp(-mortalityInCell(0, cell));
        fish[0][cell] = cell == layout.oldest(area) ? left / (1 - survival) : left;
        left *= survival;
      }
    }
  }

  /** Up to the first simulated 1 January, a fitted stock's fish are divided as they are on it. */
  private boolean isAsFitted(int year) {
    return areas.firstYear() > 0 && year <= areas.firstYear();
  }

  /** Adds a year's recruits, and gives each of the model's ages and groups its numbers. */
  private void scale(int year) {
    double[] now = fish[year];
    if (isAsFitted(year)) {
      System.arraycopy(areas.stock().numbers(), 0, now, 0, now.length);
    }
    for (int area = 0; area < layout.areas(); area++) {
      now[layout.youngest(area)] = areas.stock().recruitShare()[area];
    }
    boolean isOne = isAsFitted(year);
    double[][] all = new double[known.groups().count()][plus + 1];
    for (int cell = 0; cell < now.length; cell++) {
      all[isOne ? 0 : known.groups().of(cell)][Math.min(layout.age(cell), plus)] += now[cell];
    }
    for (int cell = 0; cell < now.length; cell++) {
      int group = isOne ? 0 : known.groups().of(cell);
      int age = Math.min(layout.age(cell), plus);
      double fitted = isOne ? model.numbers(year, age) : model.numbers(year, group, age);
      now[cell] *= all[group][age] > 0 ? fitted / all[group][age] : 0;
    }
  }

  /** By cell, the mean over a year. */
  double[] fishIn(int year) {
    return meanFish[year];
  }

  @Override
  public double numbersInCell(int year, int cell) {
    return fish[year][cell];
  }

  @Override
  public double numbers(int year, int age) {
    double sum = 0;
    for (int area = 0; area < layout.areas(); area++) {
      int last = age == ages() - 1 ? layout.oldest(area) : layout.cell(area, age);
      for (int cell = layout.cell(area, age); cell <= last; cell++) {
        sum += fish[year][cell];
      }
    }
    return sum;
  }

  @Override
  public List<? extends FittedFleet> fisheries() {
    return fleets;
  }

  /** It meets fish at its share of each rate, times its known selectivity. */
  private final class Fleet implements FittedFleet {
    private final int position;

    Fleet(int position) {
      this.position = position;
    }

    private double multiplier(int year) {
      return model.removals().isClosed(year)
          ? known.whileClosed(position, year)
          : known.mix(position, year);
    }

    /** The rates are fitted to landings, so they do not hold for the discards of a closed year. */
    private double met(int year, int age) {
      return areas.fleets().get(position).gear().usual()[age]
          * (known.whileClosed(position, year) > 0 ? 1 : rate(year, age));
    }

    private double[] met(int year) {
      return IntStream.range(0, ages()).mapToDouble(age -> met(year, age)).toArray();
    }

    @Override
    public String name() {
      return data().fleets().get(position).name();
    }

    @Override
    public double intensity(int year) {
      return multiplier(year) * Mortality.highest(met(year));
    }

    @Override
    public double[] selectivityIn(int year) {
      double[] row = met(year);
      MathArrays.scaleInPlace(1 / Mortality.highest(row), row);
      return row;
    }

    @Override
    public double catchability() {
      return Double.NaN;
    }

    @Override
    public double landedShare(int year, int age, StockData.@Nullable SizeLimits limits) {
      return 1;
    }

    @Override
    public double mortality(int year, int age) {
      return known.share(position, year, Math.min(age, plus)) * fishingMortality(year, age);
    }

    @Override
    public double reportedFraction(int year) {
      return model.reportedShare(year);
    }

    @Override
    public double landedWeight(int year) {
      return model.fisheries().get(position).landedWeight(year);
    }
  }
}
