/**
 * The true fishery. {@code Fleet} is a fleet's section of the stock file, and the place to start.
 * {@code Gear} turns its selectivity and size limits into what it kills and lands, {@code
 * Catchability} turns effort into F, and {@code Harvester} finds the F that takes the year's
 * limits. The stock's world calls them.
 */
@NullMarked
package org.yearclass.operatingmodels.internal.fleets;

import org.jspecify.annotations.NullMarked;
