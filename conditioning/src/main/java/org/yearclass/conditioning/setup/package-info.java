/**
 * An assessment that is ready to fit, whichever format it came from, and the helpers that the
 * readers share to make one. Start at {@code Setup}.
 */
@NullMarked
package org.yearclass.conditioning.setup;

import org.jspecify.annotations.NullMarked;
