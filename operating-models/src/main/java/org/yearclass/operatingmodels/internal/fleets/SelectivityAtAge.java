package org.yearclass.operatingmodels.internal.fleets;

import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.operatingmodels.Selectivity;
import org.yearclass.operatingmodels.growth.GivenByAge;

/** Selectivity as given by age, or by year and age. It is not rescaled. */
@ComponentType(
    name = "at_age",
    doc = "Selectivity given by age or by year and age. It is not rescaled.")
public record SelectivityAtAge(
    @Parameter(doc = "Fish caught per unit of F, usually 1 at the highest.", min = 0, max = 20)
        ByYearAndAge values)
    implements Selectivity, GivenByAge {}
