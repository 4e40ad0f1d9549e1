package org.yearclass.assessment.internal.catchatage.recruitment;

import org.yearclass.assessment.internal.catchatage.model.Model;
import org.yearclass.core.Component;

/** A way to describe the median recruits of a year by parameters. */
public sealed interface ExpectedRecruits extends Component
    permits RickerRecruits, BevertonHoltRecruits, AverageRecruits, StockedRecruits {
  /** Adds its parameters to a model. */
  RecruitCurve build(Model model);
}
