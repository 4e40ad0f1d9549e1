/**
 * Metrics, objectives and years in a reader's words, for every report and for the terminal. Start
 * at {@code MetricWords}.
 */
@NullMarked
package org.yearclass.experiments.internal.wording;

import org.jspecify.annotations.NullMarked;
