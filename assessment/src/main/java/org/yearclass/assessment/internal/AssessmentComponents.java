package org.yearclass.assessment.internal;

import java.util.List;
import org.yearclass.assessment.catchatage.CatchAtAge;
import org.yearclass.assessment.internal.estimators.CatchCurveAssessment;
import org.yearclass.assessment.internal.estimators.CpeRatioAssessment;
import org.yearclass.assessment.internal.estimators.MarkRecapture;
import org.yearclass.assessment.internal.estimators.NoAssessment;
import org.yearclass.assessment.internal.estimators.Perfect;
import org.yearclass.assessment.internal.estimators.Schaefer;
import org.yearclass.assessment.internal.estimators.Shortcut;
import org.yearclass.assessment.lengths.LengthBasedSpr;
import org.yearclass.assessment.statespace.StateSpace;
import org.yearclass.core.Component;
import org.yearclass.core.ComponentProvider;

/** Lists the assessments. Their parts are found through their sealed interfaces. */
public final class AssessmentComponents implements ComponentProvider {
  /** Called by the service loader. */
  public AssessmentComponents() {}

  @Override
  public List<Class<? extends Component>> components() {
    return List.of(
        CatchAtAge.class,
        StateSpace.class,
        NoAssessment.class,
        Perfect.class,
        Shortcut.class,
        CatchCurveAssessment.class,
        CpeRatioAssessment.class,
        MarkRecapture.class,
        Schaefer.class,
        LengthBasedSpr.class);
  }
}
