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

  /** A new array with one value per age. That of the plus group holds for all older fish. */
  public double[] values(Ages ages) {
    Ages stated = ages.stated();
    if (values.length != 1 && values.length != stated.count()) {
      throw new InvalidParameterException(
          "",
          "expected "
              + stated.count()
              + " values, for ages "
              + stated.first()
              + " to "
              + stated.last()
              + ", found "
              + values.length);
    }
    double[] all = Arrays.copyOf(values, ages.count());
    Arrays.fill(all, values.length, all.length, values[values.length - 1]);
    return all;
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
