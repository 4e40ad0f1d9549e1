package org.yearclass.core.dynamics;

import org.yearclass.core.StockState;

/** A tally of dead fish by cause. Fishing kills landed fish and some released ones. */
public final class Deaths {
  private double natural;
  private double lamprey;
  private double fishing;

  public double natural() {
    return natural;
  }

  public double lamprey() {
    return lamprey;
  }

  public double fishing() {
    return fishing;
  }

  /** Counts anew those of a stretch of time: by cell, its mean numbers x each rate. */
  public Deaths count(double[] meanNumbers, StockState rates, double[] fishingRate) {
    double[] naturalRate = rates.naturalMortality();
    double[] lampreyRate = rates.lampreyMortality();
    double byNature = 0;
    double byLamprey = 0;
    double byFishing = 0;
    for (int cell = 0; cell < meanNumbers.length; cell++) {
      byNature += meanNumbers[cell] * naturalRate[cell];
      byLamprey += meanNumbers[cell] * lampreyRate[cell];
      byFishing += meanNumbers[cell] * fishingRate[cell];
    }
    natural = byNature;
    lamprey = byLamprey;
    fishing = byFishing;
    return this;
  }
}
