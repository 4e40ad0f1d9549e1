/**
 * Finds the settings of procedures that meet a {@link Goal}.
 *
 * <p>{@link Tuning} takes each procedure in turn. Its {@link Trials} come from the {@link
 * TrialRunner}, which weighs the scenarios as a run does. One parameter is found by the {@link
 * Search}, several by the {@link JointSearch}, and either serves the {@link Frontier}. Every step
 * follows from the results before it, so a search can be continued from its saved trials.
 */
@NullMarked
package org.yearclass.experiments.tune;

import org.jspecify.annotations.NullMarked;
