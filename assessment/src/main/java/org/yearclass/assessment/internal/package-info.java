/** The list through which files find the assessments. */
@NullMarked
package org.yearclass.assessment.internal;

import org.jspecify.annotations.NullMarked;
