@NullMarked
package org.yearclass.assessment.internal.classical;

import org.jspecify.annotations.NullMarked;
