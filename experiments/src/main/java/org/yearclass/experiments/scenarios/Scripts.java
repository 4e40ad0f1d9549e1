package org.yearclass.experiments.scenarios;

/**
 * What is done with an experiment's scripts when it is read. An experiment that has been read may
 * run them.
 */
public enum Scripts {
  /** An experiment that has any is refused. */
  REFUSED,
  /** Each is tried, and one that fails stops the reading. */
  TRIED,
  /** They are allowed but not tried, since the user is looking into a failure. */
  UNTRIED
}
