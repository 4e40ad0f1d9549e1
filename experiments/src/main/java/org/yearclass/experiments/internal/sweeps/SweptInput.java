package org.yearclass.experiments.internal.sweeps;

import java.util.List;
import org.yearclass.experiments.internal.wording.KeyWords;
import org.yearclass.experiments.internal.wording.Prose;
import org.yearclass.files.output.Numbers;
import org.yearclass.sensitivity.regions.Condition;

/**
 * A swept path, as a reader knows it.
 *
 * @param key its words and its unit
 * @param owner the procedure whose key it is, or -1
 * @param categories the names of its values, unless those are numbers
 */
public record SweptInput(
    String path, KeyWords key, int owner, boolean isLogarithmic, List<String> categories) {

  /** What it is, as a sentence would have it. */
  String words() {
    return key.words();
  }

  /** Empty if it has none. */
  String unit() {
    return categories.isEmpty() ? key.unit() : "";
  }

  /** Its name on an axis. */
  String label() {
    return key.label();
  }

  public String labelWithUnit() {
    return unit().isEmpty() ? label() : label() + " (" + unit() + ")";
  }

  /** The name of a category, or empty for a number. */
  String nameOf(double value) {
    return categories.isEmpty() ? "" : categories.get((int) value);
  }

  String inWords(Condition condition, boolean isContinuous) {
    if (!categories.isEmpty()) {
      return words()
          + " is "
          + Phrases.listed(
              condition.categories().stream().map(each -> Prose.quoted(nameOf(each))).toList(),
              "or");
    }
    String from = key.value(Numbers.round(condition.from(), 4));
    String to = key.value(Numbers.round(condition.to(), 4));
    String limits;
    if (Double.isInfinite(condition.from())) {
      limits = (isContinuous ? "under " : "at most ") + to;
    } else if (Double.isInfinite(condition.to())) {
      limits = (isContinuous ? "over " : "at least ") + from;
    } else {
      limits = from.equals(to) ? from : "from " + Prose.withoutUnitOf(to, from) + " to " + to;
    }
    return words() + " is " + limits;
  }
}
