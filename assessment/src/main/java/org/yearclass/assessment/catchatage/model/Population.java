package org.yearclass.assessment.catchatage.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.objective.Estimable;
import org.yearclass.assessment.catchatage.objective.Parameters;
import org.yearclass.assessment.catchatage.objective.Stage;
import org.yearclass.assessment.catchatage.options.InitialOptions;
import org.yearclass.assessment.fitted.KnownAreas;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.optimiser.Vectors;
import org.yearclass.core.CellLayout;
import org.yearclass.core.PortableMath;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.Areas;

/**
 * Numbers at age: N(y+1, a+1) = N(y, a) exp(-Z), with a plus group. Arrays are live and flat, by
 * {@link FishCells}. A term may read any of them and add to any adjoint.
 */
public final class Population implements Stage {
  private final Model model;
  private final Parameters parameters;
  private final FishCells fish;
  private final CellLayout layout;

  /** Null without known areas, or where each age is first divided as the agency's own stock is. */
  private final @Nullable FirstYearSplit split;

  /** The year in which that is done, by these shares of each age; 0 if it is not. */
  private final int dividedIn;

  private final double[] knownShares;
  private final double[] byAge;
  private final double spawningTime;
  private final int[] recruitSlots;
  private final int[] initialSlots;
  private final double[] total;
  private final double[] survival;
  private final double[] meanSurvival;
  private final double[] numbers;
  private final double[] meanNumbers;
  private final double[] outputPerFish;
  private final double[] outputPerNumber;
  private final double[] spawningOutput;
  private final double[] totalAdjoint;
  private final double[] numbersAdjoint;
  private final double[] meanNumbersAdjoint;
  private final double[] spawningOutputAdjoint;

  Population(Model model) {
    this.model = model;
    parameters = model.parameters();
    int ages = model.ages();
    StockData data = model.data();
    fish = model.fishCells();
    layout = fish.layout();
    KnownAreas areas = data.areas();
    dividedIn = areas == null || !fish.merges() ? 0 : areas.firstYear();
    split = areas != null && areas.firstYear() == 0 ? new FirstYearSplit(model) : null;
    byAge = new double[ages];
    knownShares = new double[layout.cells()];
    Arrays.setAll(knownShares, cell -> areas == null ? 1 : knownShare(areas.stock(), cell));
    spawningTime = data.spawning().time();
    recruitSlots = new int[data.capacity()];
    InitialOptions initial = model.options().initial();
    Integer lastAge = initial.lastAge();
    List<Estimable> given = initial.numbers();
    initialSlots = new int[lastAge == null ? ages : lastAge - data.ages().first() + 1];
    for (int age = 1; age < initialSlots.length; age++) {
      Estimable setting = given == null ? Estimable.FREE : given.get(age - 1);
      initialSlots[age] = parameters.add("initial.numbers", data.ages().first() + age, setting, 0);
    }
    total = fish.newArray();
    survival = fish.newArray();
    meanSurvival = fish.newArray();
    numbers = fish.newArray();
    meanNumbers = fish.newArray();
    outputPerFish = fish.newArray();
    outputPerNumber = spawningTime == 0 ? outputPerFish : fish.newArray();
    totalAdjoint = fish.newArray();
    numbersAdjoint = fish.newArray();
    meanNumbersAdjoint = fish.newArray();
    spawningOutput = new double[data.capacity()];
    spawningOutputAdjoint = new double[data.capacity()];
  }

  private double knownShare(StockState known, int cell) {
    int age = layout.statedAge(cell);
    double all = Areas.fish(known, age);
    double ifEmpty = layout.age(cell) == age ? fish.recruitShare()[layout.area(cell)] : 0;
    return all > 0 && age > 0 ? known.numbers()[cell] / all : ifEmpty;
  }

  void addYear(int year) {
    double guess = year == 0 ? 0 : parameters.log(recruitSlots[year - 1]);
    recruitSlots[year] =
        parameters.add("recruits", model.calendarYear(year), Estimable.FREE, guess);
    initialSlots[0] = recruitSlots[0];
    for (int cell = 0; cell < layout.cells(); cell++) {
      outputPerFish[fish.at(year, cell)] =
          model.data().spawningOutputPerFish(year, layout.statedAge(cell));
    }
  }

  @Override
  public void forward() {
    int cells = fish.count();
    int width = layout.cells();
    Vectors.survive(1, total, survival, cells);
    for (int cell = 0; cell < cells; cell++) {
      meanSurvival[cell] = (1 - survival[cell]) / total[cell];
    }
    if (spawningTime != 0) {
      Vectors.survive(spawningTime, total, outputPerNumber, cells);
      Vectors.multiply(outputPerNumber, outputPerFish, outputPerNumber, cells);
    }
    startNumbers();
    for (int year = 0; year < model.years(); year++) {
      double output = 0;
      for (int area = 0; area < layout.areas(); area++) {
        int youngest = fish.at(year, layout.youngest(area));
        int oldest = fish.at(year, layout.oldest(area));
        int toFemales = toFemales(area);
        numbers[youngest] = parameters.value(recruitSlots[year]) * fish.recruitShare()[area];
        output += numbers[oldest] * outputPerNumber[oldest + toFemales];
        for (int cell = youngest; cell < oldest; cell++) {
          output += numbers[cell] * outputPerNumber[cell + toFemales];
          numbers[cell + width + 1] = numbers[cell] * survival[cell];
        }
        numbers[oldest + width] += numbers[oldest] * survival[oldest];
      }
      spawningOutput[year] = output;
      if (year + 1 == dividedIn) {
        divide();
      }
    }
    Vectors.multiply(numbers, meanSurvival, meanNumbers, cells);
    Arrays.fill(totalAdjoint, 0, cells, 0);
    Arrays.fill(numbersAdjoint, 0, cells + width, 0);
    Arrays.fill(meanNumbersAdjoint, 0, cells, 0);
    Arrays.fill(spawningOutputAdjoint, 0, model.years(), 0);
  }

  /**
   * The sampled output is per fish of either sex, and it is the females that must live to spawn.
   */
  private int toFemales(int area) {
    return layout.youngest(layout.withSex(area, CellLayout.FEMALES)) - layout.youngest(area);
  }

  private void startNumbers() {
    if (split != null) {
      split.forward(total);
    }
    for (int cell = 1; cell < layout.cells(); cell++) {
      int age = layout.statedAge(cell);
      if (age > 0 && age < initialSlots.length) {
        numbers[cell] =
            parameters.value(initialSlots[age])
                * (split == null ? knownShares[cell] : split.share(cell));
      }
    }
  }

  private void divide() {
    for (int age = 1; age < byAge.length; age++) {
      byAge[age] = fish.sum(numbers, dividedIn, age);
    }
    for (int cell = 0; cell < layout.cells(); cell++) {
      numbers[fish.at(dividedIn, cell)] =
          layout.age(cell) == 0 ? 0 : byAge[layout.statedAge(cell)] * knownShares[cell];
    }
  }

  private void reverseDivide() {
    Arrays.fill(byAge, 0);
    for (int cell = 0; cell < layout.cells(); cell++) {
      byAge[layout.statedAge(cell)] += numbersAdjoint[fish.at(dividedIn, cell)] * knownShares[cell];
    }
    for (int cell = 0; cell < layout.cells(); cell++) {
      numbersAdjoint[fish.at(dividedIn, cell)] = byAge[layout.statedAge(cell)];
    }
  }

  @Override
  public void reverse() {
    int cells = fish.count();
    int width = layout.cells();
    Vectors.addProduct(meanNumbersAdjoint, meanSurvival, numbersAdjoint, cells);
    // d(mean numbers)/dZ = (N exp(-Z) - mean numbers) / Z
    for (int cell = 0; cell < cells; cell++) {
      totalAdjoint[cell] +=
          meanNumbersAdjoint[cell]
              * (numbers[cell] * survival[cell] - meanNumbers[cell])
              / total[cell];
    }
    for (int year = model.years() - 1; year >= 0; year--) {
      if (year + 1 == dividedIn) {
        reverseDivide();
      }
      double outputAdjoint = spawningOutputAdjoint[year];
      for (int area = 0; area < layout.areas(); area++) {
        int youngest = fish.at(year, layout.youngest(area));
        int oldest = fish.at(year, layout.oldest(area));
        int toFemales = toFemales(area);
        for (int cell = youngest; cell < oldest; cell++) {
          reverseCell(cell, toFemales, numbersAdjoint[cell + width + 1], outputAdjoint);
        }
        reverseCell(oldest, toFemales, numbersAdjoint[oldest + width], outputAdjoint);
        parameters.addAdjoint(recruitSlots[year], numbersAdjoint[youngest] * numbers[youngest]);
      }
    }
    for (int cell = 1; cell < width; cell++) {
      int age = layout.statedAge(cell);
      if (age > 0 && age < initialSlots.length) {
        parameters.addAdjoint(initialSlots[age], numbersAdjoint[cell] * numbers[cell]);
      }
    }
    if (split != null) {
      split.reverse(numbers, numbersAdjoint, total, totalAdjoint);
    }
  }

  private void reverseCell(int cell, int toFemales, double survivorsAdjoint, double outputAdjoint) {
    double bySurviving = survivorsAdjoint * survival[cell];
    double bySpawning = outputAdjoint * outputPerNumber[cell + toFemales];
    numbersAdjoint[cell] += bySurviving + bySpawning;
    if (toFemales == 0) {
      totalAdjoint[cell] -= numbers[cell] * (bySurviving + spawningTime * bySpawning);
    } else {
      totalAdjoint[cell] -= numbers[cell] * bySurviving;
      totalAdjoint[cell + toFemales] -= numbers[cell] * spawningTime * bySpawning;
    }
  }

  @Nullable FirstYearSplit split() {
    return split;
  }

  /** The Z of a stated age: minus the log of the share of its fish that survive a year. */
  double totalMortality(int year, int age) {
    double alive = 0;
    double survivors = 0;
    for (int cell = age; fish.merges() && cell < layout.cells(); cell++) {
      if (layout.statedAge(cell) == age) {
        alive += numbers[fish.at(year, cell)];
        survivors += numbers[fish.at(year, cell)] * survival[fish.at(year, cell)];
      }
    }
    return survivors > 0 ? PortableMath.log(alive / survivors) : total[fish.at(year, age)];
  }

  /** The slot of a year's recruits. */
  public int recruitSlot(int year) {
    return recruitSlots[year];
  }

  /** The number of ages present in the first year. */
  public int initialAges() {
    return initialSlots.length;
  }

  /** The slot of the first year's numbers at an age below {@link #initialAges()}. */
  public int initialSlot(int age) {
    return initialSlots[age];
  }

  /** Z. */
  public double[] totalMortality() {
    return total;
  }

  public double[] totalMortalityAdjoint() {
    return totalAdjoint;
  }

  /** N on 1 January. The row after the last year holds its survivors, and no recruits. */
  public double[] numbers() {
    return numbers;
  }

  public double[] numbersAdjoint() {
    return numbersAdjoint;
  }

  /** N (1 - exp(-Z)) / Z. */
  public double[] meanNumbers() {
    return meanNumbers;
  }

  public double[] meanNumbersAdjoint() {
    return meanNumbersAdjoint;
  }

  /** By year, the quantity that drives recruitment: SSB or eggs. */
  public double[] spawningOutput() {
    return spawningOutput;
  }

  public double[] spawningOutputAdjoint() {
    return spawningOutputAdjoint;
  }

  /** The spawning output of the first year's recruits. */
  public double outputOfFirstRecruits() {
    double output = 0;
    for (int area = 0; area < layout.areas(); area++) {
      int cell = layout.youngest(area);
      output += numbers[cell] * outputPerNumber[cell + toFemales(area)];
    }
    return output;
  }

  /** Adds to the adjoint of {@link #outputOfFirstRecruits()}. */
  public void addOutputOfFirstRecruitsAdjoint(double adjoint) {
    for (int area = 0; area < layout.areas(); area++) {
      reverseCell(layout.youngest(area), toFemales(area), 0, adjoint);
    }
  }
}
