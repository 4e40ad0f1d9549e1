package org.yearclass.conditioning.internal.asap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.objective.Estimable;
import org.yearclass.assessment.catchatage.options.AsapTerms;
import org.yearclass.assessment.catchatage.options.CatchabilityOptions;
import org.yearclass.assessment.catchatage.options.CatchabilityOptions.Variation;
import org.yearclass.assessment.catchatage.options.FleetOptions;
import org.yearclass.assessment.catchatage.options.InitialOptions;
import org.yearclass.assessment.catchatage.options.ModelOptions;
import org.yearclass.assessment.catchatage.options.MortalityOptions;
import org.yearclass.assessment.catchatage.options.RecruitmentOptions;
import org.yearclass.assessment.catchatage.options.SampleOptions;
import org.yearclass.assessment.catchatage.options.SurveyOptions;
import org.yearclass.assessment.catchatage.recruitment.BevertonHoltRecruits;
import org.yearclass.assessment.catchatage.selectivity.AtAgeForm;
import org.yearclass.assessment.catchatage.selectivity.Axis;
import org.yearclass.assessment.catchatage.selectivity.BlocksForm;
import org.yearclass.assessment.catchatage.selectivity.DoubleLogisticForm;
import org.yearclass.assessment.catchatage.selectivity.FleetForm;
import org.yearclass.assessment.catchatage.selectivity.LogisticForm;
import org.yearclass.assessment.catchatage.selectivity.SelectivityForm;
import org.yearclass.conditioning.internal.asap.AsapFile.Block;
import org.yearclass.conditioning.internal.asap.AsapFile.Fleet;
import org.yearclass.conditioning.internal.asap.AsapFile.Guess;
import org.yearclass.conditioning.internal.asap.AsapFile.Index;
import org.yearclass.conditioning.internal.asap.AsapFile.Penalty;
import org.yearclass.core.ByAge;
import org.yearclass.core.ByYear;
import org.yearclass.core.ByYearAndAge;

/**
 * The settings of an ASAP3 file as options of the catch-at-age model. Where F, catchability,
 * numbers or the scaler are estimated, the file's guess centres any penalty but the search starts
 * from the data, since guesses that are wrong by orders of magnitude are common.
 */
final class AsapOptions {
  /**
   * ASAP leaves a parameter that no data inform at its guess. A prior with an SD of 32 on the log
   * scale does the same here, and keeps one such parameter from costing all the standard errors.
   */
  private static final double TETHER_WEIGHT = 1e-3;

  /** Where ASAP's bound is 0, which a log cannot reach. */
  private static final double LEAST_SELECTIVITY = 1e-6;

  /** Likewise for a midpoint or a width, in years of age. */
  private static final double LEAST_AGE = 1e-3;

  private final AsapFile file;

  AsapOptions(AsapFile file) {
    this.file = file;
  }

  /** The options, given the unfished SSB per recruit of the last year. */
  ModelOptions options(double ssbPerRecruit) {
    Map<String, FleetOptions> fleets = new LinkedHashMap<>();
    file.fleets.forEach(fleet -> fleets.put(fleet.name, fleet(fleet)));
    Map<String, SurveyOptions> surveys = new LinkedHashMap<>();
    file.indices.stream()
        .filter(index -> index.used)
        .forEach(index -> surveys.put(index.name, survey(index)));
    List<Estimable> numbers =
        DoubleStream.of(file.initialNumbers)
            .skip(1)
            .mapToObj(
                guess ->
                    file.initialNumbersPhase > 0
                        ? new Estimable(null, 1, null, null, tether(guess))
                        : Estimable.fixed(guess))
            .toList();
    return new ModelOptions(
        MortalityOptions.DEFAULT,
        recruitment(ssbPerRecruit),
        new InitialOptions(null, numbers, 1, 0),
        fleets,
        surveys,
        null,
        terms());
  }

  private AsapTerms terms() {
    Penalty initial = file.initialNumbersPenalty;
    return new AsapTerms(
        file.recruitPhase > 0,
        file.likelihoodConstants ? recruitWeight() : 0,
        file.highestFishing,
        file.initialNumbersPhase > 0 && initial.lambda() > 0
            ? new AsapTerms.FirstNumbers(
                file.initialEquilibrium ? null : ByAge.of(file.initialNumbers),
                initial.sigma(),
                initial.lambda())
            : null);
  }

  private double recruitWeight() {
    return file.recruitPhase > 0 ? file.recruitLambda : 0;
  }

  private RecruitmentOptions recruitment(double ssbPerRecruit) {
    Estimable steepness =
        bounded(file.steepness, file.steepnessPhase, file.steepnessPenalty, 0.2, 1);
    double unfishedRecruits = file.scalerIsRecruits ? file.scaler : file.scaler / ssbPerRecruit;
    return new RecruitmentOptions(
        new BevertonHoltRecruits(
            steepness,
            level(unfishedRecruits, file.scalerPhase, file.scalerPenalty, null),
            ssbPerRecruit),
        ByYear.of(DoubleStream.of(file.recruitCv).map(AsapFile::sigma).toArray()),
        false,
        recruitWeight(),
        null,
        true);
  }

  private FleetOptions fleet(Fleet fleet) {
    List<BlocksForm.Period> periods = new ArrayList<>();
    for (int year = 0; year < file.years; year++) {
      int block = fleet.blockByYear[year];
      if (year == 0 || block != fleet.blockByYear[year - 1]) {
        periods.add(
            new BlocksForm.Period(
                file.firstYear + year,
                selectivity(file.blocks.get(block), 0, file.ages - 1),
                "block_" + (block + 1)));
      }
    }
    Penalty steps = fleet.fishingStepPenalty;
    boolean releases = Stream.of(fleet.released).flatMapToDouble(DoubleStream::of).sum() > 0;
    return new FleetOptions(
        new BlocksForm(periods),
        new CatchabilityOptions(
            file.fishingStepPhase > 0 ? Variation.FREE : Variation.CONSTANT,
            ByYear.of(steps.sigma()),
            steps.lambda(),
            level(
                fleet.firstFishing,
                file.firstFishingPhase,
                fleet.firstFishingPenalty,
                StrictMath.exp(2))),
        samples(fleet.landings.lambda, fleet.youngest, fleet.oldest, false),
        samples(fleet.discards.lambda, fleet.youngest, fleet.oldest, false),
        ByYear.of(1),
        releases
            ? new FleetOptions.Release(
                ByYearAndAge.of(Stream.of(fleet.released).map(ByAge::of).toArray(ByAge[]::new)),
                fleet.releaseMortality,
                true)
            : null);
  }

  private SurveyOptions survey(Index index) {
    Penalty steps = index.catchabilityStepPenalty;
    return new SurveyOptions(
        index.linkedFleet >= 0
            ? new FleetForm(file.fleets.get(index.linkedFleet).name)
            : selectivity(index.selectivity, index.youngest, index.oldest),
        new CatchabilityOptions(
            file.catchabilityStepPhase > 0 ? Variation.RANDOM_WALK : Variation.CONSTANT,
            ByYear.of(steps.sigma()),
            steps.lambda(),
            level(
                index.catchability,
                file.catchabilityPhase,
                index.catchabilityPenalty,
                StrictMath.exp(5))),
        samples(index.lambda, index.youngest, index.oldest, index.agesInWeight));
  }

  private static SampleOptions samples(
      double lambda, int youngest, int oldest, boolean agesInWeight) {
    return new SampleOptions(
        null, lambda, 1, null, 0, youngest + 1, oldest + 1, agesInWeight, false);
  }

  /** A curve whose values matter only between two ages. */
  private SelectivityForm selectivity(Block block, int youngest, int oldest) {
    List<Guess> guesses = block.guesses();
    return switch (block.shape()) {
      case BY_AGE ->
          new AtAgeForm(
              IntStream.range(0, file.ages)
                  .mapToObj(
                      age ->
                          age < youngest || age > oldest
                              ? Estimable.fixed(0)
                              : shape(
                                  guesses.get(age), guesses.get(age).value(), LEAST_SELECTIVITY, 1))
                  .toList());
      case LOGISTIC ->
          new LogisticForm(
              Axis.AGE, midpoint(guesses.get(0)), slope(guesses.get(1)), null, List.of());
      case DOUBLE_LOGISTIC ->
          new DoubleLogisticForm(
              Axis.AGE,
              midpoint(guesses.get(0)),
              slope(guesses.get(1)),
              midpoint(guesses.get(2)),
              slope(guesses.get(3)),
              null,
              List.of());
    };
  }

  private Estimable midpoint(Guess guess) {
    return shape(guess, guess.value(), LEAST_AGE, file.ages);
  }

  /** ASAP divides by a width. A lognormal penalty on that is the same one on its reciprocal. */
  private Estimable slope(Guess guess) {
    return shape(guess, 1 / guess.value(), 1.0 / file.ages, 1 / LEAST_AGE);
  }

  private static Estimable shape(Guess guess, double value, double least, double most) {
    return bounded(value, guess.phase(), guess.penalty(), least, most);
  }

  private static Estimable bounded(
      double value, int phase, Penalty penalty, double least, double most) {
    if (phase <= 0) {
      return Estimable.fixed(value);
    }
    double start = Math.max(least, Math.min(most, value));
    return new Estimable(
        start, phase, least, most, penalty.lambda() > 0 ? prior(value, penalty) : tether(start));
  }

  private static Estimable level(double guess, int phase, Penalty penalty, @Nullable Double most) {
    return phase > 0
        ? new Estimable(null, 1, null, most, penalty.lambda() > 0 ? prior(guess, penalty) : null)
        : Estimable.fixed(guess);
  }

  private static Estimable.Prior prior(double median, Penalty penalty) {
    return new Estimable.Prior(median, penalty.sigma(), penalty.lambda());
  }

  private static Estimable.Prior tether(double guess) {
    return new Estimable.Prior(guess, 1, TETHER_WEIGHT);
  }
}
