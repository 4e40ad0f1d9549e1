/**
 * How a closed loop answers one strong year class: the numbers of stability.csv. {@code
 * BlockSimulator} asks {@link org.yearclass.experiments.internal.pulse.Pulses} for them once for
 * each scenario and procedure. Start with {@code PulseTrial}, which runs the real loop without
 * noise.
 */
@NullMarked
package org.yearclass.experiments.internal.pulse;

import org.jspecify.annotations.NullMarked;
