package org.yearclass.assessment.internal.estimators;

import java.util.Set;
import org.yearclass.core.Assessment;
import org.yearclass.core.ComponentType;
import org.yearclass.core.DataKind;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.InWords;

/** Estimates nothing, so that a rule has only the data. */
@ComponentType(
    name = "none",
    doc = "No estimate of the stock, for a rule that reads only the data, or nothing.")
@InWords("The stock is not assessed.")
public record NoAssessment() implements Assessment {
  @Override
  public Set<DataKind> data() {
    return Set.of();
  }

  @Override
  public Set<Quantity> supplies() {
    return Set.of();
  }

  @Override
  public Assessor start(StockOutline stock, Set<Quantity> wanted, RandomStreams random) {
    return (year, data, estimate) -> Outcome.ASSESSED;
  }
}
