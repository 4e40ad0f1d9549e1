/**
 * Assessments that read lengths and no ages. {@code LengthBasedSpr} is the component, {@code
 * LifeCourse} what it takes the fish to be, and {@code LengthFit} its likelihood.
 */
@NullMarked
package org.yearclass.assessment.lengths;

import org.jspecify.annotations.NullMarked;
