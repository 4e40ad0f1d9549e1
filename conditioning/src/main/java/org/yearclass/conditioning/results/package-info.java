/**
 * What the assess command learns and hands over. {@code AssessedStock}, the place to start, fits
 * the model, runs its diagnostics and sets next year's limits. {@code AssessmentResults} writes the
 * tables, the manifest and the report.
 */
@NullMarked
package org.yearclass.conditioning.results;

import org.jspecify.annotations.NullMarked;
