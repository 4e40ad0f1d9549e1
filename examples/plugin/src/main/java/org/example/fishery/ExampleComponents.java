package org.example.fishery;

import java.util.List;
import org.yearclass.core.Component;
import org.yearclass.core.ComponentProvider;

/** Lists this jar's components. The file in META-INF/services names this class. */
public final class ExampleComponents implements ComponentProvider {
  @Override
  public List<Class<? extends Component>> components() {
    return List.of(SurplusShare.class, CpueBiomass.class, Shepherd.class);
  }
}
