package org.yearclass.assessment.internal.estimators;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.classical.Petersen;
import org.yearclass.assessment.internal.equilibrium.SteadyFishery;
import org.yearclass.core.ComponentType;
import org.yearclass.core.DataKind;
import org.yearclass.core.Estimate;
import org.yearclass.core.Observations;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.ageless.Ageless;
import org.yearclass.core.keys.InWords;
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
@InWords("The stock is estimated by marking and recapture, over the last {years} years.")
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
    return SteadyFishery.dataWith(Set.of(DataKind.TAGGING));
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
    return new Counting(stock, known);
  }

  private final class Counting implements Assessor {
    private final List<Regulation> regulations;
    private final SteadyFishery fishery;

    /** By regulation, the fishable part of the nominal stock. */
    private final double[] legalFish;

    private final double[] legalBiomass;
    private final Supplier<StockState> typicalStock = this::typicalStock;
    private @Nullable Observations data;
    private int year;

    /** The mean fishable biomass of the censuses as it was, and under this year's size limits. */
    private double counted;

    private double biomass;

    Counting(StockOutline stock, AgencyKnowledge known) {
      regulations = known.regulations();
      fishery = new SteadyFishery(stock, known);
      legalFish = new double[regulations.size()];
      legalBiomass = new double[regulations.size()];
      for (int each = 0; each < legalFish.length; each++) {
        fishery.regulate(regulations.get(each).fromYear());
        legalFish[each] = fishery.fishableNumbers(fishery.known().stock().numbers());
        legalBiomass[each] = fishery.fishableBiomass(fishery.known().stock().numbers());
      }
    }

    @Override
    public Outcome assess(int year, Observations data, Estimate estimate) {
      this.year = year;
      this.data = data;
      Observations.Tagging tags = data.tagging();
      int censuses = 0;
      double recaptures = 0;
      double numbers = 0;
      biomass = 0;
      counted = 0;
      int end = data.years(DataKind.TAGGING);
      for (int row = Math.max(0, end - years); row < end; row++) {
        double fish =
            Petersen.chapman(tags.marked()[row], tags.examined()[row], tags.recaptured()[row]);
        double weight = fish * tags.meanWeight()[row];
        if (weight >= 0) {
          censuses++;
          recaptures += tags.recaptured()[row];
          int then = Regulation.inForce(regulations, data.firstYear() + row);
          int now = Regulation.inForce(regulations, year);
          boolean rescaled = then != now && legalBiomass[then] > 0;
          numbers += fish * (rescaled ? legalFish[now] / legalFish[then] : 1);
          biomass += weight * (rescaled ? legalBiomass[now] / legalBiomass[then] : 1);
          counted += weight;
        }
      }
      biomass /= censuses;
      counted /= censuses;
      estimate.set(
          Quantity.FISHABLE_NUMBERS,
          numbers / censuses / fishery.state().outline().fishPerNumber());
      estimate.set(Quantity.FISHABLE_BIOMASS, biomass);
      estimate.setTypicalStock(typicalStock);
      return recaptures >= minimumRecaptures ? Outcome.ASSESSED : Outcome.FAILED;
    }

    /** Its ages are those that the landings of the census years would leave. */
    private StockState typicalStock() {
      Observations reports = Objects.requireNonNull(data);
      int end = reports.years(DataKind.CATCH);
      double landed = 0;
      for (int fleet = 0; fleet < fishery.state().fleets(); fleet++) {
        double mean = Ageless.mean(reports.fleet(fleet).landings(), end - years, end);
        landed += mean > 0 ? mean : 0;
      }
      fishery.regulate(reports.firstYear() + end - 1);
      fishery.read(reports, years);
      fishery.settleAtHarvest(counted > 0 ? landed / counted : 0);
      fishery.regulate(year);
      return fishery.scaleTo(biomass);
    }
  }
}
