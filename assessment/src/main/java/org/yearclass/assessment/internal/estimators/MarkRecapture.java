package org.yearclass.assessment.internal.estimators;

import java.util.EnumSet;
import java.util.Set;
import org.yearclass.assessment.classical.Petersen;
import org.yearclass.core.Assessment;
import org.yearclass.core.ComponentType;
import org.yearclass.core.DataKind;
import org.yearclass.core.Observations;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;

/**
 * N = (M + 1)(C + 1) / (R + 1) - 1 from a yearly census with M fish marked, C examined and R
 * recaptured.
 */
@ComponentType(
    name = "mark_recapture",
    doc =
        "The fishable stock from Chapman's form of the Petersen estimate, averaged over recent"
            + " censuses. The latest is from the start of last year, and is not projected.")
public record MarkRecapture(
    @Parameter(doc = "Recent years whose censuses are averaged.", min = 1, defaultValue = "3")
        int years,
    @Parameter(
            doc = "With fewer recaptures in those years together, the assessment fails.",
            min = 1,
            defaultValue = "4")
        int minimumRecaptures)
    implements Assessment {

  @Override
  public Set<DataKind> data() {
    return Set.of(DataKind.TAGGING);
  }

  @Override
  public Set<Quantity> supplies() {
    return EnumSet.of(Quantity.FISHABLE_NUMBERS, Quantity.FISHABLE_BIOMASS);
  }

  @Override
  public Assessor start(StockOutline stock, Set<Quantity> wanted, RandomStreams random) {
    return (year, data, estimate) -> {
      Observations.Tagging tags = data.tagging();
      int censuses = 0;
      double recaptures = 0;
      double numbers = 0;
      double biomass = 0;
      for (int row = Math.max(0, data.years() - years); row < data.years(); row++) {
        double fish =
            Petersen.chapman(tags.marked()[row], tags.examined()[row], tags.recaptured()[row]);
        if (fish * tags.meanWeight()[row] >= 0) {
          censuses++;
          recaptures += tags.recaptured()[row];
          numbers += fish;
          biomass += fish * tags.meanWeight()[row];
        }
      }
      estimate.set(Quantity.FISHABLE_NUMBERS, numbers / censuses);
      estimate.set(Quantity.FISHABLE_BIOMASS, biomass / censuses);
      return recaptures >= minimumRecaptures ? Outcome.ASSESSED : Outcome.FAILED;
    };
  }
}
