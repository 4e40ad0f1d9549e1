package org.yearclass.assessment.catchatage.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.objective.Estimable;
import org.yearclass.core.Ages;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Parameter;
import org.yearclass.core.keys.AgeKeys;

/** The numbers in the first year, which are parameters from the second age on. */
public record InitialOptions(
    @Parameter(
            doc =
                "The oldest age present in the first year; older ones start at zero. Default: the plus group.",
            min = 0)
        @Nullable Integer lastAge,
    @Parameter(doc = "One entry for each age from the second. Default: all estimated from a guess.")
        @Nullable List<Estimable> numbers,
    @Parameter(
            doc =
                "Log-scale SD between neighbouring year classes that were spawned before the data begin. It keeps unseen ones finite.",
            defaultValue = "1",
            above = 0)
        double sigma,
    @Parameter(
            doc = "Multiplier of this term of the objective; 0 leaves those year classes free.",
            defaultValue = "1",
            min = 0)
        double weight) {

  /** What an empty section means. */
  public static final InitialOptions DEFAULT = new InitialOptions(null, null, 1, 1);

  void check(Ages ages) {
    AgeKeys.check("initial.last_age", lastAge, ages);
    int expected = (lastAge == null ? ages.last() : lastAge) - ages.first();
    if (numbers != null && numbers.size() != expected) {
      throw new InvalidParameterException(
          "initial.numbers",
          "expected "
              + expected
              + " entries, from age "
              + (ages.first() + 1)
              + ", found "
              + numbers.size());
    }
  }
}
