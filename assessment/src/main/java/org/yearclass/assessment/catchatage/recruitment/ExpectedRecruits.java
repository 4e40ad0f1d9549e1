package org.yearclass.assessment.catchatage.recruitment;

import org.yearclass.assessment.catchatage.objective.Parameters;
import org.yearclass.core.Component;

/** A way to describe the median recruits of a year by parameters. */
public sealed interface ExpectedRecruits extends Component
    permits RickerRecruits, BevertonHoltRecruits, AverageRecruits, StockedRecruits {
  /**
   * Adds its parameters to those of a model.
   *
   * @param unfishedOutputPerRecruit the spawning output of one recruit under natural mortality
   */
  RecruitCurve build(Parameters parameters, double unfishedOutputPerRecruit);
}
