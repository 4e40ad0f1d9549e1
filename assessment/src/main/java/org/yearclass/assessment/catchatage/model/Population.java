package org.yearclass.assessment.catchatage.model;

import java.util.Arrays;
import java.util.List;
import org.yearclass.assessment.catchatage.objective.Estimable;
import org.yearclass.assessment.catchatage.objective.Parameters;
import org.yearclass.assessment.catchatage.objective.Stage;
import org.yearclass.assessment.catchatage.options.InitialOptions;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.optimiser.Vectors;

/**
 * Numbers at age: N(y+1, a+1) = N(y, a) exp(-Z), with a plus group. Arrays are live and flat, by
 * {@link Model#cell}. A term may read any of them and add to any adjoint.
 */
public final class Population implements Stage {
  private final Model model;
  private final Parameters parameters;
  private final int ages;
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
    ages = model.ages();
    StockData data = model.data();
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
    total = model.newCells();
    survival = model.newCells();
    meanSurvival = model.newCells();
    numbers = model.newCells();
    meanNumbers = model.newCells();
    outputPerFish = model.newCells();
    outputPerNumber = spawningTime == 0 ? outputPerFish : model.newCells();
    totalAdjoint = model.newCells();
    numbersAdjoint = model.newCells();
    meanNumbersAdjoint = model.newCells();
    spawningOutput = new double[data.capacity()];
    spawningOutputAdjoint = new double[data.capacity()];
  }

  void addYear(int year) {
    double guess = year == 0 ? 0 : parameters.log(recruitSlots[year - 1]);
    recruitSlots[year] =
        parameters.add("recruits", model.calendarYear(year), Estimable.FREE, guess);
    initialSlots[0] = recruitSlots[0];
    for (int age = 0; age < ages; age++) {
      outputPerFish[model.cell(year, age)] = model.data().spawningOutputPerFish(year, age);
    }
  }

  @Override
  public void forward() {
    int cells = model.cells();
    Vectors.survive(1, total, survival, cells);
    for (int cell = 0; cell < cells; cell++) {
      meanSurvival[cell] = (1 - survival[cell]) / total[cell];
    }
    if (spawningTime != 0) {
      Vectors.survive(spawningTime, total, outputPerNumber, cells);
      Vectors.multiply(outputPerNumber, outputPerFish, outputPerNumber, cells);
    }
    for (int age = 1; age < initialSlots.length; age++) {
      numbers[age] = parameters.value(initialSlots[age]);
    }
    for (int year = 0; year < model.years(); year++) {
      int oldest = year * ages + ages - 1;
      numbers[year * ages] = parameters.value(recruitSlots[year]);
      double output = numbers[oldest] * outputPerNumber[oldest];
      for (int cell = year * ages; cell < oldest; cell++) {
        output += numbers[cell] * outputPerNumber[cell];
        numbers[cell + ages + 1] = numbers[cell] * survival[cell];
      }
      numbers[oldest + ages] += numbers[oldest] * survival[oldest];
      spawningOutput[year] = output;
    }
    Vectors.multiply(numbers, meanSurvival, meanNumbers, cells);
    Arrays.fill(totalAdjoint, 0, cells, 0);
    Arrays.fill(numbersAdjoint, 0, cells + ages, 0);
    Arrays.fill(meanNumbersAdjoint, 0, cells, 0);
    Arrays.fill(spawningOutputAdjoint, 0, model.years(), 0);
  }

  @Override
  public void reverse() {
    int cells = model.cells();
    Vectors.addProduct(meanNumbersAdjoint, meanSurvival, numbersAdjoint, cells);
    // d(mean numbers)/dZ = (N exp(-Z) - mean numbers) / Z
    for (int cell = 0; cell < cells; cell++) {
      totalAdjoint[cell] +=
          meanNumbersAdjoint[cell]
              * (numbers[cell] * survival[cell] - meanNumbers[cell])
              / total[cell];
    }
    for (int year = model.years() - 1; year >= 0; year--) {
      int oldest = year * ages + ages - 1;
      double outputAdjoint = spawningOutputAdjoint[year];
      for (int cell = year * ages; cell < oldest; cell++) {
        reverseCell(cell, numbersAdjoint[cell + ages + 1], outputAdjoint);
      }
      reverseCell(oldest, numbersAdjoint[oldest + ages], outputAdjoint);
      parameters.addAdjoint(recruitSlots[year], numbersAdjoint[year * ages] * numbers[year * ages]);
    }
    for (int age = 1; age < initialSlots.length; age++) {
      parameters.addAdjoint(initialSlots[age], numbersAdjoint[age] * numbers[age]);
    }
  }

  private void reverseCell(int cell, double survivorsAdjoint, double outputAdjoint) {
    double bySurviving = survivorsAdjoint * survival[cell];
    double bySpawning = outputAdjoint * outputPerNumber[cell];
    numbersAdjoint[cell] += bySurviving + bySpawning;
    totalAdjoint[cell] -= numbers[cell] * (bySurviving + spawningTime * bySpawning);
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
    return numbers[0] * outputPerNumber[0];
  }

  /** Adds to the adjoint of {@link #outputOfFirstRecruits()}. */
  public void addOutputOfFirstRecruitsAdjoint(double adjoint) {
    reverseCell(0, 0, adjoint);
  }
}
