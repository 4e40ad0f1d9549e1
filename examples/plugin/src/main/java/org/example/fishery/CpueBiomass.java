package org.example.fishery;

import java.util.List;
import java.util.Set;
import org.yearclass.core.Assessment;
import org.yearclass.core.ComponentType;
import org.yearclass.core.DataKind;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Observations;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;

/** An assessment. It sees the sampled data, never the stock. */
@ComponentType(name = "cpue_biomass", doc = "Fishable biomass as a multiple of last year's CPUE.")
public record CpueBiomass(
    @Parameter(doc = "The fleet whose catch per unit of effort is used.") String fleet,
    @Parameter(doc = "Biomass at a CPUE of 1.", above = 0) double biomassPerCpue)
    implements Assessment {

  @Override
  public Set<DataKind> data() {
    return Set.of(DataKind.CATCH, DataKind.EFFORT);
  }

  @Override
  public Set<Quantity> supplies() {
    return Set.of(Quantity.FISHABLE_BIOMASS);
  }

  @Override
  public Assessor start(StockOutline stock, Set<Quantity> wanted, RandomStreams random) {
    List<String> names = stock.fleets().stream().map(StockOutline.Fleet::name).toList();
    int position = names.indexOf(fleet);
    if (position < 0) {
      throw new InvalidParameterException("fleet", "expected one of " + names + ", found " + fleet);
    }
    return (year, data, estimate) -> {
      Observations.Fleet reports = data.fleet(position);
      int last = data.years() - 1;
      double cpue = last < 0 ? Double.NaN : reports.landings()[last] / reports.effort()[last];
      estimate.set(Quantity.FISHABLE_BIOMASS, biomassPerCpue * cpue);
      return Double.isFinite(cpue) ? Outcome.ASSESSED : Outcome.FAILED;
    };
  }
}
