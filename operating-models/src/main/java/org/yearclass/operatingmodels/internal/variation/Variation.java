package org.yearclass.operatingmodels.internal.variation;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.ByAge;
import org.yearclass.core.Parameter;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.Keys;
import org.yearclass.operatingmodels.internal.noise.AgeErrors;
import org.yearclass.operatingmodels.internal.noise.SelectivityWalk;

/**
 * What is drawn anew each year: a past year's values, then noise that is independent between ages
 * and years.
 */
public record Variation(
    @Parameter(
            doc =
                "Past years, of which one gives each simulated year its weights, lengths, maturity and natural mortality together. They come from the stock's tables by calendar year and age, or else from its `history`. Equilibria use their mean.")
        @Nullable Years biologyYears,
    @Parameter(
            doc =
                "Past years, of which one gives each simulated year all the fleets' selectivities, in the same way. Each is scaled to the highest value of the first simulated year, so F at age will do.")
        @Nullable Years selectivityYears,
    @Parameter(doc = "Successive past years drawn together.", min = 1, defaultValue = "1")
        int blockYears,
    @Parameter(
            doc =
                "Coefficient of variation (CV) of lognormal noise, with mean 1, in the weights on 1 January and at spawning.",
            min = 0,
            max = 2)
        @Nullable ByAge weightCv,
    @Parameter(doc = "The same for the weights that all fleets land.", min = 0, max = 2)
        @Nullable ByAge catchWeightCv,
    @Parameter(doc = "The same for natural mortality.", min = 0, max = 2)
        @Nullable ByAge naturalMortalityCv,
    @Parameter(doc = "The same for each fleet's selectivity, apart.", min = 0, max = 2)
        @Nullable ByAge selectivityCv,
    @Parameter(
            doc =
                "CV of the share mature, which is drawn from a beta distribution with its own mean. The SD of a share p is at most half the root of p (1 - p).",
            min = 0,
            max = 2)
        @Nullable ByAge maturityCv,
    @Parameter(
            doc =
                "Process error in survival: by the age reached, the log-scale SD of noise in the survivors of each year. The first age's value is not used. These gains and losses are in no count of deaths.",
            min = 0,
            max = 10)
        @Nullable ByAge survivalSigma,
    @Parameter(
            doc =
                "By age, the rate at which process error adds fish on average, as it does where a fit took its median to be 1. It offsets up to half of M, in equilibria and reference points too. A fitted assessment is told the whole M.",
            min = 0,
            max = 50)
        @Nullable ByAge survivalGain,
    @Parameter(
            doc =
                "Whether that noise has mean 1, rather than median 1. With a median of 1 the stock gains fish in place of any `survival_gain`, and equilibria and reference points leave that out.",
            defaultValue = "true")
        boolean survivalBiasCorrection,
    @Parameter(
            doc =
                "Whether a simulated year's F and catch are found from the numbers without that year's noise. SSB, surveys and survivors have it either way. Not for stocks that mix.",
            defaultValue = "false")
        boolean survivalAfterCatch,
    @Parameter(
            doc =
                "The yearly steps of a random walk in the log of selectivity, which all fleets share. Each keeps its highest value. Reference points stay those of the first year.")
        @Nullable AgeErrors selectivitySteps,
    @Parameter(
            doc =
                "By fleet, in place of those: the steps of its own walk in the log of the odds s / (1 - s), where s is its selectivity over the highest. Equal steps at all ages move a logistic curve along them.",
            defaultValue = "{}")
        Map<String, AgeErrors> fleetSelectivitySteps,
    @Parameter(
            doc = "By survey, the steps of a walk of that kind in its selectivity.",
            defaultValue = "{}")
        Map<String, AgeErrors> surveySelectivitySteps,
    @Parameter(
            doc =
                "The share of any walk's distance from its start that is left a year later. Under 1, selectivity varies about its first shape and does not wander off.",
            min = 0,
            max = 1,
            defaultValue = "1")
        double selectivityPersistence) {

  public Variation {
    fleetSelectivitySteps = Keys.inOrder(fleetSelectivitySteps);
    surveySelectivitySteps = Keys.inOrder(surveySelectivitySteps);
  }

  /** The sampling error of an age of which 40,000 fish are counted. */
  private static final double UNSEEN_SIGMA = 0.005;

  /** Calendar years, both ends included. */
  public record Years(
      @Parameter(doc = "First year.", min = -10_000, max = 10_000) int from,
      @Parameter(doc = "Last year.", min = -10_000, max = 10_000) int to) {
    public Years {
      Keys.require(to >= from, "to", "expected a year from " + from + " on, found " + to);
    }

    int count() {
      return to - from + 1;
    }
  }

  /** The walk of a survey's selectivity in one replicate; null if it has none. */
  public @Nullable SelectivityWalk walkOfSurvey(
      String name, StockOutline stock, @Nullable RandomStreams random) {
    AgeErrors steps = surveySelectivitySteps.get(name);
    return steps == null || random == null
        ? null
        : new SelectivityWalk(steps, selectivityPersistence, "survey " + name, stock, random);
  }

  /** By age, what is taken off M. Noise with a median of 1 has its own gain. */
  public double[] gainByAge(Ages ages) {
    return survivalGain == null || !survivalBiasCorrection
        ? new double[ages.count()]
        : survivalGain.values(ages);
  }

  /** An M less its gain. Some is always left, or the mean of the plus group would have no bound. */
  public static double lessGain(double mortality, double gain) {
    return Math.max(mortality - gain, 0.5 * mortality);
  }

  /** The inverse of that. */
  public static double withGain(double left, double gain) {
    return Math.min(left + gain, 2 * left);
  }

  /** The past years that biology is drawn from; empty if there are none. */
  public int[] yearsOfBiology() {
    return biologyYears == null
        ? new int[0]
        : IntStream.rangeClosed(biologyYears.from, biologyYears.to).toArray();
  }

  /** Whether growth, maturity or natural mortality is drawn. */
  public boolean ofBiology() {
    return biologyYears != null
        || weightCv != null
        || naturalMortalityCv != null
        || maturityCv != null;
  }

  /** Whether the fleets' selectivities or weights are. */
  public boolean ofGear() {
    return biologyYears != null || catchWeightCv != null || ofSelectivity();
  }

  /**
   * Whether selectivity leaves its usual shape, by more than the richest samples could overlook.
   */
  public boolean movesSelectivity(Ages ages) {
    return selectivityYears != null
        || Stream.concat(
                Stream.ofNullable(selectivitySteps), fleetSelectivitySteps.values().stream())
            .anyMatch(steps -> StatUtils.max(steps.sigma().values(ages)) > UNSEEN_SIGMA);
  }

  private boolean ofSelectivity() {
    return selectivityYears != null
        || selectivityCv != null
        || selectivitySteps != null
        || !fleetSelectivitySteps.isEmpty();
  }
}
