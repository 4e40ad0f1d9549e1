package org.yearclass.assessment.internal.estimators;

import java.util.List;
import org.yearclass.assessment.lengths.LengthBasedSpr;
import org.yearclass.core.Component;
import org.yearclass.core.ComponentProvider;

/** Lists the assessments that are simpler than catch-at-age. */
public final class EstimatorComponents implements ComponentProvider {
  /** Called by the service loader. */
  public EstimatorComponents() {}

  @Override
  public List<Class<? extends Component>> components() {
    return List.of(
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
