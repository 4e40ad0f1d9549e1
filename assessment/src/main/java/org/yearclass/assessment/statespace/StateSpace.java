package org.yearclass.assessment.statespace;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.yearclass.assessment.catchatage.options.ModelOptions;
import org.yearclass.assessment.fitted.UnseenFish;
import org.yearclass.assessment.refits.ReportedData;
import org.yearclass.assessment.refits.YearlyRefits;
import org.yearclass.assessment.statespace.options.FishingProcess;
import org.yearclass.assessment.statespace.options.StateSpaceOptions;
import org.yearclass.core.ComponentType;
import org.yearclass.core.DataKind;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.keys.InWords;
import org.yearclass.core.loop.AgencyKnowledge;
import org.yearclass.core.loop.Belief;
import org.yearclass.core.loop.InformedAssessment;
import org.yearclass.core.loop.Nested;
import org.yearclass.core.loop.Reviewable;

/** The state-space model, refitted inside the loop. */
@ComponentType(
    name = "state_space",
    doc =
        "A state-space model like SAM, refitted to the simulated catch at age of all fleets together and to the surveys. It estimates the variances of its processes and its data, uses no effort, and needs five years with ages. On a stock of over 16 ages it puts those that are rare in the catch in a plus group, unless its `model` has options by age. It is projected to the year of the advice with the reported landings. A fit that does not converge, or that runs away, fails.")
@InWords(
    "A state-space model is refitted to the data[ every {interval} years][, {lag} years late].")
public record StateSpace(
    @Parameter(
            doc = "Years between assessments. In between, the last one is projected.",
            defaultValue = "1",
            min = 1,
            max = 100)
        int interval,
    @Parameter(
            doc =
                "Years from the last data that are fitted to the advice; 1 uses data up to last year.",
            defaultValue = "1",
            min = 1,
            max = 100)
        int lag,
    @Parameter(
            doc =
                "The model's options, as under `state_space` in an assessment file. A list by year starts in the first year of the history.",
            defaultValue = "{}")
        StateSpaceOptions model)
    implements InformedAssessment, Reviewable {

  /** A stock of no more ages is followed age by age. Of any other, no more fished ages are. */
  public static final int MOST_AGES = 16;

  @Override
  public Set<DataKind> data() {
    return EnumSet.of(
        DataKind.CATCH, DataKind.EFFORT, DataKind.CATCH_AGES, DataKind.SURVEYS, DataKind.BIOLOGY);
  }

  @Override
  public Set<Quantity> supplies() {
    return EnumSet.allOf(Quantity.class);
  }

  /** It estimates its own errors, except that of a year's catch that comes without ages. */
  @Override
  public Set<Belief> beliefs(Setting setting) {
    return EnumSet.complementOf(EnumSet.of(Belief.EFFORT_SIGMA, Belief.SURVEY_SIGMA));
  }

  @Override
  public List<String> unmetAssumptions(Setting setting) {
    StockState truth = setting.truth();
    List<String> unmet = new ArrayList<>();
    if (truth.outline().surveys().isEmpty()) {
      unmet.add(
          "it uses no effort, so without a survey its last years rest on the catch at age alone");
    }
    if (UnseenFish.inRefuge(truth)) {
      unmet.add(UnseenFish.REFUGE);
    }
    if (UnseenFish.dieAfterRelease(truth)) {
      unmet.add("it knows nothing of the released fish that die");
    }
    if (!model.plusGroup()) {
      unmet.add("its model has no `plus_group`");
    }
    if (model.fishing().correlation() == FishingProcess.Steps.NONE) {
      unmet.add("its model lets the F of each age walk apart, while a limit moves them together");
    }
    return unmet;
  }

  @Override
  public YearlyRefits<StateSpaceRefitter> start(
      StockOutline stock, Set<Quantity> wanted, RandomStreams random, AgencyKnowledge known) {
    List<String> surveys = stock.surveys().stream().map(StockOutline.Survey::name).toList();
    Nested.check("model", () -> model.check(stock.ages(), surveys));
    ReportedData reported = new ReportedData(stock, ModelOptions.DEFAULT, known);
    return new YearlyRefits<>(
        new StateSpaceRefitter(reported.data(), model), reported, interval, lag, wanted);
  }
}
