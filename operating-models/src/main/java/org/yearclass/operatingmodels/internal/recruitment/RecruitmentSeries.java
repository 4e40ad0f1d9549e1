package org.yearclass.operatingmodels.internal.recruitment;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByYear;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.operatingmodels.Recruitment;

/** R = the number given for the year, whatever the spawning output. */
@ComponentType(
    name = "series",
    doc = "Recruits given by year, whatever the spawning output. Equilibria use the first year's.")
public record RecruitmentSeries(
    @Parameter(doc = "Fish that reach the first age.", min = 0) ByYear recruits)
    implements Recruitment {

  @Override
  public Recruiter start(
      StockOutline stock, double unfishedOutputPerRecruit, @Nullable RandomStreams random) {
    return (year, output) -> recruits.at(year, stock.firstYear());
  }
}
