/**
 * What the simple assessments share. {@code SteadyFishery} is the stock that an agency knows, at
 * the equilibrium of any trial of fishing.
 */
@NullMarked
package org.yearclass.assessment.internal.equilibrium;

import org.jspecify.annotations.NullMarked;
