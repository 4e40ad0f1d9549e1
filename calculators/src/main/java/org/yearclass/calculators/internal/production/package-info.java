/**
 * The calculators of what a stock can yield: per recruit, over a life, from a stock-recruit curve
 * or from surplus production. The class named after each method is the place to start, and the
 * others serve it.
 */
@NullMarked
package org.yearclass.calculators.internal.production;

import org.jspecify.annotations.NullMarked;
