/**
 * The forms that a gear's selectivity can take in a model. A {@code SelectivityForm}, the place to
 * start, is a record from the options. The model has it build a {@code SelectivityCurve}, which
 * adds its parameters and then gives selectivity by year and age.
 */
@NullMarked
package org.yearclass.assessment.catchatage.selectivity;

import org.jspecify.annotations.NullMarked;
