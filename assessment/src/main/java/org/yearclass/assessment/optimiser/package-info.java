/**
 * The search that both assessment engines use. A model is a {@code ObjectiveSurface}; {@code
 * Minimiser} descends it by BFGS, and keeps its {@code InverseHessian} from one fit to the next.
 */
@NullMarked
package org.yearclass.assessment.optimiser;

import org.jspecify.annotations.NullMarked;
