/**
 * How a rule's choice of fishing becomes limits. Every rule that chooses an F holds a {@code
 * Projector}, the place to start, which projects the coming year on the estimated stock.
 */
@NullMarked
package org.yearclass.harvestrules.projection;

import org.jspecify.annotations.NullMarked;
