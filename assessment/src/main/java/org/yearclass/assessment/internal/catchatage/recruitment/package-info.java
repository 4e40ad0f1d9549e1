@NullMarked
package org.yearclass.assessment.internal.catchatage.recruitment;

import org.jspecify.annotations.NullMarked;
