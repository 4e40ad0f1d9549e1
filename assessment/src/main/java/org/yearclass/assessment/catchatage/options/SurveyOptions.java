package org.yearclass.assessment.catchatage.options;

import org.yearclass.assessment.catchatage.selectivity.AutoForm;
import org.yearclass.assessment.catchatage.selectivity.SelectivityForm;
import org.yearclass.core.Parameter;

/** How a survey is modelled. */
public record SurveyOptions(
    @Parameter(doc = "The form of its selectivity.", defaultValue = "{type: auto}")
        SelectivityForm selectivity,
    @Parameter(doc = "How its catchability changes.", defaultValue = "{}")
        CatchabilityOptions catchability,
    @Parameter(doc = "How its index and ages are fitted.", defaultValue = "{}")
        SampleOptions index) {

  /** What an empty section means. */
  public static final SurveyOptions DEFAULT =
      new SurveyOptions(new AutoForm(), CatchabilityOptions.DEFAULT, SampleOptions.DEFAULT);
}
