/**
 * Finding the value of a rule's parameter that meets a target. The tune command gives {@code
 * Search}, the place to start, a {@code TrialRunner} that simulates each trial value on the same
 * random numbers.
 */
@NullMarked
package org.yearclass.experiments.tune;

import org.jspecify.annotations.NullMarked;
