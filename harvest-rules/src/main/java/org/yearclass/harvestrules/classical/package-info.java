/**
 * The quota equations of the older Michigan reports, which both the rules and the calculators use.
 */
@NullMarked
package org.yearclass.harvestrules.classical;

import org.jspecify.annotations.NullMarked;
