package org.yearclass.operatingmodels.internal.maturity;

import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.operatingmodels.Maturity;
import org.yearclass.operatingmodels.growth.GivenByAge;

/** The share mature as given by age, or by year and age. */
@ComponentType(name = "at_age", doc = "The share mature, given by age or by year and age.")
public record MaturityAtAge(
    @Parameter(doc = "Share of fish that are mature.", min = 0, max = 1) ByYearAndAge values)
    implements Maturity, GivenByAge {}
