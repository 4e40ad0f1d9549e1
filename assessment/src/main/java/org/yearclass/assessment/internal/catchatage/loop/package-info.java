@NullMarked
package org.yearclass.assessment.internal.catchatage.loop;

import org.jspecify.annotations.NullMarked;
