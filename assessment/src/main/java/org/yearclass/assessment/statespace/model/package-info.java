/**
 * A state-space model of a stock. {@code StateSpaceModel} is the place to start: from the data and
 * the {@code Couplings} of its options it declares {@code ProcessTerms} and {@code ObservedTerms},
 * whose parameters are its {@code Coefficients}. It is built anew whenever the data change.
 */
@NullMarked
package org.yearclass.assessment.statespace.model;

import org.jspecify.annotations.NullMarked;
