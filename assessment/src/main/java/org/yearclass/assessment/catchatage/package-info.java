/**
 * The statistical catch-at-age model: data in, estimate out. One engine serves the assess command
 * and the loop, where {@code CatchAtAge} is the component that a procedure names.
 *
 * <p>Its packages are layers, each using only those before it: {@code objective}; {@code
 * selectivity} and {@code recruitment}; {@code options}; {@code model}; and {@code fit}. To follow
 * an evaluation of the objective, start at {@code Model}.
 */
@NullMarked
package org.yearclass.assessment.catchatage;

import org.jspecify.annotations.NullMarked;
