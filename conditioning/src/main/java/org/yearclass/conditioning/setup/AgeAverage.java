package org.yearclass.conditioning.setup;

import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.core.Ages;

/** An average over a range of ages, given by their positions from 0 with both ends included. */
public record AgeAverage(int from, int to, Weighting weighting) {
  /** What each age counts for. */
  public enum Weighting {
    EQUAL,
    NUMBERS,
    BIOMASS
  }

  /** The average of a year's values by age. */
  public double of(FittedStock model, int year, IntToDoubleFunction value) {
    double sum = 0;
    double weights = 0;
    for (int age = from; age <= to; age++) {
      double weight =
          switch (weighting) {
            case EQUAL -> 1;
            case NUMBERS -> model.numbers(year, age);
            case BIOMASS ->
                model.numbers(year, age)
                    * model.data().known(model.data().biology().stockWeight(), year, age);
          };
      sum += weight * value.applyAsDouble(age);
      weights += weight;
    }
    return sum / weights;
  }

  /** The range in words. */
  public String describe(Ages ages) {
    String range =
        from == to
            ? "age " + (ages.first() + from)
            : "ages " + (ages.first() + from) + " to " + (ages.first() + to);
    return weighting == Weighting.EQUAL
        ? range
        : range + ", weighted by " + weighting.name().toLowerCase(Locale.ROOT);
  }
}
