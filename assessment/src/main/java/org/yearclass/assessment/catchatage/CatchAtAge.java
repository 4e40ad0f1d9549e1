package org.yearclass.assessment.catchatage;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.fit.CatchAtAgeRefitter;
import org.yearclass.assessment.catchatage.options.ModelOptions;
import org.yearclass.assessment.catchatage.options.MortalityOptions;
import org.yearclass.assessment.refits.FitReview;
import org.yearclass.assessment.refits.ForecastOptions;
import org.yearclass.assessment.refits.ReportedData;
import org.yearclass.assessment.refits.RetrospectiveOptions;
import org.yearclass.assessment.refits.YearlyRefits;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.ComponentType;
import org.yearclass.core.DataKind;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.InWords;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.loop.AgencyKnowledge;
import org.yearclass.core.loop.Assumptions;
import org.yearclass.core.loop.Belief;
import org.yearclass.core.loop.InformedAssessment;
import org.yearclass.core.loop.Nested;
import org.yearclass.core.loop.ProjectingAssessment;
import org.yearclass.core.loop.Reviewable;

/** The statistical catch-at-age model, refitted inside the loop. */
@ComponentType(
    name = "catch_at_age",
    doc =
        "A statistical catch-at-age model, refitted to the simulated catch, effort, ages and surveys. It is projected to the year of the advice with the reported landings. It needs three years with catch, and fails until it has them. A fit fails too if it does not converge, runs away, or leaves the size of the stock open.")
@InWords(
    "A catch-at-age model is refitted to the data[ every {interval} years][, {lag} years late].")
public record CatchAtAge(
    @Parameter(
            doc = "Years between assessments. In between, the last one is projected.",
            defaultValue = "1",
            min = 1,
            max = 100)
        int interval,
    @Parameter(doc = LAG_DOC, min = 1, max = 100) @Nullable Integer lag,
    @Parameter(
            doc =
                "The model's options, as in an assessment file. A list by year starts in the first year of the history.",
            defaultValue = "{}")
        ModelOptions model,
    @Parameter(doc = RetrospectiveOptions.DOC) @Nullable RetrospectiveOptions retrospective,
    @Parameter(doc = ForecastOptions.DOC, defaultValue = "{}") ForecastOptions forecast)
    implements InformedAssessment, ProjectingAssessment, Reviewable {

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

  @Override
  public Set<Belief> beliefs(Setting setting) {
    return setting.truth().outline().surveys().isEmpty()
        ? EnumSet.complementOf(EnumSet.of(Belief.SURVEY_SIGMA))
        : EnumSet.allOf(Belief.class);
  }

  @Override
  public boolean errsOnPurpose(Setting setting) {
    MortalityOptions own = model.mortality();
    ByYearAndAge natural = own.natural();
    return natural != null
        && natural.isConstant()
        && own.multiplier() == null
        && own.young() == null
        && Assumptions.differs(
            natural.at(0, 0).values(setting.truth().outline().ages()),
            setting.truth().naturalMortality());
  }

  @Override
  public YearlyRefits<CatchAtAgeRefitter> start(
      StockOutline stock, Set<Quantity> wanted, RandomStreams random, AgencyKnowledge known) {
    List<String> fleets = stock.fleets().stream().map(StockOutline.Fleet::name).toList();
    List<String> surveys = stock.surveys().stream().map(StockOutline.Survey::name).toList();
    Nested.check("model", () -> model.check(stock.ages(), stock.hasLengths(), fleets, surveys));
    Keys.require(
        (known.records() != null && surveys.isEmpty())
            || surveys.stream().anyMatch(known::runsSurvey)
            || stock.fleets().stream().anyMatch(StockOutline.Fleet::reportsEffort),
        "",
        "no fleet reports its effort and there is no survey, so `catch_at_age` cannot tell a fall in F from a fall in the stock; give the stock `sampling.surveys`, or a fleet `reports_effort: true`");
    ModelOptions told = model;
    for (String survey : surveys) {
      int plusGroup =
          known.ageSampling().surveyPlusGroups().getOrDefault(survey, stock.ages().last());
      told = plusGroup < stock.ages().last() ? told.withPlusGroup(survey, plusGroup) : told;
    }
    ReportedData reported = new ReportedData(stock, told, known, true);
    if (model.sigmaScale() == null) {
      reported.takeSmallerSigmas();
    }
    if (model.recruitment().curve() == null) {
      reported.believeRecruitment();
    }
    Keys.require(
        forecast == null || !forecast.medianCatch(),
        "forecast.median_catch",
        "it needs the covariance of a `state_space` model's states; leave this key out");
    reported.forecastBy(forecast);
    return new YearlyRefits<>(
        new CatchAtAgeRefitter(reported.data(), told, stock.historyYears()),
        reported,
        interval,
        Objects.requireNonNullElse(lag, 1),
        wanted,
        FitReview.of(stock, wanted, retrospective));
  }
}
