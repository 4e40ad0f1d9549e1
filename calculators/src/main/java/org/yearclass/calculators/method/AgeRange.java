package org.yearclass.calculators.method;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the ages to which a method is applied. */
public final class AgeRange {
  public static final String PLUS_GROUP = "The plus group is left out: it holds more than one age.";

  @Option(names = "--from-age", paramLabel = "AGE", description = "The youngest age to use.")
  private @Nullable Integer from;

  @Option(names = "--to-age", paramLabel = "AGE", description = "The oldest age to use.")
  private @Nullable Integer to;

  public int from(int otherwise) {
    return from == null ? otherwise : from;
  }

  public int to(int otherwise) {
    return to == null ? otherwise : to;
  }

  public boolean hasOldest() {
    return to != null;
  }

  public boolean holds(double age) {
    return age >= from(Integer.MIN_VALUE) && age <= to(Integer.MAX_VALUE);
  }
}
