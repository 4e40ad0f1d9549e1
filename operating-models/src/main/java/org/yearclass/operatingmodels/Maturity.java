package org.yearclass.operatingmodels;

/** The share of fish that are mature, from 0 to 1: the {@code maturity} of a stock. */
public interface Maturity extends Schedule {}
