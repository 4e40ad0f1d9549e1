/**
 * The statistical catch-at-age model: data in, estimate out. One engine serves the assess command
 * and the loop, where {@code CatchAtAge} is the component that a procedure names.
 *
 * <p>Its packages are layers, each using only those before it: {@code objective}; {@code
 * selectivity} and {@code recruitment}; {@code options}; {@code model}; and {@code fit}. To follow
 * an evaluation of the objective, start at {@code Model}.
 *
 * <p>A refit is cheap because one model grows by a year and allocates nothing, its gradient needs
 * no tape, and the search keeps its curvature. It also starts close, with the new F matched to the
 * new catch and the new recruits on the curve. The parameters are log recruits and log F, and not
 * deviations, so a change in one year does not run on through all later ones.
 *
 * <p>A refit takes about 16 gradients, each linear in ages x years. An iteration adds 3 n^2
 * multiply-adds for n parameters, and n is about 3 x years + 2.5 x ages with two fleets, so a long
 * history costs as the square of its years. The passes over all ages and years are vectorised, for
 * which survival comes from a series and not from a table. The logarithms, the sums within a year
 * and the recursion along year classes are not.
 */
@NullMarked
package org.yearclass.assessment.catchatage;

import org.jspecify.annotations.NullMarked;
