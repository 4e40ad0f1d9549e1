/** The data that a model is fitted to, in one form whichever file or simulation they came from. */
@NullMarked
package org.yearclass.assessment.catchatage.data;

import org.jspecify.annotations.NullMarked;
