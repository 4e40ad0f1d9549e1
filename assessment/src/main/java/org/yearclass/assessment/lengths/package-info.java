/**
 * Assessments that read lengths and no ages. {@code LengthBasedSpr} is the component, {@code
 * LifeCourse} what a life history makes of the fish, {@code SampledLengths} what a gear shows of
 * them, and {@code LengthFit} its likelihood.
 */
@NullMarked
package org.yearclass.assessment.lengths;

import org.jspecify.annotations.NullMarked;
