package org.yearclass.assessment.catchatage;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.objective.Estimable;
import org.yearclass.assessment.catchatage.options.CatchabilityOptions;
import org.yearclass.assessment.catchatage.options.CatchabilityOptions.Variation;
import org.yearclass.assessment.catchatage.options.FleetOptions;
import org.yearclass.assessment.catchatage.options.InitialOptions;
import org.yearclass.assessment.catchatage.options.ModelOptions;
import org.yearclass.assessment.catchatage.options.MortalityOptions;
import org.yearclass.assessment.catchatage.options.RecruitmentOptions;
import org.yearclass.assessment.catchatage.options.SampleOptions;
import org.yearclass.assessment.catchatage.options.SurveyOptions;
import org.yearclass.assessment.catchatage.recruitment.ExpectedRecruits;
import org.yearclass.assessment.catchatage.selectivity.Axis;
import org.yearclass.assessment.catchatage.selectivity.Drift;
import org.yearclass.assessment.catchatage.selectivity.FreeForm;
import org.yearclass.assessment.catchatage.selectivity.LogisticForm;
import org.yearclass.assessment.catchatage.selectivity.LognormalForm;
import org.yearclass.assessment.catchatage.selectivity.SelectivityForm;
import org.yearclass.core.ByAge;
import org.yearclass.core.ByYear;
import org.yearclass.core.ByYearAndAge;

/**
 * Options for a {@link SimulatedStock}: the defaults but for free selectivity, with fields to
 * change.
 */
final class Setup {
  MortalityOptions mortality = MortalityOptions.DEFAULT;
  RecruitmentOptions recruitment = RecruitmentOptions.DEFAULT;
  InitialOptions initial = InitialOptions.DEFAULT;
  SelectivityForm trap = FreeForm.DEFAULT;
  SelectivityForm gill = FreeForm.DEFAULT;
  SelectivityForm survey = FreeForm.DEFAULT;
  CatchabilityOptions catchability = CatchabilityOptions.DEFAULT;
  CatchabilityOptions surveyCatchability = CatchabilityOptions.DEFAULT;
  SampleOptions samples = SampleOptions.DEFAULT;
  boolean surveyHasYoungerPlusGroup;
  double reportedFraction = 1;
  FleetOptions.@Nullable Release release;
  @Nullable Estimable sigmaScale;

  /** The selectivity forms that the stock really has. */
  static Setup trueForms() {
    Setup setup = new Setup();
    setup.trap = logistic(Axis.AGE);
    setup.gill = new LognormalForm(Axis.AGE, null, null, null, List.of());
    setup.survey = logistic(Axis.AGE);
    return setup;
  }

  static LogisticForm logistic(Axis axis, Drift... drifts) {
    return new LogisticForm(axis, null, null, null, List.of(drifts));
  }

  static RecruitmentOptions about(ExpectedRecruits curve) {
    return new RecruitmentOptions(curve, ByYear.of(0.5), false, 1, null, false);
  }

  static CatchabilityOptions varying(Variation process) {
    return new CatchabilityOptions(process, null, 1, null);
  }

  static FleetOptions.Release releaseOfYoung(double share, boolean deadOnly) {
    return new FleetOptions.Release(
        ByYearAndAge.of(ByAge.of(share, share, 0, 0, 0, 0, 0, 0)), 0.5, deadOnly);
  }

  ModelOptions options() {
    ByYear reported = ByYear.of(reportedFraction);
    return new ModelOptions(
        mortality,
        recruitment,
        initial,
        Map.of(
            "trap",
                new FleetOptions(
                    trap, catchability, samples, SampleOptions.DEFAULT, reported, release),
            "gill",
                new FleetOptions(
                    gill, catchability, samples, SampleOptions.DEFAULT, reported, null)),
        Map.of(
            "spring",
            new SurveyOptions(
                survey,
                surveyCatchability,
                surveyHasYoungerPlusGroup
                    ? new SampleOptions(null, 1, 1, null, 0, null, 6, false, true)
                    : samples)),
        sigmaScale,
        null);
  }
}
