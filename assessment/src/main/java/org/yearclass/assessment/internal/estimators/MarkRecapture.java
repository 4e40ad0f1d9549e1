package org.yearclass.assessment.internal.estimators;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.yearclass.assessment.classical.Petersen;
import org.yearclass.assessment.internal.equilibrium.KnownFishery;
import org.yearclass.core.ComponentType;
import org.yearclass.core.DataKind;
import org.yearclass.core.Observations;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.ageless.Ageless;
import org.yearclass.core.loop.AgencyKnowledge;
import org.yearclass.core.loop.Belief;
import org.yearclass.core.loop.InformedAssessment;
import org.yearclass.core.loop.Regulation;
import org.yearclass.core.loop.Reviewable;

/**
 * N = (M + 1)(C + 1) / (R + 1) - 1 from a yearly census with M fish marked, C examined and R
 * recaptured.
 */
@ComponentType(
    name = "mark_recapture",
    doc =
        "The fishable stock from Chapman's form of the Petersen estimate, averaged over recent"
            + " censuses. The latest is from the start of last year, and is not projected. A census from before a change of size limits is scaled to the fish that are now legal.")
public record MarkRecapture(
    @Parameter(doc = "Recent years whose censuses are averaged.", min = 1, defaultValue = "3")
        int years,
    @Parameter(
            doc = "With fewer recaptures in those years together, the assessment fails.",
            min = 1,
            defaultValue = "4")
        int minimumRecaptures)
    implements InformedAssessment, Reviewable {

  @Override
  public Set<DataKind> data() {
    return KnownFishery.dataWith(Set.of(DataKind.TAGGING));
  }

  @Override
  public Set<Quantity> supplies() {
    return EnumSet.of(Quantity.FISHABLE_NUMBERS, Quantity.FISHABLE_BIOMASS);
  }

  /** Only to turn a rate of fishing into landings, and to scale a census to new size limits. */
  @Override
  public Set<Belief> beliefs(Setting setting) {
    return setting.procedure().sizeLimits().isEmpty()
            && !setting.procedure().demands().quantities().contains(Quantity.FISHABLE_BIOMASS)
        ? Set.of()
        : Set.of(Belief.NATURAL_MORTALITY, Belief.WEIGHT, Belief.CATCH_WEIGHT);
  }

  @Override
  public Assessor start(
      StockOutline stock, Set<Quantity> wanted, RandomStreams random, AgencyKnowledge known) {
    List<Regulation> regulations = known.regulations();
    double[] legalFish = new double[regulations.size()];
    double[] legalBiomass = new double[regulations.size()];
    KnownFishery fishery = new KnownFishery(stock, known);
    for (int each = 0; each < legalFish.length; each++) {
      fishery.regulate(regulations.get(each).fromYear());
      legalFish[each] = fishery.fishableNumbers(regulations.get(each).bySex().numbers());
      legalBiomass[each] = fishery.fishableBiomass(regulations.get(each).bySex().numbers());
    }
    return (year, data, estimate) -> {
      Observations.Tagging tags = data.tagging();
      int censuses = 0;
      double recaptures = 0;
      double numbers = 0;
      double biomass = 0;
      double counted = 0;
      for (int row = Math.max(0, data.years() - years); row < data.years(); row++) {
        double fish =
            Petersen.chapman(tags.marked()[row], tags.examined()[row], tags.recaptured()[row]);
        if (fish * tags.meanWeight()[row] >= 0) {
          censuses++;
          counted += fish * tags.meanWeight()[row];
          recaptures += tags.recaptured()[row];
          int then = Regulation.inForce(regulations, data.firstYear() + row);
          int now = Regulation.inForce(regulations, year);
          boolean rescaled = then != now && legalBiomass[then] > 0;
          numbers += fish * (rescaled ? legalFish[now] / legalFish[then] : 1);
          biomass +=
              fish
                  * tags.meanWeight()[row]
                  * (rescaled ? legalBiomass[now] / legalBiomass[then] : 1);
        }
      }
      estimate.set(Quantity.FISHABLE_NUMBERS, numbers / censuses);
      estimate.set(Quantity.FISHABLE_BIOMASS, biomass / censuses);
      if (wanted.contains(Quantity.FISHABLE_BIOMASS) && counted > 0) {
        double landed = 0;
        for (int fleet = 0; fleet < stock.fleets().size(); fleet++) {
          double mean =
              Ageless.mean(data.fleet(fleet).landings(), data.years() - years, data.years());
          landed += mean > 0 ? mean : 0;
        }
        fishery.regulate(year - 1);
        fishery.read(data, years);
        fishery.settleAtHarvest(landed * censuses / counted);
        fishery.regulate(year);
        fishery.describe(biomass / censuses, estimate);
      }
      return recaptures >= minimumRecaptures ? Outcome.ASSESSED : Outcome.FAILED;
    };
  }
}
