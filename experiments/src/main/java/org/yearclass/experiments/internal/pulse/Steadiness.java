package org.yearclass.experiments.internal.pulse;

/** Whether a procedure brings the stock to a steady state that a small pulse can probe. */
public enum Steadiness {
  STEADY(""),
  COLLAPSE("collapse: without noise, the stock dwindles to nothing under this procedure"),
  UNMET_LIMIT("collapse: without noise, the stock falls until the limit can no longer be landed"),
  CYCLE(
      "cycle: even without noise, the stock or its yield keeps rising and falling under this procedure"),
  TREND("trend: growth, mortality, recruitment or bycatch changes without end"),
  DRIFT("trend: without noise, the stock is still changing after thousands of years"),
  NO_RETURN("no return: after one strong year class, the stock does not go back to where it was"),
  ABSORBED(
      "absorbed: banking holds the limit still against a small change but not a large one, so no one gain describes it; compare spawning_output_cv and aav"),
  NO_ANSWER(
      "no answer: at the steady state the rule or a constraint has none, or it fails past the years of the run");

  private final String reason;

  Steadiness(String reason) {
    this.reason = reason;
  }

  /** Why there are no measures; empty if there are. */
  public String reason() {
    return reason;
  }
}
