package org.yearclass.operatingmodels.internal.sampling;

import java.util.List;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.operatingmodels.Sizes;

/**
 * The truth that samples are taken from. Its parts are live, so one serves every year.
 *
 * @param fished the stock on 1 January, and the year's deaths
 * @param sizes the year's sizes: those of each sex, and in a mixture those of each population in
 *     turn
 * @param released by fleet and cell, the fish released per unit of F
 */
public record SampledYear(FishedStock fished, List<Sizes> sizes, double[][] released) {}
