package org.yearclass.operatingmodels.internal.recruitment;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.operatingmodels.Recruitment;

/** Recruitment with lognormal noise, whose yearly draws a lake may tie to those of other stocks. */
public interface LognormalRecruitment extends Recruitment {
  double sigma();

  @Override
  default Recruiter start(
      StockOutline stock, double unfishedOutputPerRecruit, @Nullable RandomStreams random) {
    return start(stock, unfishedOutputPerRecruit, random, null);
  }

  /** The same, with each year's standard normal draw taken from elsewhere unless that is null. */
  Recruiter start(
      StockOutline stock,
      double unfishedOutputPerRecruit,
      @Nullable RandomStreams random,
      @Nullable IntToDoubleFunction deviates);
}
