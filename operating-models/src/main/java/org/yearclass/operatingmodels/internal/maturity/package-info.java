/** Which fish spawn, when, and what counts as their spawning output. */
@NullMarked
package org.yearclass.operatingmodels.internal.maturity;

import org.jspecify.annotations.NullMarked;
