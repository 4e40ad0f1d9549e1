package org.yearclass.harvestrules.internal.formula;

import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.Briefing;
import org.yearclass.core.LengthBins;
import org.yearclass.core.Observations;
import org.yearclass.core.StockOutline;
import org.yearclass.core.ageless.AbundanceIndex;
import org.yearclass.core.dynamics.Areas;
import org.yearclass.core.loop.LandedWeights;
import org.yearclass.harvestrules.internal.series.Series;
import org.yearclass.harvestrules.language.Term;

/** What a formula can read, within one replicate. */
final class Scope {
  private final StockOutline stock;
  private final AbundanceIndex index;
  private final Series indices;
  private final Series landings;
  private final @Nullable Series lengths;
  private final double[] shares;
  private final double[] values;
  private final int[] positions;
  private final double[] measured;
  private @Nullable Briefing briefing;

  /** The row of the data that a window has reached; -1 outside any. */
  private int windowRow = -1;

  /**
   * Takes the live values of all names, and the position among them of each of one expression's.
   */
  Scope(
      StockOutline stock,
      AbundanceIndex index,
      @Nullable Series lengths,
      double[] values,
      int[] positions) {
    this.stock = stock;
    this.index = index;
    this.lengths = lengths;
    indices = Series.of(index);
    landings = Series.landings(stock);
    shares = stock.shares();
    this.values = values;
    this.positions = positions;
    measured = new double[stock.lengthBins() == null ? 0 : stock.lengthBins().count()];
  }

  void moveTo(Briefing briefing) {
    this.briefing = briefing;
  }

  Briefing briefing() {
    return Objects.requireNonNull(briefing);
  }

  double constant(int slot) {
    return values[positions[slot]];
  }

  double lastLimit() {
    return briefing().lastTotal(shares);
  }

  /** That of the advice, or the one that a window has reached. */
  double year() {
    return windowRow < 0 ? briefing().year() : briefing().data().firstYear() + windowRow;
  }

  double firstYear() {
    return stock.firstYear();
  }

  double index() {
    return now(indices);
  }

  double landings() {
    return now(landings);
  }

  double fishWeight() {
    return LandedWeights.ofAll(briefing().data(), shares);
  }

  double lengthIndex() {
    return now(Objects.requireNonNull(lengths));
  }

  /** In a window's year, or else in the latest that has arrived. */
  private double now(Series series) {
    Observations data = briefing().data();
    return series.at(data, windowRow < 0 ? series.end(data) - 1 : windowRow);
  }

  /**
   * Joins a term's values in the past years from one calendar year to another, without the missing;
   * NaN if all are.
   *
   * @param averages whether to divide by their number
   */
  double over(
      Term<Scope> term, double from, double to, DoubleBinaryOperator join, boolean averages) {
    int firstYear = briefing().data().firstYear();
    double first = Math.max(0, Math.ceil(from) - firstYear);
    double last = Math.min(briefing().year() - 1, to) - firstYear;
    int outer = windowRow;
    double joined = Double.NaN;
    int count = 0;
    for (double row = first; row <= last; row++) {
      windowRow = (int) row;
      double value = term.value(this);
      if (!Double.isNaN(value)) {
        joined = count == 0 ? value : join.applyAsDouble(joined, value);
        count++;
      }
    }
    windowRow = outer;
    return averages ? joined / count : joined;
  }

  /** The mean index from so many years ago to so many, 1 being the latest that has arrived. */
  double meanIndex(double earliest, double latest) {
    return mean(indices, earliest, latest);
  }

  /** The managed fleets' mean reported landings, over years counted as in the index. */
  double meanYield(double earliest, double latest) {
    return mean(landings, earliest, latest);
  }

  private double mean(Series series, double earliest, double latest) {
    Observations data = briefing().data();
    int end = series.end(data);
    return latest >= 1 ? series.mean(data, row(end, earliest), row(end, latest) + 1) : Double.NaN;
  }

  private static int row(int end, double yearsAgo) {
    return end - (int) Math.max(0, yearsAgo);
  }

  double indexSlope(double years) {
    return index.logSlope(briefing().data(), (int) Math.max(0, years));
  }

  /**
   * The mean age of the fish that were aged in the last years. The plus group counts at its first
   * age.
   */
  double meanAge(double years) {
    return overAgedFish(years, Double.NaN);
  }

  /** The share of those fish that were of an age or older. */
  double oldShare(double age, double years) {
    return age >= stock.ages().first() && age <= stock.ages().last()
        ? overAgedFish(years, age)
        : Double.NaN;
  }

  /** Weights the years by their sample sizes. Without an old age it averages the age itself. */
  private double overAgedFish(double years, double oldAge) {
    Observations data = briefing().data();
    double sum = 0;
    double aged = 0;
    for (int row = Math.max(0, row(index.agedYears(data), years)); row < data.years(); row++) {
      double[] proportions = index.ageProportions(data, row);
      for (int i = 0; i < proportions.length; i++) {
        double fish = index.sampleSize(data, row) * proportions[i];
        int age = stock.ages().first() + i;
        if (fish > 0) {
          sum += fish * (Double.isNaN(oldAge) ? age : age >= oldAge ? 1 : 0);
          aged += fish;
        }
      }
    }
    return sum / aged;
  }

  /** The mean length of the fish of at least some length that were measured in the last years. */
  double meanLength(double shortest, double years) {
    return overMeasuredFish(shortest, years, true) / overMeasuredFish(shortest, years, false);
  }

  /** The share of the measured fish that were of at least some length. */
  double longShare(double shortest, double years) {
    return overMeasuredFish(shortest, years, false) / overMeasuredFish(0, years, false);
  }

  /** Their number or their summed length. The fish of a bin are taken to lie evenly in it. */
  private double overMeasuredFish(double shortest, double years, boolean sumsLengths) {
    LengthBins bins = AbundanceIndex.requireLengths(stock);
    index.sumLengths(briefing().data(), (int) Math.max(0, years), measured);
    double sum = 0;
    for (int bin = 0; bin < measured.length; bin++) {
      double top = (bin + 1) * bins.width();
      double part = Math.max(0, Math.min(bins.width(), top - shortest));
      sum += measured[bin] * (part / bins.width()) * (sumsLengths ? top - 0.5 * part : 1);
    }
    return sum;
  }

  /** The estimated fish of all areas on 1 January, from one age to another. */
  double numbers(double youngest, double oldest) {
    Ages ages = stock.ages();
    if (!(youngest >= ages.first() && youngest <= oldest && oldest <= ages.last())) {
      return Double.NaN;
    }
    double sum = 0;
    for (int age = (int) Math.ceil(youngest); age <= oldest; age++) {
      sum += Areas.fish(briefing().estimate().state(), age - ages.first());
    }
    return sum;
  }
}
