package org.yearclass.core.loop;

import java.util.function.Supplier;
import org.yearclass.core.InvalidParameterException;

/** Puts a part's complaints about its parameters under the key that holds the part. */
public final class Nested {
  private Nested() {}

  /** Runs a step, and places any complaint of its under a key. */
  public static <T> T under(String key, Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidParameterException e) {
      throw e.under(key);
    }
  }

  /** The same for a check, which gives nothing back. */
  public static void check(String key, Runnable check) {
    try {
      check.run();
    } catch (InvalidParameterException e) {
      throw e.under(key);
    }
  }
}
