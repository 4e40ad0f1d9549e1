package org.yearclass.harvestrules.internal.treaty;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.ComponentType;
import org.yearclass.core.DataKind;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Parameter;
import org.yearclass.core.PortableMath;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.keys.AgeKeys;
import org.yearclass.core.keys.InWords;
import org.yearclass.harvestrules.projection.Projection;
import org.yearclass.harvestrules.projection.SpawnersPerRecruit;

/**
 * The lake trout rule of the 1836 Treaty waters (Bence and Ebener 2002): F rises until SSB per
 * recruit equals that under Z = M below an age, and Z = -ln(1 - annual mortality) from it on.
 */
@ComponentType(
    name = "ssbr_target",
    doc =
        "The lake trout treaty rule: fish until SSB per recruit, with lamprey and all fleets, falls"
            + " to that of a target schedule, while each party lands its allocation. The schedule"
            + " has natural mortality alone below an age, and a fixed total mortality from it on.")
@InWords(
    "Fish until spawning per recruit is what an annual mortality of {annual_mortality%} from age {from_age} on would leave.")
public record SsbrTarget(
    @Parameter(doc = "The schedule's A = 1 - exp(-Z), such as 0.4 or 0.45.", above = 0, below = 1)
        double annualMortality,
    @Parameter(doc = "Youngest age at which the schedule has that mortality.", min = 0) int fromAge,
    @Parameter(doc = Allocation.DOC) @Nullable Map<String, Party> allocation,
    @Parameter(doc = TreatyAdvisor.FLOOR_DOC) @Nullable HarvestRule floor)
    implements HarvestRule {

  public SsbrTarget {
    Allocation.validate(allocation);
  }

  @Override
  public Set<Quantity> needs(Set<Quantity> available) {
    return TreatyAdvisor.needs(Set.of(Quantity.AGE_STRUCTURE), floor, available);
  }

  @Override
  public Set<DataKind> data() {
    return floor == null ? Set.of() : floor.data();
  }

  @Override
  public Advisor start(StockOutline stock) {
    return new Holding(this, stock);
  }

  private static final class Holding extends TreatyAdvisor {
    private final double targetZ;
    private final int firstTargetAge;
    private double[] schedule = {};
    private @Nullable SpawnersPerRecruit spawners;

    Holding(SsbrTarget rule, StockOutline stock) {
      super(stock, rule.allocation, rule.floor);
      targetZ = -PortableMath.log(1 - rule.annualMortality);
      firstTargetAge = AgeKeys.position("from_age", rule.fromAge, stock.ages());
    }

    @Override
    void meetTarget(Projection year) {
      spawners = SpawnersPerRecruit.ofBiomass(year, spawners);
      StockState state = year.state();
      if (schedule.length != state.cells()) {
        schedule = new double[state.cells()];
      }
      for (int cell = 0; cell < schedule.length; cell++) {
        schedule[cell] =
            state.layout().age(cell) < firstTargetAge ? state.naturalMortality()[cell] : targetZ;
      }
      spawners.fishTo(spawners.under(schedule));
    }
  }
}
