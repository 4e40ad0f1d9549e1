/**
 * The input file of ASAP 3, the Age Structured Assessment Program. {@code AsapInput}, the place to
 * start, reads it into an {@code AsapFile}, and turns that into data and into the options that
 * reproduce the program's objective.
 */
@NullMarked
package org.yearclass.conditioning.internal.asap;

import org.jspecify.annotations.NullMarked;
