/**
 * Mortality from sea lamprey: given, read from wounds, or from a population of predators. The
 * stock's biology asks for it each year, and then applies {@code LampreyControl}. The lamprey
 * calculator shares the equation of {@code LampreyFromWounds}.
 */
@NullMarked
package org.yearclass.operatingmodels.lamprey;

import org.jspecify.annotations.NullMarked;
