package org.yearclass.calculators.internal.production;

import org.yearclass.harvestrules.classical.DynamicPool;
import picocli.CommandLine.Option;

/** The option that chooses how the mean biomass of an interval is taken. */
final class MeanBiomass {
  @Option(
      names = "--mean-biomass",
      paramLabel = "KIND",
      description =
          "exact (the default), or arithmetic: the mean of each interval's start and end, which repeats Ricker's and Patriarche's tables.")
  private DynamicPool.Mean kind = DynamicPool.Mean.EXACT;

  DynamicPool.Mean kind() {
    return kind;
  }
}
