package org.yearclass.core.keys;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.InvalidParameterException;

/** Checks the keys of a file that name an age. */
public final class AgeKeys {
  private AgeKeys() {}

  /**
   * Checks that an age, if given, is one of the stock's.
   *
   * @throws InvalidParameterException under the key
   */
  public static void check(String key, @Nullable Integer age, Ages ages) {
    if (age != null && (age < ages.first() || age > ages.last())) {
      throw new InvalidParameterException(
          key, "expected an age from " + ages.first() + " to " + ages.last() + ", found " + age);
    }
  }

  /** The position among the stock's ages of the one that a key gives. */
  public static int position(String key, int age, Ages ages) {
    check(key, age, ages);
    return age - ages.first();
  }
}
