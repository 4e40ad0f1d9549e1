package org.yearclass.assessment.statespace;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.options.ModelOptions;
import org.yearclass.assessment.refits.FitReview;
import org.yearclass.assessment.refits.ForecastOptions;
import org.yearclass.assessment.refits.ReportedData;
import org.yearclass.assessment.refits.RetrospectiveOptions;
import org.yearclass.assessment.refits.YearlyRefits;
import org.yearclass.assessment.statespace.model.KnownByAge;
import org.yearclass.assessment.statespace.options.FishingProcess;
import org.yearclass.assessment.statespace.options.RecruitmentProcess;
import org.yearclass.assessment.statespace.options.StateSpaceOptions;
import org.yearclass.core.ComponentType;
import org.yearclass.core.DataKind;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.InWords;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.loop.AgencyKnowledge;
import org.yearclass.core.loop.Belief;
import org.yearclass.core.loop.InformedAssessment;
import org.yearclass.core.loop.KnownGear;
import org.yearclass.core.loop.Nested;
import org.yearclass.core.loop.ProjectingAssessment;
import org.yearclass.core.loop.Reviewable;

/** The state-space model, refitted inside the loop. */
@ComponentType(
    name = "state_space",
    doc =
        "A state-space model like SAM, refitted to the simulated catch at age of all fleets together, and to the surveys. It knows the gears, the sexes and any refuge, and where the history is simulated too it also fits effort. It estimates the variances of its processes and its data, and needs five years with ages. It puts the old ages that are rare in the catch in a plus group, unless its `model` has options by age. It is projected to the year of the advice with the reported landings. A fit fails if it does not converge, runs away, leaves the size of the stock open, or has no index in its last five years.")
@InWords(
    "A state-space model is refitted to the data[ every {interval} years][, {lag} years late].")
public record StateSpace(
    @Parameter(
            doc = "Years between assessments. In between, the last one is projected.",
            defaultValue = "1",
            min = 1,
            max = 100)
        int interval,
    @Parameter(doc = LAG_DOC, min = 1, max = 100) @Nullable Integer lag,
    @Parameter(
            doc =
                "The model's options, as under `state_space` in an assessment file. A list by year starts in the first year of the history.",
            defaultValue = "{}")
        StateSpaceOptions model,
    @Parameter(
            doc =
                "Whether the fleets' effort is fitted too. Default: true if there is no survey, or if the history is simulated and selectivity does not vary by chance.")
        @Nullable Boolean effort,
    @Parameter(doc = RetrospectiveOptions.DOC) @Nullable RetrospectiveOptions retrospective,
    @Parameter(doc = ForecastOptions.DOC, defaultValue = "{}") ForecastOptions forecast)
    implements InformedAssessment, ProjectingAssessment, Reviewable {

  /** A stock of no more ages is followed age by age. Of any other, no more fished ages are. */
  public static final int MOST_AGES = 16;

  @Override
  public Set<DataKind> data() {
    return EnumSet.of(
        DataKind.CATCH, DataKind.EFFORT, DataKind.CATCH_AGES, DataKind.SURVEYS, DataKind.BIOLOGY);
  }

  @Override
  public Set<Quantity> diagnostics() {
    return RetrospectiveOptions.diagnostics(retrospective);
  }

  @Override
  public Set<Quantity> supplies() {
    return EnumSet.allOf(Quantity.class);
  }

  /** It estimates its own errors, except that of a year's total catch. */
  @Override
  public Set<Belief> beliefs(Setting setting) {
    return EnumSet.complementOf(EnumSet.of(Belief.EFFORT_SIGMA, Belief.SURVEY_SIGMA));
  }

  @Override
  public List<String> unmetAssumptions(Setting setting) {
    List<String> unmet = new ArrayList<>();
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
    int realYears = known.records() == null ? 0 : known.records().years();
    boolean hasSurvey = surveys.stream().anyMatch(known::runsSurvey);
    KnownGear gear = known.gear();
    // As selectivity drifts, so does the F that a unit of effort gives each age.
    boolean usesEffort =
        gear != null
            && Objects.requireNonNullElse(
                effort, !hasSurvey || (realYears == 0 && !known.gearsDrift()));
    Keys.require(
        usesEffort || hasSurvey,
        "",
        "with neither a survey nor effort, `state_space` cannot tell a fall in F from a fall in the stock; write `assessment: catch_at_age`, which fits effort");
    Keys.require(
        hasSurvey || stock.fleets().stream().anyMatch(StockOutline.Fleet::reportsEffort),
        "",
        "no fleet reports its effort and there is no survey, so `state_space` cannot tell a fall in F from a fall in the stock; give the stock `sampling.surveys`, or a fleet `reports_effort: true`");
    ReportedData reported = new ReportedData(stock, ModelOptions.DEFAULT, known, false);
    reported.takeSimulatedSigmas();
    if (model.recruitment().curve() == RecruitmentProcess.Curve.RANDOM_WALK) {
      reported.believeRecruitment();
    }
    reported.forecastBy(forecast);
    return new YearlyRefits<>(
        new StateSpaceRefitter(
            reported.data(),
            model,
            gear == null ? null : new KnownByAge.Agency(known, gear, realYears, usesEffort, true)),
        reported,
        interval,
        Objects.requireNonNullElse(lag, 1),
        wanted,
        FitReview.of(stock, wanted, retrospective, forecast != null && forecast.medianCatch()));
  }
}
