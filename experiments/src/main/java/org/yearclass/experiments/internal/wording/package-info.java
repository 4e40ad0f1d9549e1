/**
 * Metrics, objectives, years, scenarios, procedures and keys in a reader's words, for every report
 * and for the terminal. Start at {@code MetricWords} and {@code StudyWords}.
 */
@NullMarked
package org.yearclass.experiments.internal.wording;

import org.jspecify.annotations.NullMarked;
