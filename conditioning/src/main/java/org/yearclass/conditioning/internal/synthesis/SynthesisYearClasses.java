package org.yearclass.conditioning.internal.synthesis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.optimiser.Vectors;
import org.yearclass.assessment.recruits.RecruitDraw;
import org.yearclass.conditioning.stock.CurveFit;
import org.yearclass.conditioning.stock.ImportedStock;
import org.yearclass.conditioning.stock.StockDescription.LastYearClass;
import org.yearclass.conditioning.stock.StockDescription.Regime;
import org.yearclass.conditioning.stock.StockDescription.YearClasses;
import org.yearclass.core.PortableMath;
import org.yearclass.files.output.Numbers;

/** The report's year classes beside its curve. Years are those in which they were spawned. */
final class SynthesisYearClasses {
  /** A level that is within this share of the curve is the curve's. */
  private static final double SAME_LEVEL = 0.02;

  /** The mean of some thirty year classes is known to about this share. */
  private static final double KNOWN_MEAN = 0.1;

  /** What the stock's curve can be of the recruits. */
  enum Centre {
    MEAN_OR_MEDIAN,
    MEAN,

    /** It is fitted to them anew, so the report's bias adjustment does not matter. */
    REFITTED
  }

  /** A smaller deviation is the rounding error of one that is 0. */
  private static final double LEAST_DEVIATION = 1e-4;

  private static final int FEWEST_DEVIATIONS = 10;
  private static final double HIGHEST_AUTOCORRELATION = 0.9;

  private final SynthesisModel model;
  private final ReportTable table;
  private final Map<String, ReportTable.Line> rows = new HashMap<>();
  private final DoubleUnaryOperator curve;
  private final double sigma;
  private final int lag;
  private final boolean isMedian;

  /** The mean of the recruits over the curve's, by what the report's bias adjustment missed. */
  private final double unadjusted;

  /** Takes the recruits of the report's curve at an SSB, and its sigmaR. */
  SynthesisYearClasses(
      SynthesisModel model, DoubleUnaryOperator curve, double sigma, Centre centre) {
    this.model = model;
    this.curve = curve;
    this.sigma = sigma;
    lag = model.ages().first();
    table = model.report().get(ReportSection.SPAWN_RECRUIT);
    table.rows().forEach(row -> rows.putIfAbsent(row.word(0), row));
    // A forecast that sets its own level has said what the mean of the recruits is.
    boolean isOpen =
        centre != Centre.REFITTED
            && table.has("bias_adjusted")
            && hasDeviations()
            && (yearOfLevel() < model.firstYear()
                || Math.abs(level(model.firstYear()) / level(model.firstYear() - 1) - 1)
                    <= SAME_LEVEL);
    if (!isOpen) {
      isMedian = false;
      unadjusted = 1;
      return;
    }
    double applied =
        -mean(
            year ->
                PortableMath.log(
                    row(year).amount("bias_adjusted") / row(year).amount("with_regime")));
    double variance =
        StatUtils.populationVariance(
            IntStream.of(estimated()).mapToDouble(this::deviation).toArray());
    // Deviations of a variance v need an adjustment of v / 2. What is missing from that counts as
    // far as the fitted recruits bear it out, for deviations that were given may hold their own.
    double borneOut =
        PortableMath.log(
            mean(year -> row(year).amount("pred_recr") / row(year).amount("with_regime")));
    double missing =
        StatUtils.percentile(
            new double[] {0, Math.min(variance, sigma * sigma) / 2 - applied, borneOut}, 50);
    isMedian = centre == Centre.MEAN_OR_MEDIAN && applied < 1e-5 && missing > sigma * sigma / 4;
    unadjusted = !isMedian && Math.abs(missing) > KNOWN_MEAN ? PortableMath.exp(missing) : 1;
  }

  private double mean(IntToDoubleFunction ofYear) {
    return IntStream.of(estimated()).mapToDouble(ofYear).average().orElseThrow();
  }

  /** Whether the report applied no bias adjustment to deviations that its data determine. */
  boolean curveIsMedian() {
    return isMedian;
  }

  /** Whether the recruits that the report expects of the first year are its curve's. */
  boolean startsOnCurve() {
    return level(yearOfLevel()) == 1;
  }

  /** The multiple of the report's curve that its fitted recruits have always averaged. */
  double unadjusted() {
    return unadjusted;
  }

  private ReportTable.Line row(int year) {
    ReportTable.Line row = rows.get(Integer.toString(year));
    if (row == null) {
      throw table.refuse("expected a row for " + year + ", found none");
    }
    return row;
  }

  double sigma() {
    return sigma;
  }

  /** The log deviation that the report penalised; 0 if it has none. */
  double deviation(int year) {
    return row(year).hasNumber(table.column("dev")) ? row(year).number(table.column("dev")) : 0;
  }

  private IntStream fitted() {
    return IntStream.range(model.startYear(), model.firstYear() - lag);
  }

  boolean hasDeviations() {
    return fitted().anyMatch(year -> Math.abs(deviation(year)) > LEAST_DEVIATION);
  }

  /** Those of the main era of its deviations, if it has one. */
  private int[] estimated() {
    int[] main = fitted().filter(year -> row(year).words().contains("Main")).toArray();
    return main.length >= CurveFit.FEWEST ? main : fitted().toArray();
  }

  /** The SSB that gave each of those. */
  double[] spawners() {
    return IntStream.of(estimated()).mapToDouble(year -> row(year).number(1)).toArray();
  }

  /** Those and their parents, for a curve of another form. */
  CurveFit points(RecruitDraw.Form form, double ssbPerRecruit) {
    if (estimated().length < CurveFit.FEWEST || !hasDeviations()) {
      throw table.refuse(
          "its recruits were not estimated year by year, so no curve can be fitted to them; give --steepness instead");
    }
    return new CurveFit(
        form,
        IntStream.of(estimated())
            .mapToDouble(year -> model.recruits(year + lag) / level(year))
            .toArray(),
        spawners(),
        ssbPerRecruit);
  }

  /** The log of a year's recruits over their mean. */
  double logStrength(int year) {
    return PortableMath.log(
            row(year).amount("pred_recr") / row(year).amount("with_regime") / unadjusted)
        - (isMedian ? sigma * sigma / 2 : 0);
  }

  /**
   * An earlier R0 or shape, a regime and a forecast's own recruits all show in this multiple of the
   * curve.
   */
  private double level(int year) {
    double level = row(year).amount("with_regime") / curve.applyAsDouble(row(year).number(1));
    return Math.abs(level - 1) > SAME_LEVEL ? level : 1;
  }

  /**
   * The year whose level goes on: the first, unless the forecast has a number of recruits whatever
   * the spawners, such as a recent mean. Its ratio to a curve that is not flat is an accident of
   * that year's SSB. The number also fills the years after the last main deviation.
   */
  private int yearOfLevel() {
    int first = model.firstYear();
    double ssb = row(first).number(1);
    if (level(first) == 1
        || Math.abs(curve.applyAsDouble(ssb / 2) / curve.applyAsDouble(ssb) - 1) <= SAME_LEVEL) {
      return first;
    }
    IntPredicate isAlike =
        year -> row(year).amount("with_regime") == row(first).amount("with_regime");
    // A forecast of one year cannot show that its own recruits are anything else.
    boolean isSet =
        model.lastYear() > first
            ? isAlike.test(model.lastYear())
            : isAlike.test(first - 1)
                || (level(first - 1) == 1
                    && model.parameter("SR_.*_(BLK|ENV|DEV|dev|Trend).*").isEmpty());
    int year = first;
    while (isSet && year > model.startYear() && isAlike.test(year)) {
      year--;
    }
    return year;
  }

  /** The level that goes on; null if it is the curve's. */
  @Nullable YearClasses regime(ImportedStock stock) {
    double level = level(yearOfLevel());
    if (yearOfLevel() < model.firstYear()) {
      stock.note(
          "The report's forecast sets its own recruits, at "
              + Numbers.format(level(model.firstYear()), 3)
              + " times its curve in "
              + model.firstYear()
              + ". This stock's recruits go on as the fitted ones did. To try another level, write `changes: {recruitment: {multiplier: 0.8}}` in the stock.");
    }
    if (isMedian) {
      stock.note(
          "The report has no bias adjustment, so its curve gives the median of the recruits, here too. Their mean is "
              + Numbers.format(PortableMath.exp(sigma * sigma / 2), 3)
              + " times that, and the unfished SSB and MSY are higher than the report's.");
    }
    if (unadjusted != 1) {
      stock.note(
          "The report's bias adjustment does not match the spread of its deviations, which leaves its recruits at "
              + Numbers.format(unadjusted, 3)
              + " times its curve on average. This stock's curve is multiplied by that, so its unfished SSB and MSY are not the report's.");
    }
    if (level != 1) {
      stock.note(
          "The report expects "
              + Numbers.format(level, 3)
              + " times as many recruits in "
              + model.firstYear()
              + " as its curve gives. That level goes on, under `year_classes.regimes`. The unfished SSB and MSY leave it out.");
    }
    return level == 1 ? null : new YearClasses(List.of(new Regime(model.firstYear(), level)));
  }

  /**
   * The recruits of the year before the first, without any regime of theirs; null if there were
   * none.
   */
  @Nullable LastYearClass last() {
    int year = Math.max(model.startYear(), model.firstYear() - 1 - lag);
    double recruits = model.recruits(model.firstYear() - 1) / level(year);
    return recruits > 0 && Double.isFinite(recruits)
        ? new LastYearClass(recruits, row(year).number(1), sigma(), null, null)
        : null;
  }

  /** That of the deviations, for a model that assumed none. */
  double autocorrelation(ImportedStock stock) {
    double[] deviations = IntStream.of(estimated()).mapToDouble(this::deviation).toArray();
    if (deviations.length < FEWEST_DEVIATIONS || !hasDeviations()) {
      return 0;
    }
    double found =
        Math.max(
            -HIGHEST_AUTOCORRELATION,
            Math.min(HIGHEST_AUTOCORRELATION, Vectors.autocorrelation(deviations)));
    stock.note(
        "The model takes recruits to be independent, but their deviations have an autocorrelation of "
            + Numbers.format(found, 2)
            + ", which this stock has.");
    return Numbers.round(found, 3);
  }
}
