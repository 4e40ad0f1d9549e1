@NullMarked
package org.yearclass.assessment.internal.catchatage.options;

import org.jspecify.annotations.NullMarked;
