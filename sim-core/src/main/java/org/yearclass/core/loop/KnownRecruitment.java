package org.yearclass.core.loop;

import java.util.function.DoubleUnaryOperator;

/**
 * The recruitment curve of the file's own stock, with the first year's stocking.
 *
 * @param expected the mean recruits from a spawning output
 * @param equilibrium the recruits that replace themselves at a spawning output per recruit
 */
public record KnownRecruitment(DoubleUnaryOperator expected, DoubleUnaryOperator equilibrium) {}
