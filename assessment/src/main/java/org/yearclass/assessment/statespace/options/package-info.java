/**
 * The keys of a state-space model, from {@code StateSpaceOptions} down. They say in words what a
 * configuration of SAM says in codes, and share parameters by number in the same way.
 */
@NullMarked
package org.yearclass.assessment.statespace.options;

import org.jspecify.annotations.NullMarked;
