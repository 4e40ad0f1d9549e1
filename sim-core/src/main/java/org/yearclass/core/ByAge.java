package org.yearclass.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A value for each age. A file gives one number, a list or a table; the reader checks its length.
 */
public final class ByAge {
  private final double[] values;

  private ByAge(double[] values) {
    this.values = values;
  }

  /** One value for all ages, or one for each from the youngest. */
  public static ByAge of(double... values) {
    return new ByAge(values.clone());
  }

  /** A new array with one value per age. */
  public double[] values(Ages ages) {
    if (values.length == 1) {
      double[] all = new double[ages.count()];
      Arrays.fill(all, values[0]);
      return all;
    }
    if (values.length != ages.count()) {
      throw new InvalidParameterException(
          "",
          "expected "
              + ages.count()
              + " values, for ages "
              + ages.first()
              + " to "
              + ages.last()
              + ", found "
              + values.length);
    }
    return values.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ByAge that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }
}
