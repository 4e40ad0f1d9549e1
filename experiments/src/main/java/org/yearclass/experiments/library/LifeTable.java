package org.yearclass.experiments.library;

import java.util.function.IntToDoubleFunction;

/**
 * The fate of one recruit under constant mortality; the last age's rates hold for all older fish,
 * which go on growing.
 */
final class LifeTable {
  /** So many ages that next to no fish outlive them. */
  private static final int AGES = 150;

  private final int firstAge;
  private final double[] total;
  private final double[] survivors;

  /** From the total mortality at each age. */
  LifeTable(int firstAge, double[] total) {
    this.firstAge = firstAge;
    this.total = total.clone();
    survivors = new double[AGES];
    survivors[0] = 1;
    for (int i = 1; i < AGES; i++) {
      survivors[i] = survivors[i - 1] * StrictMath.exp(-total[row(i - 1)]);
    }
  }

  private int row(int position) {
    return Math.min(position, total.length - 1);
  }

  /** Those alive on 1 January. */
  double survivors(int age) {
    return survivors[age - firstAge];
  }

  /** The sum of a value at age over the fish that are alive at a time of year. */
  double alive(double time, IntToDoubleFunction value) {
    double sum = 0;
    for (int i = 0; i < AGES; i++) {
      sum +=
          survivors[i] * StrictMath.exp(-time * total[row(i)]) * value.applyAsDouble(firstAge + i);
    }
    return sum;
  }

  /** The sum of a value at age over the fish that one part of the total mortality catches. */
  double caught(double[] fishing, IntToDoubleFunction value) {
    return alive(
        0,
        age -> {
          int i = row(age - firstAge);
          return fishing[i] / total[i] * (1 - StrictMath.exp(-total[i])) * value.applyAsDouble(age);
        });
  }
}
