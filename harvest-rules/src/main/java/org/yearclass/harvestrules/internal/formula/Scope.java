package org.yearclass.harvestrules.internal.formula;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.Briefing;
import org.yearclass.core.StockOutline;
import org.yearclass.core.pooled.AbundanceIndex;
import org.yearclass.core.pooled.Pooled;
import org.yearclass.harvestrules.internal.stages.Stages;

/** What a formula can read, within one replicate. */
final class Scope {
  private final StockOutline stock;
  private final AbundanceIndex index;
  private final double[] constants;
  private @Nullable Briefing briefing;

  Scope(StockOutline stock, AbundanceIndex index, double[] constants) {
    this.stock = stock;
    this.index = index;
    this.constants = constants;
  }

  void moveTo(Briefing briefing) {
    this.briefing = briefing;
  }

  Briefing briefing() {
    return Objects.requireNonNull(briefing);
  }

  double constant(int slot) {
    return constants[slot];
  }

  double lastLimit() {
    return Stages.previousTotal(briefing(), stock);
  }

  /** The mean index from so many years ago to so many, 1 being last year. */
  double meanIndex(double earliest, double latest) {
    return latest >= 1 ? index.mean(briefing().data(), row(earliest), row(latest) + 1) : Double.NaN;
  }

  /** The managed fleets' mean reported landings, over years counted as in the index. */
  double meanYield(double earliest, double latest) {
    return latest >= 1
        ? Pooled.managedLandings(stock, briefing().data(), row(earliest), row(latest) + 1)
        : Double.NaN;
  }

  private int row(double yearsAgo) {
    return briefing().data().years() - (int) Math.max(0, yearsAgo);
  }

  double indexSlope(double years) {
    return index.logSlope(briefing().data(), (int) Math.max(0, years));
  }

  /** The estimated fish of all areas on 1 January, from one age to another. */
  double numbers(double youngest, double oldest) {
    Ages ages = stock.ages();
    if (!(youngest >= ages.first() && youngest <= oldest && oldest <= ages.last())) {
      return Double.NaN;
    }
    double[] numbers = briefing().estimate().state().numbers();
    double sum = 0;
    for (int cell = 0; cell < numbers.length; cell++) {
      int age = ages.first() + cell % ages.count();
      sum += age >= youngest && age <= oldest ? numbers[cell] : 0;
    }
    return sum;
  }
}
