@NullMarked
package org.yearclass.assessment.internal.estimators;

import org.jspecify.annotations.NullMarked;
