@NullMarked
package org.yearclass.assessment.internal.catchatage.data;

import org.jspecify.annotations.NullMarked;
