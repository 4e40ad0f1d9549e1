package org.yearclass.experiments.tune;

/**
 * How a search ended.
 *
 * @param reached whether the goal was met
 * @param trial the answer, or else the trial that came nearest
 * @param crossings how often the metric was seen to cross a target; 0 for any other goal
 */
record Answer(boolean reached, Trial trial, int crossings) {}
