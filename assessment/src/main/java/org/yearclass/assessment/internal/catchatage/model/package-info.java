@NullMarked
package org.yearclass.assessment.internal.catchatage.model;

import org.jspecify.annotations.NullMarked;
