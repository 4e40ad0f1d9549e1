package org.yearclass.operatingmodels.internal.sampling;

import java.util.List;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.operatingmodels.Sizes;

/**
 * The truth that samples are taken from. Its parts are live, so one serves every year.
 *
 * @param lived what the year did to the fish
 * @param sizes the year's sizes, by the layout's growth groups
 * @param released by fleet and cell, the fish released per unit of F
 */
public record SampledYear(LivedYear lived, List<Sizes> sizes, double[][] released) {}
