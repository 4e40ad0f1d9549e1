/**
 * The Laplace approximation of a state-space model and its exact gradient, without automatic
 * differentiation. A model declares its residuals as {@code Terms}; {@code Laplace}, the place to
 * start, finds the most likely states of their {@code JointDensity}. States are ordered by year and
 * a residual spans few years, so the Hessian is a {@code BandMatrix}, and only that band of its
 * inverse is needed.
 */
@NullMarked
package org.yearclass.assessment.statespace.laplace;

import org.jspecify.annotations.NullMarked;
