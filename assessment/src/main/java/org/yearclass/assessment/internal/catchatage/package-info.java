@NullMarked
package org.yearclass.assessment.internal.catchatage;

import org.jspecify.annotations.NullMarked;
