package org.yearclass.scripts.internal.process;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.yearclass.files.input.Suggestions;

/**
 * What a function returned: numbers, or named parts. The text of a reply has a line for each run of
 * its values: their count and then the names that lead to them, with tabs between. A count of
 * {@code element} stands for one value of a named vector in R.
 */
public final class Answer {
  private final Map<String, Answer> parts = new LinkedHashMap<>();
  private double[] values = {};
  private boolean isVector;

  /** Says what is wrong with an answer, in words that follow "it returned". */
  public static final class Unusable extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Whether it had the right shape, and no value. */
    private final boolean missing;

    private Unusable(String what, boolean missing) {
      super("it returned " + what, null, false, false);
      this.missing = missing;
    }

    public boolean isMissing() {
      return missing;
    }
  }

  private Answer() {}

  public static Unusable wrongShape(String what) {
    return new Unusable(what, false);
  }

  public static Unusable missing(String what) {
    return new Unusable(what, true);
  }

  /** The answer in a reply. */
  public static Answer of(Reply reply) {
    Answer whole = new Answer();
    if (reply.text().isEmpty()) {
      whole.values = reply.values();
      return whole;
    }
    int used = 0;
    for (String line : reply.text().split("\n", -1)) {
      String[] fields = line.split("\t", -1);
      boolean isElement = fields[0].equals("element");
      Answer part = whole;
      for (int i = 1; i < fields.length; i++) {
        if (i == fields.length - 1 && part.parts.containsKey(fields[i])) {
          // Arithmetic in R can give several values one name. They keep their order under names
          // that no fleet or age has.
          fields[i] += " (again, in place " + (part.parts.size() + 1) + ")";
        }
        part.isVector = isElement && i == fields.length - 1;
        part = part.parts.computeIfAbsent(fields[i], name -> new Answer());
      }
      int count = isElement ? 1 : Integer.parseInt(fields[0]);
      part.values = Arrays.copyOfRange(reply.values(), used, used + count);
      used += count;
    }
    return whole;
  }

  /** Its parts by name; empty for plain numbers. */
  public Map<String, Answer> parts() {
    return parts;
  }

  /**
   * Whether its names are those of a vector in R, which arithmetic carries along whether or not
   * they are meant.
   */
  public boolean isVector() {
    return isVector;
  }

  /** Its numbers in order, whatever their names. */
  public double[] numbers() {
    return parts.isEmpty()
        ? values
        : parts.values().stream()
            .flatMapToDouble(part -> DoubleStream.of(part.numbers()))
            .toArray();
  }

  /** Its one number, which must be finite. */
  public double number(String what) {
    double[] numbers = numbers();
    if (numbers.length > 1 || (!parts.isEmpty() && !isVector)) {
      throw wrongShape(describe() + " for " + what + "; expected one number");
    }
    if (numbers.length == 0 || !Double.isFinite(numbers[0])) {
      throw missing(
          (numbers.length == 0
                  ? "nothing"
                  : Double.isNaN(numbers[0]) ? "a missing value" : "an infinite value")
              + " for "
              + what);
    }
    return numbers[0];
  }

  /** Its shape in a few words. */
  public String describe() {
    int count = numbers().length;
    return parts.isEmpty()
        ? count + (count == 1 ? " number" : " numbers")
        : "the names " + Suggestions.list(parts.keySet());
  }
}
