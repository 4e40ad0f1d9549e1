/**
 * Rules that cut fishing along a straight line as some measure of the stock falls from a trigger to
 * a limit. Start at {@code HockeyStick}. {@code RampAdvisor} finds the F that agrees with the
 * spawning stock that it leaves.
 */
@NullMarked
package org.yearclass.harvestrules.internal.ramps;

import org.jspecify.annotations.NullMarked;
