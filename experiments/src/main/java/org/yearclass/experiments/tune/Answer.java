package org.yearclass.experiments.tune;

/**
 * How a search ended.
 *
 * @param reached whether the goal was met
 * @param trial the answer, or else the trial that came nearest
 * @param remark what the user should know about it; may be empty
 */
public record Answer(boolean reached, Trial trial, String remark) {
  Answer with(String more) {
    return more.isEmpty()
        ? this
        : new Answer(reached, trial, remark.isEmpty() ? more : remark + "; " + more);
  }
}
