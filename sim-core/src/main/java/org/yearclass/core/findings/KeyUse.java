package org.yearclass.core.findings;

/**
 * Whether a value that the user wrote takes effect in one scenario. One that does so in no scenario
 * is refused, since it would pass for a test that the procedures survive.
 *
 * @param key its dotted path
 * @param isUsed whether it takes effect here
 * @param refusal what to say, with the line to write, if it never does
 */
public record KeyUse(String key, boolean isUsed, String refusal) {
  /** The same, with its key taken as one below another. */
  public KeyUse under(String outer) {
    return new KeyUse(outer + "." + key, isUsed, refusal);
  }
}
