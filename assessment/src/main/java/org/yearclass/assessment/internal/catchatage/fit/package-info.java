@NullMarked
package org.yearclass.assessment.internal.catchatage.fit;

import org.jspecify.annotations.NullMarked;
