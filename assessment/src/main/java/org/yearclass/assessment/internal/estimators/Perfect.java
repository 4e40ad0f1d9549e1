package org.yearclass.assessment.internal.estimators;

import java.util.EnumSet;
import java.util.Set;
import org.yearclass.core.ComponentType;
import org.yearclass.core.DataKind;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.InWords;
import org.yearclass.core.loop.Belief;
import org.yearclass.core.loop.ExactAssessment;
import org.yearclass.core.loop.Reviewable;

/** Hands the rule the truth. */
@ComponentType(
    name = "perfect",
    doc = "This year's true stock, with no error and no lag: the best that a rule can do.")
@InWords("The stock is known exactly.")
public record Perfect() implements ExactAssessment, Reviewable {

  @Override
  public Set<DataKind> data() {
    return Set.of(DataKind.TRUTH);
  }

  @Override
  public Set<Quantity> supplies() {
    return EnumSet.allOf(Quantity.class);
  }

  @Override
  public Set<Belief> beliefs(Setting setting) {
    return Belief.ofBiology();
  }

  @Override
  public Assessor start(StockOutline stock, Set<Quantity> wanted, RandomStreams random) {
    return (year, data, estimate) -> {
      estimate.copyFrom(data.truth());
      return Outcome.ASSESSED;
    };
  }
}
