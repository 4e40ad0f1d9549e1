@NullMarked
package org.yearclass.assessment.internal.catchatage.selectivity;

import org.jspecify.annotations.NullMarked;
