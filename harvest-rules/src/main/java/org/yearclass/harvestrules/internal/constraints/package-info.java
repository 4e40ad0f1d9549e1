/**
 * Changes to a rule's limits, such as a cap on the yearly change or a closed year. The loop applies
 * them in the order listed, after the rule or its fallback. Each is one record; {@code ChangeLimit}
 * is a typical one.
 */
@NullMarked
package org.yearclass.harvestrules.internal.constraints;

import org.jspecify.annotations.NullMarked;
