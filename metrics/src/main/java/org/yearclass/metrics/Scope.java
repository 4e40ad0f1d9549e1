package org.yearclass.metrics;

import org.yearclass.core.StockOutline;

/** Which runs have a {@link Variable}, and in how many columns. */
public enum Scope {
  EVERY_RUN,
  EACH_FLEET,
  /** Some stock has two sexes. */
  TWO_SEXES,
  /** Some stock's lengths are sampled. */
  LENGTHS,
  /** Some `metrics` section asks for the dynamic unfished SSB. */
  DYNAMIC,
  /** Some procedure reads standard errors or Mohn's rho, or acts on them. */
  DIAGNOSTICS,
  /** Those in which a procedure sets its limits in fish. */
  COUNTED,
  LAKE,
  /** A lake has a column for each of its stocks. */
  EACH_STOCK;

  /** Whether it depends on what the stocks or the procedures are like, or on what is asked for. */
  public boolean isOptional() {
    return this == TWO_SEXES
        || this == LENGTHS
        || this == DYNAMIC
        || this == DIAGNOSTICS
        || this == COUNTED;
  }

  /** What a run must have for its variables, in words. */
  String need() {
    return switch (this) {
      case TWO_SEXES -> "It needs a stock with `males`";
      case LENGTHS -> "It needs `sampling.lengths`";
      case DIAGNOSTICS ->
          "It needs a procedure that reads standard errors, or has a `retrospective`";
      case COUNTED -> "It needs a procedure with `limits_in: fish`";
      case LAKE -> "Only a lake has it";
      default -> "Put a fleet's or a stock's name in place of its last word";
    };
  }

  /** Whether it is optional, and a stock calls for it. */
  public boolean isAskedBy(StockOutline stock, MetricSettings settings) {
    return switch (this) {
      case TWO_SEXES -> stock.sexes() > 1;
      case LENGTHS -> stock.lengthBins() != null;
      case DYNAMIC -> settings.isDynamic();
      default -> false;
    };
  }
}
