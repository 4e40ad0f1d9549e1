/**
 * The measurements behind every figure of speed and memory in the manual. {@code Suite}, the place
 * to start, runs the JMH benchmarks, the comparison with TMB and whole programs, and prints each
 * figure.
 */
@NullMarked
package org.yearclass.benchmarks;

import org.jspecify.annotations.NullMarked;
