/**
 * The harvest rules: estimate in, limits out. Each package below holds one family, and {@code
 * HarvestRuleComponents} lists them all for the files to find. The loop starts a rule for each
 * replicate, and asks it for limits once a year.
 */
@NullMarked
package org.yearclass.harvestrules.internal;

import org.jspecify.annotations.NullMarked;
