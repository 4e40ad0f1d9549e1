/**
 * What any part of a model is made of: the table of {@code Parameters}, the {@code Stage}s that
 * compute forward and pass derivatives back, and the {@code Term}s that add up to the objective.
 * Start at {@code Stage}, which explains the two sweeps. The curves and the model are built on it.
 */
@NullMarked
package org.yearclass.assessment.catchatage.objective;

import org.jspecify.annotations.NullMarked;
