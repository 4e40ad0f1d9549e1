package org.yearclass.assessment.statespace.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.yearclass.assessment.statespace.laplace.Cells;
import org.yearclass.assessment.statespace.laplace.ChainCorrelation;
import org.yearclass.assessment.statespace.laplace.EqualCorrelation;
import org.yearclass.assessment.statespace.laplace.Errors;
import org.yearclass.assessment.statespace.laplace.Link;
import org.yearclass.assessment.statespace.laplace.Terms;
import org.yearclass.assessment.statespace.options.FishingProcess;
import org.yearclass.assessment.statespace.options.ParameterKind;
import org.yearclass.assessment.statespace.options.RecruitmentProcess;

/**
 * Declares the steps of the states from one year to the next. The first year's states have no
 * distribution.
 */
final class ProcessTerms {
  private final StateSpaceModel model;
  private final Terms terms;
  private final Cells cells;
  private final Errors[] ofNumbers;
  private final Errors[] ofFishing;

  /** By the number of an F, its youngest age. */
  private final int[] youngest;

  ProcessTerms(StateSpaceModel model, Terms terms, Cells cells) {
    this.model = model;
    this.terms = terms;
    this.cells = cells;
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
          model.fishingState(year, state),
          model.fishingState(year - 1, state));
      if (ofFishing.length > 1 || state == youngest.length - 1) {
        terms.close(ofFishing[Math.min(state, ofFishing.length - 1)]);
      }
    }
    int oldest = model.ages() - 1;
    for (int age = 1; age <= oldest; age++) {
      boolean plusGroup = age == oldest && model.options().plusGroup();
      terms.begin(
          label(StateSpaceModel.NUMBERS, year, age),
          0,
          model.numbersState(year, age),
          plusGroup ? -1 : model.numbersState(year - 1, age - 1));
      if (plusGroup) {
        terms.summed(
            new Link(Link.Form.PLAIN, -1), model.alive(cells, year - 1, age - 1, 1, each -> 1));
      } else {
        terms.surviving(model.cell(year - 1, age - 1), 1);
      }
      terms.close(ofNumbers[age]);
    }
    addRecruits(year);
    terms.close(ofNumbers[0]);
  }

  /** Takes the first year's log numbers of an age to be the second year's, with an SD of 1. */
  void tieToSecondYear(int age) {
    terms
        .begin(
            label(StateSpaceModel.NUMBERS, 0, age),
            0,
            model.numbersState(1, age),
            model.numbersState(0, age))
        .close(Errors.single(-1, 1));
  }

  private void addRecruits(int year) {
    RecruitmentProcess process = model.options().recruitment();
    boolean walks = process.curve() == RecruitmentProcess.Curve.RANDOM_WALK;
    terms.begin(
        label(StateSpaceModel.NUMBERS, year, 0),
        0,
        model.numbersState(year, 0),
        walks ? model.numbersState(year - 1, 0) : -1);
    if (!walks) {
      int period = process.periodOf(model.calendarYear(year));
      terms.shift(model.parameters().use(ParameterKind.RECRUITMENT, period), -1);
    }
    Link.Form form = StateSpaceRecruitment.formOf(process.curve());
    if (form != null) {
      int spawned = Math.max(0, year - model.recruitment().lag());
      terms.summed(
          new Link(form, model.parameters().use(ParameterKind.RECRUITMENT, 1)),
          model.spawners(cells, spawned, age -> model.data().spawningOutputPerFish(spawned, age)));
    }
  }

  private Terms.Label label(String source, int year, int age) {
    return new Terms.Label(
        source, model.calendarYear(year), model.data().ages().first() + age, Double.NaN);
  }
}
