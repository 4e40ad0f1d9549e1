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
 * A fitted model by the cells of the agency's own stock. The fish of each age are divided as their
 * year class has survived in each area, from an equilibrium in the first year, or else from the
 * agency's own stock. A cell's F is the rate of its year and age times the known selectivity of the
 * fleets.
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

  private final double[] logRates;

  private final List<Fleet> fleets;

  /** Takes the data by the stock's own ages. */
  SplitByArea(StateSpaceModel model, StockData data, KnownAreas areas, double[] logRates) {
    super(model, data);
    this.logRates = logRates;
    this.model = model;
    known = Objects.requireNonNull(model.known());
    this.areas = areas;
    layout = areas.layout();
    plus = model.ages() - 1;
    fish = new double[model.years() + 1][layout.cells()];
    meanFish = new double[model.years()][layout.cells()];
    fleets = IntStream.range(0, areas.fleets().size()).mapToObj(Fleet::new).toList();
    if (known.beginsSteadily()) {
      settle();
    } else {
      System.arraycopy(areas.stock().numbers(), 0, fish[0], 0, layout.cells());
    }
    for (int year = 0; year < model.years(); year++) {
      scale(year);
      for (int cell = 0; cell < layout.cells(); cell++) {
        double z = mortalityIn(year, cell);
        double survival = PortableMath.exp(-z);
        meanFish[year][cell] = fish[year][cell] * Mortality.meanSurvival(z, survival);
        fish[year + 1][Math.min(cell + 1, layout.oldest(layout.area(cell)))] +=
            fish[year][cell] * survival;
      }
    }
  }

  /** By year and then age, the log of a model's F over its known selectivity, even if closed. */
  static double[] logRates(StateSpaceModel model) {
    KnownFishing known = Objects.requireNonNull(model.known());
    double[] logs = new double[model.years() * model.ages()];
    for (int i = 0; i < logs.length; i++) {
      int year = i / model.ages();
      int age = i % model.ages();
      logs[i] =
          PortableMath.log(
              KnownByAge.TRACE + model.fishingIfOpen(year, age) / known.killed(year, age));
    }
    return logs;
  }

  private double rate(int year, int age) {
    return PortableMath.exp(logRates[year * (plus + 1) + Math.min(age, plus)]);
  }

  private double mortalityIn(int year, int cell) {
    int age = layout.statedAge(cell);
    double selected = 0;
    for (int fleet = 0; fleet < fleets.size() && !model.removals().isClosed(year); fleet++) {
      KnownAreas.Fleet shares = areas.fleets().get(fleet);
      selected += known.mix(fleet, year) * shares.gear().usual()[age] * shares.killed()[year][cell];
    }
    return areas.naturalMortality()[cell] * naturalMortality(year, age)
        + areas.lampreyMortality()[cell] * lampreyInput(year, age)
        + rate(year, age) * selected;
  }

  private void settle() {
    for (int area = 0; area < layout.areas(); area++) {
      double left = areas.stock().recruitShare()[area];
      for (int cell = layout.youngest(area); cell <= layout.oldest(area); cell++) {
        double survival = PortableMath.exp(-mortalityIn(0, cell));
        fish[0][cell] = cell == layout.oldest(area) ? left / (1 - survival) : left;
        left *= survival;
      }
    }
  }

  /** Adds a year's recruits, and gives each of the model's ages its numbers. */
  private void scale(int year) {
    double[] now = fish[year];
    for (int area = 0; area < layout.areas(); area++) {
      now[layout.youngest(area)] = areas.stock().recruitShare()[area];
    }
    double[] all = new double[plus + 1];
    for (int cell = 0; cell < now.length; cell++) {
      all[Math.min(layout.age(cell), plus)] += now[cell];
    }
    for (int cell = 0; cell < now.length; cell++) {
      int age = Math.min(layout.age(cell), plus);
      now[cell] *= all[age] > 0 ? model.numbers(year, age) / all[age] : 0;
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

    private double[] met(int year) {
      double[] row = areas.fleets().get(position).gear().usual().clone();
      Arrays.setAll(row, age -> row[age] * rate(year, age));
      return row;
    }

    @Override
    public String name() {
      return data().fleets().get(position).name();
    }

    @Override
    public double intensity(int year) {
      return model.removals().isClosed(year)
          ? 0
          : known.mix(position, year) * Mortality.highest(met(year));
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
