/**
 * The yearly loop, and the two sides that it joins. An {@code OperatingModel} starts a {@code
 * World} for each replicate, and a {@code Procedure} starts a {@code Manager}. Each year the world
 * is observed, the manager assesses and advises, the world fishes, and a {@code Recorder} is shown
 * both. The experiments call it for every replicate, and the assess command for one year of advice.
 * Start at {@code ClosedLoop}.
 */
@NullMarked
package org.yearclass.core.loop;

import org.jspecify.annotations.NullMarked;
