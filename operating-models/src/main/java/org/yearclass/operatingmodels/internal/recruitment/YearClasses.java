package org.yearclass.operatingmodels.internal.recruitment;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByYear;
import org.yearclass.core.Parameter;
import org.yearclass.core.PortableMath;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.Keys;
import org.yearclass.operatingmodels.internal.changes.Multiplier;

/**
 * What strengthens or weakens year classes, on top of any curve. Years are those of recruitment.
 */
public record YearClasses(
    @Parameter(
            doc =
                "Given log deviations: wild recruits are multiplied by their exponential, with no bias correction. The first year's recruits take none, unless they are drawn after `initial.last_year_class`. The last value holds to the end of the run.",
            min = -20,
            max = 20)
        @Nullable ByYear deviations,
    @Parameter(
            doc =
                "Log residuals, in the order of their years, to draw from and apply in the same way.",
            min = -20,
            max = 20,
            defaultValue = "[]")
        List<Double> residuals,
    @Parameter(doc = "Successive residuals drawn together.", min = 1, defaultValue = "1")
        int blockYears,
    @Parameter(doc = "Lasting shifts in wild recruitment, earliest first.", defaultValue = "[]")
        List<Regime> regimes,
    @Parameter(doc = "Shifts that come and go by chance.") @Nullable RandomRegimes randomRegimes,
    @Parameter(doc = "Runs of failed year classes, wild and stocked.", defaultValue = "[]")
        List<Failure> failures,
    @Parameter(
            doc =
                "Whether `residuals` and `random_regimes` are a change: they then begin in the first year, and the yardsticks leave them out. Otherwise they have always been part of the stock. Default: true for a fitted or imported stock, or where a scenario adds, alters or removes them; else false.")
        @Nullable Boolean asChange,
    @Parameter(
            doc =
                "What the stock had before such a change, and its yardsticks keep. Default: in a scenario, what the file's own stock has; else nothing.")
        @Nullable Before before) {

  /** The residuals and random regimes that a change replaces. */
  public record Before(
      @Parameter(doc = "Log residuals.", min = -20, max = 20, defaultValue = "[]")
          List<Double> residuals,
      @Parameter(doc = "Successive residuals drawn together.", min = 1, defaultValue = "1")
          int blockYears,
      @Parameter(doc = "Shifts that came and went by chance.")
          @Nullable RandomRegimes randomRegimes) {}

  /** A level of recruitment that holds until the next. */
  public record Regime(
      @Parameter(doc = "Year in which it begins.") int fromYear,
      @Parameter(doc = "Recruits as a multiple of the curve's.", min = 0, max = 20)
          double multiplier) {}

  /** A Markov chain of two states, which starts in the normal one. */
  public record RandomRegimes(
      @Parameter(
              doc = "Recruits in the shifted regime, as a multiple of the curve's.",
              min = 0,
              max = 20)
          double multiplier,
      @Parameter(doc = "Mean length of a normal regime, in years.", min = 1) double normalYears,
      @Parameter(doc = "Mean length of a shifted regime, in years.", min = 1)
          double shiftedYears) {}

  /** Successive year classes that fail. */
  public record Failure(
      @Parameter(
              doc =
                  "Year in which the first of them would recruit. It may be the first year only if those recruits are drawn after `initial.last_year_class`.")
          int fromYear,
      @Parameter(
              doc = "Number of year classes that fail.",
              min = 1,
              max = 10000,
              defaultValue = "1")
          int years,
      @Parameter(
              doc = "Share of their recruits that is left.",
              min = 0,
              max = 1,
              defaultValue = "0")
          double multiplier) {

    boolean covers(int year) {
      return year >= fromYear && year - fromYear < years;
    }
  }

  public YearClasses {
    residuals = List.copyOf(residuals);
    regimes = List.copyOf(regimes);
    failures = List.copyOf(failures);
    Keys.require(
        before == null || Boolean.TRUE.equals(asChange),
        "before",
        "it is what a change replaces; write `as_change: true` beside it, or delete it");
    for (int i = 1; i < regimes.size(); i++) {
      Keys.require(
          regimes.get(i).fromYear() > regimes.get(i - 1).fromYear(),
          "regimes." + i + ".from_year",
          "expected a year after that of the regime before");
    }
  }

  /** The residuals and random regimes of the years before the first, and of the yardsticks. */
  YearClasses usual() {
    if (!Boolean.TRUE.equals(asChange)) {
      return this;
    }
    Before own = before == null ? new Before(List.of(), 1, null) : before;
    return new YearClasses(
        null,
        own.residuals(),
        own.blockYears(),
        List.of(),
        own.randomRegimes(),
        List.of(),
        null,
        null);
  }

  /** Whether anything but a failure is given. */
  public boolean changesWildRecruits() {
    return deviations != null
        || !residuals.isEmpty()
        || !regimes.isEmpty()
        || randomRegimes != null
        || before != null;
  }

  /** What the regimes do to wild recruits. */
  public Multiplier ofRegimes(int firstYear) {
    int[] years = regimes.stream().mapToInt(Regime::fromYear).toArray();
    double[] levels = regimes.stream().mapToDouble(Regime::multiplier).toArray();
    return regimes.isEmpty()
        ? Multiplier.NONE
        : Multiplier.of(ByYear.inYears(years, levels), firstYear, firstYear);
  }

  /** The years of a run in which a year class fails. */
  public List<Integer> failedYears(StockOutline stock, boolean drawsFirstRecruits) {
    for (int i = 0; i < failures.size(); i++) {
      Keys.require(
          failures.get(i).fromYear() > stock.firstYear()
              || (drawsFirstRecruits && failures.get(i).fromYear() == stock.firstYear()),
          "failures." + i + ".from_year",
          "expected a year after the first ("
              + stock.firstYear()
              + "), whose recruits are in the initial numbers; found "
              + failures.get(i).fromYear());
    }
    if (failures.isEmpty()) {
      return List.of();
    }
    return IntStream.range(stock.firstYear(), stock.firstYear() + stock.years())
        .filter(year -> failures.stream().anyMatch(failure -> failure.covers(year)))
        .boxed()
        .toList();
  }

  double leftByFailures(int year) {
    double left = 1;
    for (int i = 0; i < failures.size(); i++) {
      left *= failures.get(i).covers(year) ? failures.get(i).multiplier() : 1;
    }
    return left;
  }

  /** The mean factor on wild recruits from the resampled residuals and the random regimes. */
  double meanFactor() {
    double ofResiduals = residuals.stream().mapToDouble(PortableMath::exp).average().orElse(1);
    if (randomRegimes == null) {
      return ofResiduals;
    }
    double shiftedShare =
        randomRegimes.shiftedYears() / (randomRegimes.normalYears() + randomRegimes.shiftedYears());
    return ofResiduals * (1 + shiftedShare * (randomRegimes.multiplier() - 1));
  }

  /** The mean product of that factor with itself 0 or 1 years later, over its squared mean. */
  double meanProduct(int lag) {
    double[] factors = residuals.stream().mapToDouble(PortableMath::exp).toArray();
    double product = 1;
    if (factors.length > 0) {
      double mean = StatUtils.mean(factors);
      double within =
          IntStream.range(0, factors.length)
              .mapToDouble(i -> factors[i] * factors[(i + lag) % factors.length] / (mean * mean))
              .average()
              .orElseThrow();
      product += (within - 1) * (1 - (double) lag / blockYears);
    }
    if (randomRegimes == null) {
      return product;
    }
    double leaving = 1 / randomRegimes.normalYears();
    double returning = 1 / randomRegimes.shiftedYears();
    double shifted = leaving / (leaving + returning);
    double step =
        (randomRegimes.multiplier() - 1) / (1 + shifted * (randomRegimes.multiplier() - 1));
    return product
        * (1 + shifted * (1 - shifted) * step * step * (1 - lag * (leaving + returning)));
  }
}
