package org.yearclass.experiments.metrics;

import org.yearclass.core.StockOutline;

/** Which runs have a {@link Variable}, and in how many columns. */
public enum Scope {
  EVERY_RUN,
  EACH_FLEET,
  /** Some stock has two sexes. */
  TWO_SEXES,
  /** Some stock's lengths are sampled. */
  LENGTHS,
  LAKE,
  /** A lake has a column for each of its stocks. */
  EACH_STOCK;

  /** Whether it depends on what the stocks are like. */
  public boolean isOptional() {
    return this == TWO_SEXES || this == LENGTHS;
  }

  /** Whether it is optional, and a stock calls for it. */
  public boolean isAskedBy(StockOutline stock) {
    return this == TWO_SEXES ? stock.sexes() > 1 : this == LENGTHS && stock.lengthBins() != null;
  }
}
