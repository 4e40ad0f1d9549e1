package org.yearclass.experiments.library;

import java.util.function.IntToDoubleFunction;

/** The fate of one recruit under constant mortality; the last age is a plus group. */
final class LifeTable {
  private final int firstAge;
  private final double[] total;
  private final double[] survivors;

  /** From the total mortality at each age. */
  LifeTable(int firstAge, double[] total) {
    this.firstAge = firstAge;
    this.total = total.clone();
    survivors = new double[total.length];
    survivors[0] = 1;
    int last = total.length - 1;
    for (int i = 0; i < last; i++) {
      survivors[i + 1] = survivors[i] * StrictMath.exp(-total[i]);
    }
    survivors[last] /= 1 - StrictMath.exp(-total[last]);
  }

  /** Those alive on 1 January. */
  double survivors(int age) {
    return survivors[age - firstAge];
  }

  /** The sum of a value at age over the fish that are alive at a time of year. */
  double alive(double time, IntToDoubleFunction value) {
    double sum = 0;
    for (int i = 0; i < total.length; i++) {
      sum += survivors[i] * StrictMath.exp(-time * total[i]) * value.applyAsDouble(firstAge + i);
    }
    return sum;
  }

  /** The sum of a value at age over the fish that one part of the total mortality catches. */
  double caught(double[] fishing, IntToDoubleFunction value) {
    return alive(
        0,
        age -> {
          int i = age - firstAge;
          return fishing[i] / total[i] * (1 - StrictMath.exp(-total[i])) * value.applyAsDouble(age);
        });
  }
}
