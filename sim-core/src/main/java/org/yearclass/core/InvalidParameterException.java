package org.yearclass.core;

/** Says that a parameter cannot be used. The reader adds the file and the line. */
public final class InvalidParameterException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** The key at fault. */
  private final String key;

  /**
   * Names the fault.
   *
   * @param key the key at fault, as a dotted path below the record that throws; empty for all of it
   * @param message what is wrong and what was expected
   */
  public InvalidParameterException(String key, String message) {
    super(message);
    this.key = key;
  }

  /** The key at fault, as a dotted path below the record that threw. */
  public String key() {
    return key;
  }

  /** The same fault, seen from the record that holds the one at fault under {@code parent}. */
  public InvalidParameterException under(String parent) {
    return new InvalidParameterException(
        key.isEmpty() || parent.isEmpty() ? parent + key : parent + "." + key,
        String.valueOf(getMessage()));
  }
}
