package org.yearclass.core.keys;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.InvalidParameterException;

/** Checks that span keys. */
public final class Keys {
  private Keys() {}

  /** Refuses a key unless a condition holds. */
  public static void require(boolean condition, String key, String message) {
    if (!condition) {
      throw new InvalidParameterException(key, message);
    }
  }

  /** Refuses a value that is not above a bound, where both are given. */
  public static void requireAbove(
      String key, @Nullable Double value, String expected, @Nullable Double bound) {
    if (value != null && bound != null && value <= bound) {
      throw new InvalidParameterException(
          key, "expected " + expected + " (" + bound + "), found " + value);
    }
  }

  /** Refuses any name below a key that is not among the known ones. */
  public static void requireKnown(String key, Collection<String> names, Collection<String> known) {
    for (String name : names) {
      if (!known.contains(name)) {
        String expected =
            known.isEmpty() ? "the stock has none" : "expected one of " + String.join(", ", known);
        throw new InvalidParameterException(key + "." + name, "unknown name; " + expected);
      }
    }
  }

  /** An unmodifiable copy that keeps the order of the file. */
  public static <T> Map<String, T> inOrder(Map<String, T> entries) {
    return Collections.unmodifiableMap(new LinkedHashMap<>(entries));
  }

  /** A number to three digits, for a message. */
  public static String rounded(double value) {
    return new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
