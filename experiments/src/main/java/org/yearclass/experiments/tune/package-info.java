/**
 * Finds the settings of procedures that meet a {@link Goal}.
 *
 * <p>{@link Tuning} gives each procedure in turn to a {@link ProcedureTuner}. Its {@link Trials}
 * come from the {@link TrialRunner}, which weighs the scenarios as a run does, in several {@link
 * Sizes}. Small trials and the {@link Surface} through them only choose what to try, and every
 * result is a full trial. A target is met by the {@link TargetSearch}. The best of one parameter is
 * found by the {@link Search}, of several by the {@link JointSearch}, and either serves the {@link
 * Frontier}. Every step follows from the results before it, so a search can be continued from its
 * saved trials.
 */
@NullMarked
package org.yearclass.experiments.tune;

import org.jspecify.annotations.NullMarked;
