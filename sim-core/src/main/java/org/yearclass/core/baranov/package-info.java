/**
 * Baranov's catch equation on plain arrays: who dies of what in a year, what fleets land, and the
 * fishing that meets a ceiling. It knows nothing of the public vocabulary, so that {@code Limits}
 * can use it as the rules and the true world do. Start at {@code Mortality}.
 */
@NullMarked
package org.yearclass.core.baranov;

import org.jspecify.annotations.NullMarked;
