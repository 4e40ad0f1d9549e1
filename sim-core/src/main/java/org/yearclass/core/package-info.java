/**
 * The vocabulary of Yearclass, and the part of its public API that rules and assessments are
 * written against.
 *
 * <p>Each simulated year the loop hands an {@link org.yearclass.core.Assessment} the {@link
 * org.yearclass.core.Observations} so far, and it fills an {@link org.yearclass.core.Estimate}. A
 * {@link org.yearclass.core.HarvestRule} turns that into {@link org.yearclass.core.Limits}, which
 * any constraints may change. Each stage is an immutable record of {@link
 * org.yearclass.core.Parameter}s, which starts its own state for every replicate. To write a
 * plug-in, start at {@link org.yearclass.core.AdviceStage}. The packages below this one serve
 * Yearclass's own modules and are not API.
 */
@NullMarked
package org.yearclass.core;

import org.jspecify.annotations.NullMarked;
