package org.yearclass.core.loop;

import java.util.Set;
import org.yearclass.core.Assessment;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;

/** An assessment that also uses what the agency knows beside its observations. */
public interface InformedAssessment extends Assessment {
  /** As {@link Assessment#start}; the loop calls this one. */
  Assessor start(
      StockOutline stock, Set<Quantity> wanted, RandomStreams random, AgencyKnowledge known);

  @Override
  default Assessor start(StockOutline stock, Set<Quantity> wanted, RandomStreams random) {
    return start(stock, wanted, random, AgencyKnowledge.NONE);
  }
}
