/**
 * What the agency sees of the true world. {@code Sampling} is the section of the stock file. At the
 * end of each year the world calls an {@code Observer}, the place to start, which runs one {@code
 * Sampler} for each kind of data that the procedure asked for, and no others.
 */
@NullMarked
package org.yearclass.operatingmodels.internal.sampling;

import org.jspecify.annotations.NullMarked;
