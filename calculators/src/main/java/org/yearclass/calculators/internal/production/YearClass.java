package org.yearclass.calculators.internal.production;

import org.yearclass.harvestrules.classical.DynamicPool;

/**
 * A year class's life in the intervals of Ricker's yield method, which need not be whole years.
 *
 * @param bounds the age at the start of each interval, and at the end of the last
 * @param weights the weight of one fish at each of the bounds
 */
record YearClass(
    double[] bounds,
    double[] weights,
    double[] natural,
    double[] selectivity,
    double[] maturity,
    DynamicPool.Mean mean) {
  /** What one recruit gives. Spawners are the mature part of the biomass, averaged over a year. */
  record Outcome(double f, double entry, double yieldWeight, double spawners, double exactYield) {}

  /** Fishing at rate f from an age on. */
  Outcome fished(double f, double entryAge) {
    Outcome exact = integrated(f, entryAge);
    return mean == DynamicPool.Mean.EXACT ? exact : byRicker(f, entryAge, exact.exactYield());
  }

  /** In the interval of entry, F is in proportion to time. */
  private Outcome byRicker(double f, double entryAge, double exactYield) {
    int count = natural.length;
    double[] growth = new double[count];
    double[] deaths = new double[count];
    double[] fishing = new double[count];
    for (int i = 0; i < count; i++) {
      growth[i] = StrictMath.log(weights[i + 1] / weights[i]);
      deaths[i] = natural[i] * (bounds[i + 1] - bounds[i]);
      fishing[i] = selectivity[i] * Math.max(0, bounds[i + 1] - Math.max(bounds[i], entryAge));
    }
    DynamicPool.Result pool =
        new DynamicPool(weights[0], growth, deaths, fishing, DynamicPool.Mean.ARITHMETIC).at(f);
    double spawners = 0;
    for (int i = 0; i < count; i++) {
      spawners += pool.meanBiomass()[i] * maturity[i] * (bounds[i + 1] - bounds[i]);
    }
    return new Outcome(f, entryAge, pool.totalYield(), spawners, exactYield);
  }

  /**
   * Baranov's equation in weight, with steady growth in each interval and none caught before entry.
   */
  private Outcome integrated(double f, double entryAge) {
    double biomass = weights[0];
    double landed = 0;
    double spawners = 0;
    for (int i = 0; i < natural.length; i++) {
      double width = bounds[i + 1] - bounds[i];
      double open = Math.max(0, bounds[i + 1] - Math.max(bounds[i], entryAge));
      double unfished = StrictMath.log(weights[i + 1] / weights[i]) / width - natural[i];
      double fishing = f * selectivity[i] * open;
      double before = unfished * (width - open);
      double after = unfished * open - fishing;
      double atEntry = biomass * StrictMath.exp(before);
      double end = atEntry * StrictMath.exp(after);
      double whileOpen = DynamicPool.Mean.EXACT.of(atEntry, end, after);
      landed += fishing * whileOpen;
      spawners +=
          maturity[i]
              * (open * whileOpen
                  + (width - open) * DynamicPool.Mean.EXACT.of(biomass, atEntry, before));
      biomass = end;
    }
    return new Outcome(f, entryAge, landed, spawners, landed);
  }

  /** The age at which lengths, joined by straight lines, first reach a limit; else the last age. */
  double ageAt(double limit, double[] lengths) {
    for (int i = 0; i < lengths.length; i++) {
      if (lengths[i] >= limit) {
        return i == 0
            ? bounds[0]
            : bounds[i]
                - (bounds[i] - bounds[i - 1])
                    * (lengths[i] - limit)
                    / (lengths[i] - lengths[i - 1]);
      }
    }
    return bounds[bounds.length - 1];
  }
}
