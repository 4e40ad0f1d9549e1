/**
 * The assessments that are simpler than catch-at-age, from the truth itself to surplus production.
 * A procedure names one, and the loop calls it each year. {@code MarkRecapture} is the shortest
 * real one, and a good place to start.
 */
@NullMarked
package org.yearclass.assessment.internal.estimators;

import org.jspecify.annotations.NullMarked;
