/**
 * The curves that recruits vary about in a model. An {@code ExpectedRecruits} is a record from the
 * options, and the model has it build a {@code RecruitCurve} with its parameters and derivatives.
 */
@NullMarked
package org.yearclass.assessment.catchatage.recruitment;

import org.jspecify.annotations.NullMarked;
