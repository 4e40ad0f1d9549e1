package org.yearclass.assessment.internal;

import java.util.List;
import org.yearclass.assessment.catchatage.CatchAtAge;
import org.yearclass.assessment.statespace.StateSpace;
import org.yearclass.core.Component;
import org.yearclass.core.ComponentProvider;

/** Lists the assessments that fit ages. Their parts are found through their sealed interfaces. */
public final class CatchAtAgeComponents implements ComponentProvider {
  /** Called by the service loader. */
  public CatchAtAgeComponents() {}

  @Override
  public List<Class<? extends Component>> components() {
    return List.of(CatchAtAge.class, StateSpace.class);
  }
}
