/**
 * The state-space model, whose numbers and fishing mortalities are random effects. {@code
 * StateSpaceFit} serves the assess command, and {@code StateSpace} is the component that a
 * procedure names. Below lie {@code options}, {@code model} and the arithmetic in {@code laplace}.
 * It was written from a description of the model of SAM, and holds none of that program's code.
 */
@NullMarked
package org.yearclass.assessment.statespace;

import org.jspecify.annotations.NullMarked;
