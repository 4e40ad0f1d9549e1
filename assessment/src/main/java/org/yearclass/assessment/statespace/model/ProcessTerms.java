package org.yearclass.assessment.statespace.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.yearclass.assessment.statespace.laplace.ChainCorrelation;
import org.yearclass.assessment.statespace.laplace.EqualCorrelation;
import org.yearclass.assessment.statespace.laplace.Errors;
import org.yearclass.assessment.statespace.laplace.Link;
import org.yearclass.assessment.statespace.laplace.Terms;
import org.yearclass.assessment.statespace.options.FishingProcess;
import org.yearclass.assessment.statespace.options.ParameterKind;
import org.yearclass.assessment.statespace.options.RecruitmentProcess;
import org.yearclass.core.PortableMath;

/**
 * Declares the steps of the states from one year to the next. The first year's states have no
 * distribution.
 */
final class ProcessTerms {
  // The SD of the log ratio of two groups in the first year: a constant, and a share of its drift.
  private static final double LEAST_TIE = 0.02;
  private static final double TIE_PER_DRIFT = 0.2;

  private final StateSpaceModel model;
  private final StateLayout layout;
  private final Terms terms;
  private final FishSums sums;
  private final Errors[] ofNumbers;
  private final Errors[] ofFishing;

  /** By the number of an F, its youngest age. */
  private final int[] youngest;

  ProcessTerms(StateSpaceModel model, Terms terms, FishSums sums) {
    this.model = model;
    layout = model.layout();
    this.terms = terms;
    this.sums = sums;
    Coefficients parameters = model.parameters();
    Map<Integer, Errors> bySigma = new HashMap<>();
    ofNumbers =
        IntStream.of(model.couplings().processSigmas())
            .mapToObj(
                number ->
                    bySigma.computeIfAbsent(
                        number,
                        own -> Errors.single(parameters.use(ParameterKind.PROCESS_SIGMA, own), 1)))
            .toArray(Errors[]::new);
    int[] sigmas =
        IntStream.of(model.couplings().fishingSigmas())
            .map(number -> parameters.use(ParameterKind.FISHING_SIGMA, number))
            .toArray();
    List<Integer> states = IntStream.of(model.couplings().fishingStates()).boxed().toList();
    youngest = IntStream.range(0, sigmas.length).map(states::indexOf).toArray();
    FishingProcess.Steps steps = model.options().fishing().correlation();
    if (steps == FishingProcess.Steps.NONE || sigmas.length == 1) {
      ofFishing =
          IntStream.of(sigmas).mapToObj(sigma -> Errors.single(sigma, 1)).toArray(Errors[]::new);
    } else {
      int rho = parameters.use(ParameterKind.FISHING_CORRELATION, 0);
      ofFishing =
          new Errors[] {
            new Errors(
                sigmas,
                IntStream.of(sigmas).mapToDouble(sigma -> 1).toArray(),
                steps == FishingProcess.Steps.AR1
                    ? ChainCorrelation.even(rho, sigmas.length)
                    : new EqualCorrelation(rho, sigmas.length))
          };
    }
  }

  /** Those into a year after the first. */
  void add(int year) {
    for (int state = 0; state < youngest.length; state++) {
      terms.begin(
          label(StateSpaceModel.FISHING, year, youngest[state]),
          0,
          layout.fishing(year, state),
          layout.fishing(year - 1, state));
      if (ofFishing.length > 1 || state == youngest.length - 1) {
        terms.close(ofFishing[Math.min(state, ofFishing.length - 1)]);
      }
    }
    for (int group = 0; group < layout.groupsIn(year - 1); group++) {
      for (int age = 1; age < model.ages(); age++) {
        addSurvivors(year, group, age);
        terms.close(ofNumbers[age]);
      }
    }
    addRecruits(year);
    terms.close(ofNumbers[0]);
  }

  private void addSurvivors(int year, int group, int age) {
    Terms.Label label = label(StateSpaceModel.NUMBERS, year, age);
    int state = layout.numbers(year, group, age);
    if (age == model.ages() - 1 && model.options().plusGroup()) {
      terms
          .begin(label, 0, state, -1)
          .summed(
              Link.plain(),
              sums.alive(year - 1, 1, (own, old) -> own == group && old >= age - 1 ? 1 : 0));
    } else {
      terms
          .begin(
              label,
              -PortableMath.log(model.share(year - 1, group, age - 1)),
              state,
              layout.numbers(year - 1, group, age - 1))
          .surviving(layout.cell(year - 1, group, age - 1), 1);
    }
  }

  /**
   * Takes each group's first year to stand to that of the likest group before it as in the agency's
   * own stock. No sample need ever see the fish of a refuge. The ratio is known for recruits, and
   * is less sure the more that unlike mortality has changed it since.
   */
  void tieGroupsAtStart(KnownFishing known) {
    for (int group = 1; group < layout.groupsIn(0); group++) {
      int own = group;
      int likest =
          Collections.min(
              IntStream.range(0, group).boxed().toList(),
              Comparator.comparingDouble(other -> drift(known, own, other, model.ages() - 1)));
      for (int age = 1; age < model.ages(); age++) {
        terms
            .begin(
                label(StateSpaceModel.NUMBERS, 0, age),
                -logRatio(known, group, likest, age),
                layout.numbers(0, group, age),
                layout.numbers(0, likest, age))
            .close(Errors.single(-1, LEAST_TIE + TIE_PER_DRIFT * drift(known, group, likest, age)));
      }
    }
  }

  private static double logRatio(KnownFishing known, int group, int other, int age) {
    return PortableMath.log(known.usualShare(group, age) / known.usualShare(other, age));
  }

  private static double drift(KnownFishing known, int group, int other, int age) {
    return Math.abs(logRatio(known, group, other, age) - logRatio(known, group, other, 0));
  }

  /**
   * Takes the first year's log ratio of an age to the one before to be the usual one, with an SD of
   * 1.
   */
  void tieToYoungerAge(KnownFishing known, int age) {
    double older = known.usualNumbers(age) * known.usualShare(0, age) / model.share(0, 0, age);
    double younger =
        known.usualNumbers(age - 1) * known.usualShare(0, age - 1) / model.share(0, 0, age - 1);
    terms
        .begin(
            label(StateSpaceModel.NUMBERS, 0, age),
            PortableMath.log(younger / older),
            layout.numbers(0, 0, age),
            layout.numbers(0, 0, age - 1))
        .close(Errors.single(-1, 1));
  }

  /** Takes the first year's log numbers of an age to be the second year's, with an SD of 1. */
  void tieToSecondYear(int age) {
    terms
        .begin(
            label(StateSpaceModel.NUMBERS, 0, age),
            0,
            layout.numbers(1, 0, age),
            layout.numbers(0, 0, age))
        .close(Errors.single(-1, 1));
  }

  private void addRecruits(int year) {
    RecruitmentProcess process = model.options().recruitment();
    boolean walks = process.curve() == RecruitmentProcess.Curve.RANDOM_WALK;
    KnownFishing known = model.known();
    terms.begin(
        label(StateSpaceModel.NUMBERS, year, 0),
        walks && known != null ? -known.stockingStep(year) : 0,
        layout.numbers(year, 0, 0),
        walks ? layout.numbers(year - 1, 0, 0) : -1);
    if (!walks) {
      int period = process.periodOf(model.calendarYear(year));
      terms.shift(model.parameters().use(ParameterKind.RECRUITMENT, period), -1);
    }
    Link.Form form = StateSpaceRecruitment.formOf(process.curve());
    if (form != null) {
      int spawned = Math.max(0, year - model.recruitment().lag());
      terms.summed(
          model.recruitment().link(form, model.parameters().use(ParameterKind.RECRUITMENT, 1)),
          sums.spawners(spawned, age -> model.data().spawningOutputPerFish(spawned, age)));
    }
  }

  private Terms.Label label(String source, int year, int age) {
    return new Terms.Label(
        source, model.calendarYear(year), model.data().ages().first() + age, Double.NaN);
  }
}
