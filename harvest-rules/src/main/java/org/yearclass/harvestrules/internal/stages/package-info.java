/** Small steps on limits and on groups of fleets that rules and constraints share. */
@NullMarked
package org.yearclass.harvestrules.internal.stages;

import org.jspecify.annotations.NullMarked;
