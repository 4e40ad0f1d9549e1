package org.yearclass.experiments.internal.wording;

import java.util.function.DoubleFunction;
import org.yearclass.files.output.Legible;

/**
 * A key of an experiment, as a reader knows it.
 *
 * @param words what it is, as a sentence would have it: the target F of “cap”
 * @param own the same without its procedure: the target F
 * @param unit that of its plain number; empty if it has none
 * @param isShare whether a sentence gives it as a percentage
 */
public record KeyWords(String words, String own, String unit, boolean isShare) {
  /** Its name on an axis or in a table. */
  public String label() {
    return Prose.heading(words);
  }

  /** A value of it with its unit: "0.4 per year", "55%", "60% of normal". */
  public String value(double value) {
    return withUnit(value, Prose::number);
  }

  /** The same with all its digits. */
  public String exactly(double value) {
    return withUnit(value, Legible::stated);
  }

  private String withUnit(double value, DoubleFunction<String> digits) {
    boolean isFactor = unit.startsWith("× ");
    if (isShare || (isFactor && value < 10)) {
      return (digits.apply(100 * value) + "% " + unit.replace("×", "of")).strip();
    }
    String number = digits.apply(value);
    if (unit.equals("SD of log") || unit.equals("CV")) {
      return number + " (" + unit + ")";
    }
    return (number + " " + (value == 1 && unit.equals("years") ? "year" : unit))
        .replace("×", "times")
        .replace("thousands of", "thousand")
        .strip();
  }
}
