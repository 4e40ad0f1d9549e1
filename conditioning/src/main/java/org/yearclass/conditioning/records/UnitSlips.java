package org.yearclass.conditioning.records;

import java.util.stream.DoubleStream;
import org.yearclass.core.StockOutline;
import org.yearclass.files.input.InputException;
import org.yearclass.files.output.Numbers;

/** Tells an amount in the wrong unit from the landings that came before it. */
final class UnitSlips {
  /** A fleet's catch seldom changes by this factor, but a slip between kg and t does more. */
  private static final double SLIP = 100;

  /** The last years of the past, whose largest catch is a fleet's usual one. */
  private static final int USUAL_YEARS = 3;

  private final Matching files;
  private final StockOutline stock;

  UnitSlips(Matching files) {
    this.files = files;
    stock = files.stock();
  }

  /** An amount that is far from the usual landings is no slip if the procedure called for it. */
  boolean isSlip(double amount, double[] landings, double own) {
    double usual = usual(landings);
    boolean isAdvised = own == 0 ? amount < usual : amount < 2 * own && own < 2 * amount;
    return amount > 0 && usual > 0 && Scales.isBeyond(SLIP, amount / usual) && !isAdvised;
  }

  double usual(double[] landings) {
    return DoubleStream.of(landings)
        .limit(stock.historyYears())
        .skip(Math.max(0, stock.historyYears() - USUAL_YEARS))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  InputException slip(String what, double amount, double usual, String unit) {
    return new InputException(
        "%s reads as %s %s, and it landed %s %3$s shortly before %s. That looks like a slip of units. %s"
            .formatted(
                what,
                Numbers.format(amount, 6),
                unit,
                Numbers.format(usual, 6),
                stock.firstYear() + files.shift(),
                unit.equals(ObservationTable.name(files.weight))
                    ? "Whether or not it is one, give that year in a table with a column `unit`, such as t or kg"
                    : "Give it in single fish, in a table with a column `unit` that says fish"));
  }
}
