@NullMarked
package org.yearclass.assessment.internal.catchatage.asap;

import org.jspecify.annotations.NullMarked;
