package org.yearclass.operatingmodels.stock;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.yearclass.core.StockState;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.keys.Keys;
import org.yearclass.operatingmodels.Schedule;
import org.yearclass.operatingmodels.growth.OverAxis;
import org.yearclass.operatingmodels.internal.fleets.Sex;

/** Finds fish that cannot be, and names the slip that most often makes them. */
final class ImplausibleBiology {
  /** The heaviest bony fish weigh under three tonnes, and no fished one comes near this. */
  private static final double HEAVIEST_KILOGRAMS = 1500;

  /**
   * Fulton's condition, 100 x grams / centimetres cubed, is about 1 for most fish, 0.15 for an eel
   * and 5 for the deepest-bodied.
   */
  private static final double LEAST_CONDITION = 0.03;

  private static final double HIGHEST_CONDITION = 20;
  private static final double SHORTEST_ADULT_MILLIMETRES = 15;
  private static final double LONGEST_MILLIMETRES = 8000;

  private final Stock stock;
  private final Sex sex;
  private final StockState state;
  private final int youngest;
  private final int oldest;
  private final List<Finding> findings = new ArrayList<>();

  private ImplausibleBiology(Stock stock, int position, StockState state) {
    this.stock = stock;
    this.state = state;
    sex = stock.sexes().get(position);
    youngest = state.layout().youngest(position);
    oldest = state.layout().oldest(position);
  }

  /** The findings on the first year's state of a stock, at keys below the stock. */
  static List<Finding> of(Stock stock, StockState state) {
    List<Finding> all = new ImplausibleBiology(stock, 0, state).find();
    if (state.sexes() > 1) {
      List<Finding> ofMales = new ImplausibleBiology(stock, 1, state).find();
      ofMales.removeAll(all);
      ofMales.forEach(finding -> all.add(finding.under("males")));
    }
    return all;
  }

  private List<Finding> find() {
    sizes();
    maturity();
    mortality();
    sex.fleets()
        .forEach((name, fleet) -> midpoint("fleets." + name + ".selectivity", fleet.selectivity()));
    return findings;
  }

  private void sizes() {
    double kilograms =
        state.stockWeight()[oldest]
            * stock.units().weight().kilograms()
            / (stock.numbersIn() == Stock.Count.THOUSANDS ? 1000 : 1);
    double millimetres = state.length()[oldest] * stock.units().length().millimetres();
    String fish =
        "a fish of age " + stock.ages().last() + " weighs " + Keys.rounded(kilograms) + " kg";
    String units =
        "; `units` says that weights are in "
            + stock.units().weight().name().toLowerCase(Locale.ROOT);
    double condition = 1e8 * kilograms / (millimetres * millimetres * millimetres);
    if (millimetres > 0
        && (condition < LEAST_CONDITION
            || condition > HIGHEST_CONDITION
            || millimetres < SHORTEST_ADULT_MILLIMETRES
            || millimetres > LONGEST_MILLIMETRES)) {
      add(
          "implausible_size",
          "growth",
          fish
              + " at a length of "
              + Keys.rounded(millimetres)
              + " mm, which is not credible"
              + units
              + " and lengths in "
              + stock.units().length().name().toLowerCase(Locale.ROOT)
              + ". The likely slip is a weight or a weight_coefficient for other units, such as grams or centimetres");
    } else if (kilograms > HEAVIEST_KILOGRAMS) {
      add(
          "implausible_size",
          "growth",
          fish
              + ", which is not credible"
              + units
              + ". The likely slip is weights in grams, or numbers in thousands without `numbers_in: thousands`");
    }
    for (int age = youngest + 1; age <= oldest; age++) {
      if (state.stockWeight()[age] == 0 && state.stockWeight()[age - 1] > 0) {
        add(
            "implausible_size",
            "growth",
            "fish of age "
                + (stock.ages().first() + age - youngest)
                + " weigh nothing, though younger ones do; if none were weighed, give the weight of an earlier year");
        break;
      }
    }
  }

  private void maturity() {
    double[] interval = sex.interval().values(stock.ages());
    double highest =
        IntStream.range(0, interval.length)
            .mapToDouble(age -> state.maturityBySex()[youngest + age] * interval[age])
            .max()
            .orElse(0);
    if (!midpoint("maturity", sex.maturity()) && highest < 0.1) {
      add(
          "hardly_mature",
          "maturity",
          "no age is even 10% mature, so SSB and all that rests on it describe a few stray fish; check its values against the ages and the unit of length");
    }
  }

  /** Warns of a curve by age whose midpoint looks like a length, or the reverse; says if it did. */
  private boolean midpoint(String key, Schedule schedule) {
    if (!(schedule instanceof OverAxis curve)) {
      return false;
    }
    if (!curve.byLength() && curve.position() > 2 * (stock.ages().last() + 1)) {
      return add(
          "curve_off_axis",
          key,
          "the curve is by age, but lies at "
              + Keys.rounded(curve.position())
              + ", far past the oldest age of "
              + stock.ages().last()
              + "; if that is a length, add `by: length`");
    }
    double longest = state.length()[oldest];
    if (curve.byLength()
        && (curve.position() > 2 * longest
            || (curve.position() > 0
                && curve.position() < 0.5 * state.length()[youngest]
                && curve.position() < 0.11 * longest))) {
      return add(
          "curve_off_axis",
          key,
          "the curve is by length, but lies at "
              + Keys.rounded(curve.position())
              + ", far from the stock's lengths of "
              + Keys.rounded(state.length()[youngest])
              + " to "
              + Keys.rounded(longest)
              + "; check its unit, or whether it is an age");
    }
    return false;
  }

  /** An unfished cohort falls to 1% of its size in 4.6 / M years. */
  private void mortality() {
    double adult = state.naturalMortality()[oldest];
    if (adult < 0.01) {
      add(
          "implausible_mortality",
          "natural_mortality",
          "at "
              + Keys.rounded(adult)
              + " a year, adults would live for centuries; it is a yearly rate, not a monthly one");
    } else if (adult > 2 && stock.ages().last() > 5) {
      add(
          "implausible_mortality",
          "natural_mortality",
          "at "
              + Keys.rounded(adult)
              + " a year, next to no fish would reach age "
              + stock.ages().last()
              + "; it is an instantaneous rate, not a percentage");
    }
  }

  /** Each of these slips puts the whole study in doubt. */
  private boolean add(String kind, String place, String text) {
    return findings.add(new Finding(kind, place, text, Finding.GRAVE));
  }
}
