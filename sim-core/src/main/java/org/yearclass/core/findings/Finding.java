package org.yearclass.core.findings;

/**
 * A fact about the user's own stock, data or procedure. It never says that a result is wrong: such
 * a result is mended or refused.
 *
 * @param kind what like findings share, in lower case with underscores, such as {@code
 *     limit_not_landed}
 * @param place the key, file or procedure that it is about; empty for the whole
 * @param text the fact, with its figures
 * @param weight from 0 to 1: the share of the years or data that it touches, or about the share by
 *     which it could move the advice
 */
public record Finding(String kind, String place, String text, double weight) {
  /** The weight of what puts all the advice in doubt, such as a slip of units. */
  public static final double GRAVE = 1;

  /** The weight of what a careful reader would follow up, where it has no measure of its own. */
  public static final double NOTABLE = 0.2;

  /** The weight of what is only for the record. */
  public static final double SLIGHT = 0.005;

  public Finding {
    if (!(weight >= 0)) {
      throw new IllegalArgumentException("the weight of " + kind + " is " + weight);
    }
    weight = Math.min(weight, GRAVE);
  }

  /** The same in another place. */
  public Finding at(String other) {
    return new Finding(kind, other, text, weight);
  }

  /** The same, with its place taken as a key below another. */
  public Finding under(String key) {
    return at(place.isEmpty() ? key : key + "." + place);
  }

  /** The same with a place, such as a scenario, in front of its own. */
  public Finding in(String outer) {
    return at(place.isEmpty() ? outer : outer + ": " + place);
  }

  /** Its place and its text. */
  public String sentence() {
    return place.isEmpty() ? text : place + ": " + text;
  }
}
