package org.yearclass.assessment.statespace.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.keys.Keys;

/** Lists by age in which equal numbers share a parameter, and -1 stands for none. */
final class SharedByAge {
  /** The highest such number. */
  static final int MOST = 9999;

  private SharedByAge() {}

  static void checkCount(String key, @Nullable List<Integer> numbers, int count) {
    if (numbers != null) {
      Keys.require(
          numbers.size() == count,
          key,
          "expected " + count + " numbers, to cover all the stock's ages; found " + numbers.size());
    }
  }
}
