package org.yearclass.operatingmodels.internal;

import java.util.List;
import org.yearclass.core.Component;
import org.yearclass.core.ComponentProvider;

/** Lists the built-in parts of operating models. */
public final class OperatingModelComponents implements ComponentProvider {
  /** Called by the service loader. */
  public OperatingModelComponents() {}

  @Override
  public List<Class<? extends Component>> components() {
    return List.of();
  }
}
