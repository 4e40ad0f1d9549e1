package org.yearclass.assessment.internal.catchatage.selectivity;

import org.yearclass.assessment.internal.catchatage.data.StockData;
import org.yearclass.assessment.internal.catchatage.model.Model;
import org.yearclass.assessment.internal.catchatage.options.SampleOptions;
import org.yearclass.core.PortableMath;

/**
 * A fleet or a survey, as a selectivity form sees it.
 *
 * @param key the path of the form among the model's options, which names its parameters
 */
public record Gear(Model model, String key, StockData.Samples samples, SampleOptions options) {
  /** The same gear, for a form at another key. */
  Gear at(String otherKey) {
    return new Gear(model, otherKey, samples, options);
  }

  /**
   * By age, the proportions caught over all years. Without any samples it is the shape that
   * maturity would give as selectivity.
   */
  double[] pooledAges() {
    StockData data = model.data();
    double[] pooled = new double[model.ages()];
    boolean sampled = false;
    for (int year = 0; year < data.years(); year++) {
      for (int age = from(); age < to() && samples.sampleSize()[year] > 0; age++) {
        if (samples.ageProportions()[year][age] > 0) {
          pooled[age] += samples.ageProportions()[year][age];
          sampled = true;
        }
      }
    }
    for (int age = from(); age < to() && !sampled; age++) {
      pooled[age] =
          (0.01 + data.known(data.biology().maturity(), 0, age))
              * PortableMath.exp(-decline() * age);
    }
    return pooled;
  }

  /** A guess at total mortality. */
  double decline() {
    StockData data = model.data();
    double natural = data.known(data.biology().naturalMortality(), 0, model.ages() / 2);
    return natural > 0 ? 2 * natural : 0.4;
  }

  /** The position of the age that is caught most, the plus group aside. */
  int modalAge() {
    double[] pooled = pooledAges();
    int mode = from();
    for (int age = from(); age < Math.min(to(), model.ages() - 1); age++) {
      mode = pooled[age] > pooled[mode] ? age : mode;
    }
    return mode;
  }

  /** The position of the youngest age that is caught half as often as the modal one. */
  int halfAge() {
    double[] pooled = pooledAges();
    double half = 0.5 * pooled[modalAge()];
    int age = from();
    while (pooled[age] < half) {
      age++;
    }
    return age;
  }

  /** The position of the youngest age that the gear's data cover. */
  int from() {
    return options.from(model.data().ages());
  }

  /** The position after the oldest. */
  int to() {
    return options.to(model.data().ages());
  }
}
