/**
 * Finding the optimum of a model, and judging it. {@code Fitter} is the quasi-Newton search that
 * keeps its curvature from year to year, and is all that the loop uses. {@code Fit}, the place to
 * start, adds standard errors, retrospective fits and warnings for the assess command.
 */
@NullMarked
package org.yearclass.assessment.catchatage.fit;

import org.jspecify.annotations.NullMarked;
