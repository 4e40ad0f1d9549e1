/** The list through which files find the catch-at-age assessment. */
@NullMarked
package org.yearclass.assessment.internal;

import org.jspecify.annotations.NullMarked;
