package org.yearclass.operatingmodels;

/** How readily a gear catches a fish: the {@code selectivity} of a fleet or a survey. */
public interface Selectivity extends Schedule {}
