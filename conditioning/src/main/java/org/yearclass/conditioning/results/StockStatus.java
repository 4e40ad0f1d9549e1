package org.yearclass.conditioning.results;

import java.util.stream.IntStream;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.core.dynamics.ReferencePoints;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.files.output.Numbers;

/**
 * Where a fit's last year stands against the reference points of the stock that it implies.
 *
 * @param year the last year of the data
 * @param f fishing mortality, measured as the stock measures it
 * @param basis what the values at MSY rest on
 * @param isUnbounded whether the unfished SSB lies far beyond any that was seen
 * @param wasStocked whether any fish were, so that the reference points rest on next year's
 */
public record StockStatus(
    int year,
    double ssb,
    double f,
    ReferencePoints points,
    MsyBasis basis,
    boolean isUnbounded,
    boolean wasStocked) {
  /** No curve can be trusted so many times beyond the SSB that was seen. */
  private static final double FARTHEST = 100;

  /** The share of unfished SSB that is an experiment's default limit. */
  private static final double LIMIT = 0.2;

  static StockStatus of(FittedStock model, OperatingModel stock, double[] f) {
    int last = model.years() - 1;
    ReferencePoints points = stock.referencePoints();
    return new StockStatus(
        model.calendarYear(last),
        model.spawningBiomass(last),
        f[last],
        points,
        points.basis(),
        points.unfishedSsb()
            > FARTHEST
                * IntStream.range(0, model.years())
                    .mapToDouble(model::spawningBiomass)
                    .max()
                    .orElseThrow(),
        IntStream.range(0, model.years()).anyMatch(year -> model.data().stocked(year) > 0));
  }

  /** Whether MSY is fit to judge the stock by. */
  public boolean hasMsy() {
    return !isUnbounded
        && !outlivesItsStocking()
        && !basis.isArtefact()
        && basis != MsyBasis.STOCKING
        && points.ssbAtMsy() > 0
        && points.fishingAtMsy() > 0;
  }

  /** The usual limit of SSB. */
  double limit() {
    return LIMIT * points.unfishedSsb();
  }

  /** Whether it holds far more fish than next year's stocking and its wild recruits can sustain. */
  private boolean outlivesItsStocking() {
    return wasStocked && ssb > 2 * points.unfishedSsb();
  }

  /** The same with what the draws of its stock file leave open. */
  String inWords(String stockYaml) {
    return points.unfishedSsb() > 0 && !isUnbounded && !outlivesItsStocking()
        ? inWords() + " " + DrawnDepletion.of(stockYaml).inWords()
        : inWords();
  }

  /** In a sentence or two. */
  String inWords() {
    if (outlivesItsStocking()) {
      return "In %s spawning stock biomass (SSB) was %s. Next year's stocking and the wild recruits would sustain only %s without any fishing, so it will fall whatever the rule, and no reference point describes it."
          .formatted(year, Numbers.format(ssb, 3), Numbers.format(points.unfishedSsb(), 3));
    }
    if (!(points.unfishedSsb() > 0)) {
      return "The fitted stock cannot replace itself, so it has no reference points.";
    }
    if (isUnbounded) {
      return "The fitted recruits hardly level off, which puts the unfished stock at over 100 times any that was seen. Its reference points mean nothing, and stock.yaml will grow almost without limit; fit another curve.";
    }
    String depletion =
        "In "
            + year
            + " spawning stock biomass (SSB) was "
            + Math.round(100 * ssb / points.unfishedSsb())
            + "% of its unfished level"
            + (wasStocked ? " under next year's stocking" : "");
    if (hasMsy()) {
      return "%s and %s times that at maximum sustainable yield (MSY). Fishing mortality was %s times Fmsy.%s"
          .formatted(
              depletion,
              Numbers.format(ssb / points.ssbAtMsy(), 3),
              Numbers.format(f / points.fishingAtMsy(), 3),
              ssb >= points.ssbAtMsy() && ssb < limit()
                  ? " SSB is nonetheless below the usual limit of 20% of unfished, which for this stock lies above SSB at MSY."
                  : "");
    }
    return depletion
        + ", and fishing mortality was "
        + Numbers.format(f, 3)
        + ", against "
        + Numbers.format(points.fishingAtSpr40(), 3)
        + " for a spawning potential ratio of 40%. Maximum sustainable yield is not shown, since "
        + (basis.isArtefact()
            ? "it is an artefact: " + basis.artefact()
            : basis == MsyBasis.STOCKING ? MsyBasis.PUT_AND_TAKE : "the stock sustains no yield")
        + ".";
  }
}
