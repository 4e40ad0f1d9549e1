package org.yearclass.conditioning.stock;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.statespace.laplace.Correlation;
import org.yearclass.assessment.statespace.model.Coefficients;
import org.yearclass.assessment.statespace.model.StateSpaceModel;
import org.yearclass.assessment.statespace.options.FishingProcess;
import org.yearclass.assessment.statespace.options.ParameterKind;
import org.yearclass.assessment.statespace.options.RecruitmentProcess;
import org.yearclass.assessment.statespace.options.SurveyModel;
import org.yearclass.conditioning.stock.StockDescription.Errors;
import org.yearclass.conditioning.stock.StockDescription.Sampling;
import org.yearclass.conditioning.stock.StockDescription.Variation;
import org.yearclass.core.PortableMath;
import org.yearclass.files.binding.RecordWriter;
import org.yearclass.files.documents.Node;

/**
 * The parts of a stock file that give a simulated stock the processes and the errors of a
 * state-space fit.
 */
final class StateSpaceSections implements EngineSections {
  private final StateSpaceModel model;
  private final StockData data;
  private final int last;
  private final double recruitSigma;
  private final StateSpaceSampling samples;

  /** Takes, by fleet, whether its effort is known. */
  StateSpaceSections(StateSpaceModel model, boolean[] withEffort) {
    this.model = model;
    data = model.data();
    last = model.years() - 1;
    recruitSigma = model.processSigma(0);
    samples = new StateSpaceSampling(model, withEffort);
  }

  @Override
  public boolean choseCurve() {
    return model.options().recruitment().curve() != RecruitmentProcess.Curve.RANDOM_WALK;
  }

  @Override
  public boolean constrainedCurve() {
    return model.options().fixed().keySet().stream()
        .anyMatch(name -> name.startsWith(ParameterKind.RECRUITMENT.label()));
  }

  @Override
  public int firstYearOfRegime() {
    return model.options().recruitment().periods().stream()
        .mapToInt(period -> period.from() - data.firstYear())
        .filter(year -> year <= last)
        .max()
        .orElse(0);
  }

  @Override
  public double[] penalisedRecruits() {
    return IntStream.rangeClosed(1, last)
        .mapToDouble(
            year ->
                choseCurve()
                    ? model.recruitment().deviation(year)
                    : PortableMath.log(model.recruits(year) / model.recruits(year - 1)))
        .map(deviation -> deviation / recruitSigma)
        .toArray();
  }

  @Override
  public double[] spreads() {
    return model.parameters().estimated().stream()
        .filter(each -> each.kind().isOfSpread())
        .mapToDouble(Coefficients.Coefficient::coordinate)
        .toArray();
  }

  @Override
  public double lastStep(String path) {
    String numbers = "initial.numbers.";
    // First recruits are among the drawn values only where they were fitted.
    return path.startsWith(numbers) && !path.equals(numbers + 0)
        ? model.processSigma(Integer.parseInt(path.substring(numbers.length())))
        : 0;
  }

  @Override
  public double designEffect() {
    return samples.designEffect();
  }

  @Override
  public Sampling sampling() {
    return samples.sampling();
  }

  @Override
  public Variation variation() {
    int[] states = model.couplings().fishingStates();
    int[] sigmas = model.couplings().fishingSigmas();
    double rho = Correlation.rho(model.parameters().value(ParameterKind.FISHING_CORRELATION, 0, 0));
    int farthest =
        model.options().fishing().correlation() == FishingProcess.Steps.EQUAL ? 1 : states.length;
    return Variation.of(
        IntStream.range(0, model.ages())
            .mapToDouble(age -> age == 0 ? 0 : model.processSigma(age))
            .toArray(),
        Errors.of(
            IntStream.range(0, model.ages())
                .mapToDouble(
                    age ->
                        states[age] < 0
                            ? 0
                            : PortableMath.exp(
                                model
                                    .parameters()
                                    .value(ParameterKind.FISHING_SIGMA, sigmas[states[age]], 0)))
                .toArray(),
            (one, other) ->
                states[one] < 0 || states[other] < 0
                    ? 0
                    : StrictMath.pow(
                        rho, Math.min(farthest, Math.abs(states[one] - states[other])))),
        Map.of(),
        Map.of());
  }

  @Override
  public List<String> notes() {
    List<String> notes =
        new ArrayList<>(
            List.of(
                "Survival has the fitted process error, selectivity drifts by the fitted steps of F, and the data have the fitted errors by age."));

    if (model.options().fishingBeforeSpawning() != null) {
      notes.add("The share of F before spawning is taken as its mean, at all ages.");
    }
    model.couplings().sources().stream()
        .filter(source -> source.follows() == SurveyModel.Follows.CATCH)
        .forEach(
            source ->
                notes.add(source.key() + " is an index of the catch, which is not simulated."));
    return notes;
  }

  /**
   * The model's options, for an assessment in the loop to read. The lag is written out, since the
   * stock's may be longer. A factor on the last catch goes on, as the misreporting does.
   */
  @Override
  public Map<String, Node> options(boolean holdsScaling) {
    Node options =
        new RecordWriter(data.ages(), data.firstYear(), model.calendarYear(last + 1))
            .write(model.options())
            .with("recruitment.lag", Node.of(model.recruitment().lag()));
    for (Coefficients.Coefficient each : model.parameters().estimated()) {
      if (holdsScaling && each.kind() == ParameterKind.CATCH_SCALE) {
        options = options.with("fixed." + each.name(), Node.of(each.value()));
      }
    }
    int lastCatch = model.calendarYear(model.removals().lastAged());
    List<Integer> scaling = model.options().scalingIn(lastCatch);
    return Map.of(
        StockBinding.STATE_SPACE_MODEL,
        scaling == null
            ? options
            : options.with(
                "catch_scaling." + (lastCatch + 1) + "+",
                Nodes.numbers(scaling.size(), scaling::get)));
  }
}
