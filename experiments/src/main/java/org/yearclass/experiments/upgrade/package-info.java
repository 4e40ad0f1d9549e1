/** A user's file of an earlier release, written anew: see {@link Upgrade}. */
@NullMarked
package org.yearclass.experiments.upgrade;

import org.jspecify.annotations.NullMarked;
